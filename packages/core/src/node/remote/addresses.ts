import { BlockList, isIP } from 'node:net';

/** https://www.iana.org/assignments/iana-ipv4-special-registry, with multicast and the reserved block. */
const SPECIAL_IPV4 = [
  '0.0.0.0/8',
  '10.0.0.0/8',
  '100.64.0.0/10',
  '127.0.0.0/8',
  '169.254.0.0/16',
  '172.16.0.0/12',
  '192.0.0.0/24',
  '192.0.2.0/24',
  '192.88.99.0/24',
  '192.168.0.0/16',
  '198.18.0.0/15',
  '198.51.100.0/24',
  '203.0.113.0/24',
  '224.0.0.0/3',
];

/** Within 2000::/3, which holds every public address: protocol assignments (Teredo too), and documentation. */
const SPECIAL_IPV6 = ['2001::/23', '2001:db8::/32', '3fff::/20'];

const special = new BlockList();
for (const range of [...SPECIAL_IPV4, ...SPECIAL_IPV6]) {
  const [address, prefix] = range.split('/');
  special.addSubnet(address, Number(prefix), isIP(address) === 4 ? 'ipv4' : 'ipv6');
}

/** Whether an IP address is one of the public internet. What is not an address is not. */
export function isPublicAddress(address: string): boolean {
  if (isIP(address) === 4) return !special.check(address, 'ipv4');
  // A zone is only given for a local address.
  if (isIP(address) !== 6 || address.includes('%')) return false;
  const groups = groupsOf(address);
  const carried = carriedIpv4(groups);
  if (carried) return isPublicAddress(carried);
  return groups[0] >> 13 === 1 && !special.check(address, 'ipv6');
}

/** The IPv4 address that packets for this IPv6 address end up at. */
function carriedIpv4(groups: number[]): string | undefined {
  const at = (index: number): string =>
    [groups[index] >> 8, groups[index] & 255, groups[index + 1] >> 8, groups[index + 1] & 255].join('.');
  const startsWith = (...prefix: number[]): boolean =>
    prefix.every((group, index) => groups[index] === group);
  const isMapped = startsWith(0, 0, 0, 0, 0, 0xffff);
  const isNat64 = startsWith(0x64, 0xff9b, 0, 0, 0, 0);
  const is6to4 = startsWith(0x2002);
  return isMapped || isNat64 ? at(6) : is6to4 ? at(1) : undefined;
}

function groupsOf(address: string): number[] {
  // The URL parser turns a dotted ending into groups.
  const canonical = bareHost(new URL(`http://[${address}]`));
  const [head, tail = []] = canonical.split('::').map((part) => (part ? part.split(':') : []));
  const zeros = new Array<string>(8 - head.length - tail.length).fill('0');
  return [...head, ...zeros, ...tail].map((group) => parseInt(group, 16));
}

/** The host name without the brackets of an IPv6 address. */
export function bareHost(url: URL): string {
  return url.hostname.replace(/^\[|\]$/g, '');
}

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isPublicAddress } from '../src/node/remote/addresses.js';
import { headersFor } from '../src/node/remote/headers.js';
import { proxyFor } from '../src/node/remote/proxy.js';
import { retryDelay } from '../src/node/remote/retry.js';

const words = (text) => text.trim().split(/\s+/);

describe('addresses', () => {
  test.each(
    words(`
      0.0.0.0 10.0.0.1 10.255.255.255 100.64.0.0 100.127.255.255 127.0.0.1 127.255.0.1 169.254.0.1 172.16.0.0
      172.31.255.255 192.0.0.1 192.168.1.1 198.19.0.1 224.0.0.1 255.255.255.255
      :: ::1 0:0:0:0:0:0:0:1 fe80::1 fe80::1%eth0 fec0::1 fc00::1 FDFF::1 ff02::1 100::1 2001:db8::1
      ::ffff:127.0.0.1 ::ffff:a00:1 ::127.0.0.1 ::ffff:0:10.0.0.1 64:ff9b::192.168.0.1 64:ff9b:1::1
      2002:7f00:1:: 2002:c0a8:101::1 2001:0:4136:e378:8000:63bf:3fff:fdd2 localhost 0x7f.1 127.1`),
  )('%s is not public', (address) => expect(isPublicAddress(address)).toBe(false));

  test.each(
    words(`
      9.255.255.255 11.0.0.0 100.63.255.255 100.128.0.0 128.0.0.0 169.255.0.0 172.15.255.255 172.32.0.0
      192.169.0.0 223.255.255.255 2001:200::1 2a00::1 ::ffff:11.0.0.1 64:ff9b::b00:1 2002:b00:1::`),
  )('%s is public', (address) => expect(isPublicAddress(address)).toBe(true));

  test('an IPv6 address that carries an IPv4 address is as public as that one', () => {
    const agrees = (address) => {
      const [a, b, c, d] = address.split('.').map(Number);
      const groups = `${(a * 256 + b).toString(16)}:${(c * 256 + d).toString(16)}`;
      for (const form of [
        `::ffff:${address}`,
        `::ffff:${groups}`,
        `64:ff9b::${groups}`,
        `2002:${groups}::1`,
      ]) {
        expect(isPublicAddress(form), form).toBe(isPublicAddress(address));
      }
    };
    const numRuns = 300 * Number(process.env.INLINERY_PROPERTY_SCALE ?? 1);
    fc.assert(fc.property(fc.ipV4(), agrees), { seed: 1, numRuns });
  });
});

describe('proxy variables', () => {
  const proxyOf = (url, env) => proxyFor(new URL(url), env)?.host;

  test('go by scheme, lower case first', () => {
    const env = { HTTP_PROXY: 'http://upper:1', http_proxy: 'lower:2', HTTPS_PROXY: 'https://secure:3' };
    expect(proxyOf('http://a.test', env)).toBe('lower:2');
    expect(proxyOf('https://a.test', env)).toBe('secure:3');
    expect(proxyOf('https://a.test', { HTTP_PROXY: 'only:4' })).toBe('only:4');
    expect(proxyOf('http://a.test', { HTTPS_PROXY: 'only:4' })).toBeUndefined();
    expect(() => proxyOf('http://a.test', { HTTP_PROXY: 'socks5://p' })).toThrow('HTTP_PROXY is not');
  });

  test.each([
    ['*', 'http://a.test', true],
    ['b.test, A.test', 'http://www.a.test', true],
    ['.a.test', 'http://a.test', true],
    ['*.a.test', 'http://x.a.test', true],
    ['a.test', 'http://beta.test', false],
    ['a.test:443', 'https://a.test', true],
    ['a.test:443', 'http://a.test', false],
    ['::1', 'http://[::1]:8', true],
    ['[::1]:8', 'http://[::1]:8', true],
    ['0.1', 'http://10.0.0.1', false],
    ['10.0.0.0/8', 'http://10.2.3.4', true],
    ['10.0.0.0/8,10.0.0.0/99', 'http://11.2.3.4', false],
  ])('NO_PROXY=%s and %s: direct is %s', (NO_PROXY, url, isDirect) => {
    expect(proxyOf(url, { HTTP_PROXY: 'proxy:1', NO_PROXY }) === undefined).toBe(isDirect);
  });
});

test('headers go to their own origin only: scheme, host and port', () => {
  const own = { Token: 'home', 'https://b.test/': { token: 'b' } };
  const tokenFor = (url) => headersFor(new URL(url), 'https://a.test', own).token;
  const urls = [
    'https://a.test/x',
    'https://b.test/x',
    'http://a.test',
    'https://a.test:8',
    'https://x.a.test',
  ];
  expect(urls.map(tokenFor)).toEqual(['home', 'b', undefined, undefined, undefined]);
});

test('Retry-After is seconds or a date, and without it the delay doubles', () => {
  const now = Date.parse('2020-01-01T00:00:00Z');
  expect(retryDelay(1, '7', now)).toBe(7000);
  expect(retryDelay(1, 'Wed, 01 Jan 2020 00:00:09 GMT', now)).toBe(9000);
  expect(retryDelay(1, 'Tue, 31 Dec 2019 00:00:00 GMT', now)).toBe(0);
  expect([retryDelay(1), retryDelay(2, 'soon'), retryDelay(2, '-1')]).toEqual([250, 500, 500]);
});

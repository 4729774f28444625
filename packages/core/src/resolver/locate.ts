import { platform } from '#platform';
import { InlineError } from '../errors/error.js';
import { hasScheme, isRemote, percentDecoded, type Reference } from '../urls/reference.js';

/** What the references of one source are resolved against. */
export interface Bases {
  base: URL;
  /** More folders to try, when a file is not under `base` or `root`. */
  fallbacks: URL[];
  root: URL;
  /** With a `root` from the user, `/x` never means the path on disk. */
  rootIsGiven: boolean;
}

/** Has bases, and works them out when first asked: for an email with one remote import, that measured 2% of its time. */
export interface Located {
  readonly bases: Bases;
}

export function folderUrl(location: string | URL): URL {
  const url = new URL(platform.urlOf(String(location)));
  if (!url.pathname.endsWith('/')) url.pathname += '/';
  return url;
}

/** The URL that a browser would ask for, if the root folder were served. */
export function resolveUrl(url: string, referrer: Located): URL {
  const bases = /^https?:\/\//.test(url) ? undefined : referrer.bases;
  try {
    if (!bases) return new URL(url);
    const { base, root } = bases;
    if (base.protocol !== 'file:') return new URL(url, base);
    if (/^[/\\]{2}/.test(url)) return new URL(`https:${url}`);
    if (/^[/\\]/.test(url)) return new URL(`.${url}`, root);
    return platform.isAbsolutePath(url) ? platform.urlOf(url) : new URL(url, base);
  } catch (cause) {
    throw new InlineError('BAD_REFERENCE', 'it is not a valid URL', { cause });
  }
}

/** Where else to look when there is nothing at a reference's URL, in order. */
export function alternativesTo({ url, isPath }: Reference, first: URL, bases: Bases): URL[] {
  if (bases.base.protocol !== 'file:' || hasScheme(url)) return [];
  // A server on a port of its own may well not speak TLS.
  if (isRemote(first)) return first.port && /^[/\\]{2}/.test(url) ? [new URL(`http:${url}`)] : [];

  // Other inliners take references for file names, and so do the programs written for them.
  const spellings = isPath ? [escapePath(url)] : /[%?#]/.test(url) ? [url, escapePath(url)] : [url];
  const alternatives = spellings.flatMap((spelling) => {
    if (!/^[/\\]/.test(spelling)) {
      return [bases.base, ...bases.fallbacks].map((base) => new URL(spelling, base));
    }
    const underRoots = [bases.root, ...bases.fallbacks].map((root) => new URL(`.${spelling}`, root));
    return bases.rootIsGiven ? underRoots : [...underRoots, new URL(spelling, bases.base)];
  });
  if (url.includes('..') && !isPath) alternatives.push(...clampedToRoot(url, bases));
  return alternatives.filter((alternative) => alternative.href !== first.href);
}

/** A server has nothing above its root, so there a `..` too many does no harm. */
function clampedToRoot(url: string, { base, root }: Bases): URL[] {
  if (!base.href.startsWith(root.href)) return [];
  const served = new URL(url, `http://root/${base.href.slice(root.href.length)}`);
  return [new URL(`.${served.pathname}${served.search}${served.hash}`, root)];
}

export function escapePath(path: string): string {
  return path.replace(/[%?#]/g, encodeURIComponent);
}

/** The file name in a URL, unescaped. */
export function fileNameOf(url: URL): string {
  return percentDecoded(url.pathname.slice(url.pathname.lastIndexOf('/') + 1));
}

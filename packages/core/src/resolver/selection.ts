import { platform } from '#platform';
import { fileNameOf, folderUrl, type Located } from './locate.js';
import {
  type AssetKind,
  type HookContext,
  listed,
  type Pattern,
  type SharedOptions,
} from '../options/options.js';
import {
  isMarked,
  isRemote,
  markerOf,
  percentDecoded,
  type Reference,
  relativeUrl,
} from '../urls/reference.js';

type Matcher = (url: URL, context: HookContext, cwd: URL) => boolean;

/** Which references the user wants inlined. */
export class Selection {
  readonly #options: SharedOptions;
  readonly #include: Matcher[];
  readonly #exclude: Matcher[];
  readonly #only: AssetKind[];
  readonly #marker: string;

  constructor(options: SharedOptions) {
    this.#options = options;
    this.#include = listed(options.include).map(matcherOf);
    this.#exclude = listed(options.exclude).map(matcherOf);
    this.#only = listed(options.only);
    this.#marker = markerOf(options);
  }

  /** Why a reference is to be left alone, if it is. */
  objection(url: URL, context: HookContext, document: Located): string | undefined {
    const { marker, remoteOnly } = this.#options;
    if (marker && !isMarked(context.reference, this.#marker)) return `not marked with ?${this.#marker}`;
    if (remoteOnly && !isRemote(url)) return 'not remote';
    if (this.#only.length && !this.#only.includes(context.kind)) {
      return `only ${this.#only.join(', ')} is wanted`;
    }
    if (this.#exclude.some((matches) => matches(url, context, document.bases.base))) return 'excluded';
    if (
      this.#include.length &&
      !this.#include.some((matches) => matches(url, context, document.bases.base))
    ) {
      return 'not included';
    }
    return undefined;
  }

  maxSizeOf({ url, kind, required }: Reference): number {
    const { maxSize } = this.#options;
    if (maxSize === undefined || maxSize === null || required || isMarked(url, this.#marker)) return Infinity;
    return typeof maxSize === 'number' ? maxSize : (maxSize[kind] ?? maxSize.default ?? Infinity);
  }
}

function matcherOf(pattern: Pattern): Matcher {
  if (typeof pattern === 'function') return (url, context) => pattern(platform.locationOf(url), context);
  if (typeof pattern !== 'string') {
    // Unlike `test`, `search` is not thrown by the state of a global expression.
    return (url, context, cwd) =>
      [context.reference, ...pathsOf(url, cwd)].some((path) => path.search(pattern) >= 0);
  }
  const glob = pattern.replace(/(?<=.)\/$/, '');
  if (glob === '') return () => false;
  const isName = !glob.includes('/');
  const matches = platform.globMatcher(glob);
  // A pattern without a wildcard may name a folder, and then stands for all that is in it.
  const isInside = glob.includes('*')
    ? undefined
    : platform.globMatcher(isName ? `**/${glob}/**` : `${glob}/**`);
  return (url, _context, cwd) => {
    if (!isName) return pathsOf(url, cwd).some((path) => matches(path) || isInside?.(path));
    return matches(fileNameOf(url)) || !!isInside?.(pathsOf(url, cwd)[1].replace(/^(?:\.\.\/)+/, ''));
  };
}

/** The ways to name a file, all with forward slashes: absolute, from the document and from the process's folder. */
function pathsOf(url: URL, cwd: URL): string[] {
  const bare = new URL(url.href.replace(/[?#].*/, ''));
  if (url.protocol !== 'file:') return [bare.href, relativeUrl(bare, cwd)];
  const relative = [cwd, folderUrl('.')].map((base) => percentDecoded(relativeUrl(bare, base)));
  return [platform.locationOf(bare).replaceAll('\\', '/'), ...relative];
}

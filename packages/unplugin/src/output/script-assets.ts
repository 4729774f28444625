import path from 'node:path';
import {
  dataUriOfText,
  each,
  type Edit,
  inlineSheet,
  kindOfName,
  percentDecoded,
  type Source,
  type Task,
} from '@inlinery/core';
import { isPage, isScript } from './bundle.js';
import type { Site } from './site.js';

/** One of the bundle's scripts, on its way into a page. */
export interface Script {
  name: string;
  text: string;
  site: Site;
  /** What its files are loaded and reported through. */
  source: Source;
}

/** A URL that fills a string, or the `url()` of CSS in a string. */
const QUOTED_URL =
  /(?<=["'`]|url\()[^\s"'`()\\<>{}]{1,512}?\.\w{1,12}(?:[?#][^\s"'`()\\<>]{0,256})?(?=\\?["'`]|\))/g;

/** A bundler refers to an asset by a string that holds its URL. Each such URL becomes a data URI. */
export function* assetUrlEdits(script: Script): Task<Edit[]> {
  const { text } = script;
  const edits = yield* each([...text.matchAll(QUOTED_URL)], function* ({ 0: url, index: start }) {
    const end = start + url.length;
    const before = text.slice(Math.max(0, start - 32), start);
    const name = isOperand(before, text.slice(end, end + 48)) ? nameOfAsset(url, before, script) : undefined;
    const uri = name && (yield* dataUriOf(name, /[?#].*/.exec(url)?.[0] ?? '', script));
    return uri ? { start, end, text: uri } : undefined;
  });
  return edits.filter((edit) => edit !== undefined);
}

/** Not a key, not half of a longer URL, and not the `new URL('…', import.meta.url)` that the page's inliner knows. */
function isOperand(before: string, after: string): boolean {
  const isKey = /[{,]\s*.$/.test(before) && /^.\s*[:(]/.test(after);
  const isPiece = /(?<!["'`]{2}\s*)\+\s*\\?["'`]$/.test(before) || /^["'`]\s*\+\s*["'`][?#]/.test(after);
  return !isKey && !isPiece && !/^.\s*,[\s"'`+]*import\.meta/.test(after);
}

function nameOfAsset(url: string, before: string, { name: script, site }: Script): string | undefined {
  const { base, files, permanent } = site.bundle;
  const file = percentDecoded(url.replace(/[?#].*/, ''));
  // A browser will not go to a data URI, nor take an SVG <use> from one.
  if (isScript(file) || isPage(file) || /\.pdf$/i.test(file) || /\.svg(?:\?[^#]*)?#/i.test(url)) {
    return undefined;
  }

  const prefix = /^\.{0,2}\/?$/.test(base) ? '/' : percentDecoded(base).replace(/[^/]$/, '$&/');
  const fromRoot = file.startsWith(prefix) ? file.slice(prefix.length) : undefined;
  const isEmitted = (name: string): boolean => files.has(name) && !permanent?.has(name);
  if (fromRoot === undefined) {
    // Vite lists a chunk's sheets by their bare names, for its own loader.
    if (/^(?:\/|\w+:)|\.css$/i.test(file)) return undefined;
    return [path.posix.join(script, '..', file), path.posix.normalize(file)].find(isEmitted);
  }
  // The path of a public file may as well be a route or a label, unless it is shown or fetched.
  const isUsed = /^(?:image|font|media)$/.test(kindOfName(file)) || /\bfetch\(\s*.$/.test(before);
  return isEmitted(fromRoot) || (isUsed && site.has(fromRoot)) ? fromRoot : undefined;
}

/** Nothing comes back for a file that stays. `suffix` is the query and fragment of its URL. */
export function* dataUriOf(name: string, suffix: string, { site, source }: Script): Task<string | undefined> {
  const kind = kindOfName(name);
  const own = source.branch();
  const resolution = yield* own.load({ url: site.urlOf(name) + suffix, kind });
  if (!resolution) return undefined;
  if (kind === 'script') return dataUriOfText(resolution.asset.text, 'text/javascript');
  // Brackets in a fragment would end a url().
  if (kind !== 'style') {
    return resolution.dataUri().replace(/[()]/g, (sign) => (sign === '(' ? '%28' : '%29'));
  }

  const css = yield* inlineSheet(resolution);
  const { assets } = own.report();
  const isWhole = assets.every(({ status, location }) => status !== 'skipped' || !site.nameOf(location));
  if (isWhole) return dataUriOfText(css, 'text/css');
  resolution.skip('it refers to files that stay, which a data URI could not reach');
  return undefined;
}

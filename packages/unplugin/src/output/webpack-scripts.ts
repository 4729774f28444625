import path from 'node:path';
import { each, type Edit, percentDecoded, type Task } from '@inlinery/core';
import { type ChunkGraph, isPage } from './bundle.js';
import { dataUriOf, type Script } from './script-assets.js';

/** The global by which a page hands its lazy files to webpack's runtime: `{ root, files }`. */
export const PAGE_GLOBAL = '__inlinery';

// The runtime's name is minified, but not its members: `p` is the public path, and `u` names a chunk's file.
const COMMENT = String.raw`(?:/\*[^*]*\*/\s*)?`;
const ASSET_URL = /(?<![\w$.])[\w$]+\.p\s*\+\s*(\\?["'`])([^"'`\\?#]+)([^"'`\\]*)\1/g;
const WORKER_URL = new RegExp(
  String.raw`(?<![\w$.])([\w$]+)\.p\s*\+\s*\1\.u\(${COMMENT}(?:\\?"([^"\\]+)\\?"|([\d.e]+))\)`,
  'g',
);

/** Makes a script of webpack's work from inside a page. `page` is that page's name. */
export function* webpackEdits(script: Script, graph: ChunkGraph, page: string): Task<Edit[]> {
  const { text, site } = script;
  const assets = yield* each([...text.matchAll(ASSET_URL)], function* (match) {
    const [, quote, file, suffix] = match;
    const name = [file, percentDecoded(file)].find((candidate) => site.bundle.files.has(candidate));
    const staysFile = !name || isPage(name) || /\.pdf$/i.test(name) || /\.svg[^#]*#/i.test(file + suffix);
    return replacing(match, quote, staysFile ? undefined : yield* dataUriOf(name, suffix, script));
  });
  const workers = yield* each([...text.matchAll(WORKER_URL)], function* (match) {
    const name = graph.workers.get(match[2] ?? String(Number(match[3])));
    // Single quotes also fit in the double-quoted text of an eval() source map.
    return replacing(match, "'", name && (yield* dataUriOf(name, '', script)));
  });
  return [
    ...(yield* handOver(script, graph, page)),
    ...ownAddressEdits(text),
    ...assets.flat(),
    ...workers.flat(),
  ];
}

/** The runtime's search for its own URL never runs in a page, and must not be reported as if it did. */
function ownAddressEdits(text: string): Edit[] {
  const end = text.includes(PAGE_GLOBAL) ? text.indexOf('Automatic publicPath is not supported') : -1;
  const start = text.lastIndexOf(`${PAGE_GLOBAL}.root`, end);
  if (end < 0 || start < 0) return [];
  return [...text.slice(start, end).matchAll(/\b(?:document\.)?currentScript\b/g)].map(
    ({ 0: found, index }) => ({
      start: start + index,
      end: start + index + found.length,
      text: found.includes('.') ? 'null' : 'noScript',
    }),
  );
}

function replacing({ 0: found, index }: RegExpExecArray, quote: string, uri: string | undefined): Edit[] {
  return uri ? [{ start: index, end: index + found.length, text: quote + uri + quote }] : [];
}

/** Puts a statement in front that tells the runtime where the output's root is, and gives it the lazy files. */
function* handOver(script: Script, { lazyFiles, runtimes }: ChunkGraph, page: string): Task<Edit[]> {
  const names = lazyFiles.get(script.name) ?? [];
  if (runtimes.size === 0 || (names.length === 0 && !runtimes.has(script.name))) return [];
  const uris = yield* each(names, (name) => dataUriOf(name, '', script));
  const files = JSON.stringify(Object.fromEntries(names.map((name, index) => [name, uris[index]])));
  const root = JSON.stringify(path.posix.relative(`/${page}/..`, '/').replace(/.$/, '$&/'));
  const state = `self.${PAGE_GLOBAL}`;
  const text = `Object.assign((${state}=${state}||{root:${root},files:{}}).files,${files});`;
  const start = /^(?:\s|\/\*[^]*?\*\/)*(?:["']use strict["'];)?/.exec(script.text)?.[0].length ?? 0;
  return [{ start, end: start, text }];
}

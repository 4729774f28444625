import {
  applyEdits,
  dataUriOfText,
  decodeText,
  each,
  type Edit,
  inlineSheet,
  kindOfName,
  minify,
  type Resolution,
  shifted,
  type Source,
  type Task,
} from '@inlinery/core';
import type { Page } from '../page/page.js';
import { findLinks, type Link } from './find-links.js';
import { isUrlLike } from './import-map.js';
import { scriptJson } from './script-json.js';

/** A piece of JavaScript: a script element's text, a module or a worker. */
export interface Program {
  text: string;
  source: Source;
  isModule: boolean;
  /** Where the text starts in its source's. */
  offset: number | undefined;
  /** For a file: how it was loaded. */
  resolution?: Resolution;
  /** For a file: its URL as the page would write it. */
  address?: string;
  /** The source of the worker that it runs in, if it does. */
  worker?: Source;
}

/** Decides what the links that need the module graph become. */
type ImportRewriter = (link: Link & { type: 'import' | 'vite-preload' }) => Edit[];

export function programOfFile(
  resolution: Resolution,
  isModule: boolean,
  text = decodeText(resolution.asset, 'text', 'utf-8').text,
): Program {
  const address = resolution.source.rebase(resolution.reference.url);
  return { text, source: resolution.enter(text), isModule, offset: 0, resolution, address };
}

export function linksOf({ text, isModule, resolution, source, offset }: Program): Link[] {
  try {
    const memory = resolution?.asset.derive(`links ${isModule}`, () => ({
      text,
      links: findLinks(text, isModule),
    }));
    return memory?.text === text ? memory.links : findLinks(text, isModule);
  } catch (cause) {
    const { idx } = cause as { idx?: number };
    if (idx === undefined) throw cause;
    source.warn('SYNTAX', 'The script has a syntax error, so its imports are not followed', {
      offset: shifted(offset, idx),
      cause,
    });
    return [];
  }
}

export function offsetOfLink({ offset }: Program, { start }: Link): number | undefined {
  return shifted(offset, start);
}

/** A bundler puts a chunk's assets beside it. Any other string that is named like one may be a route or a label. */
export function isBeside(url: string, script: Source): boolean {
  return new URL('.', script.urlOf(url) ?? 'file:').href === script.urlOf('.')?.href;
}

/** The program's text with its links made to work from inside the page. */
export function* rewriteProgram(
  program: Program,
  page: Page,
  links: Link[],
  rewriteImport?: ImportRewriter,
): Task<string> {
  const edits = yield* each(links, function* (link): Task<Edit[]> {
    if (rewriteImport && (link.type === 'import' || link.type === 'vite-preload')) return rewriteImport(link);
    return yield* editsOf(link, program, page);
  });
  const text = applyEdits(program.text, edits.flat());
  program.source.checkLength(text.length);
  if (!program.resolution) return text;
  return minify(rebaseSourceMap(text, text === program.text, program.source), 'js', program.source);
}

function* editsOf(link: Link, program: Program, page: Page): Task<Edit[]> {
  const { source, address, worker } = program;
  const { start, end } = link;
  const offset = offsetOfLink(program, link);
  const replace = (url: string | undefined): Edit[] =>
    url === undefined ? [] : [{ start, end, text: url.startsWith('data:') ? `"${url}"` : scriptJson(url) }];
  const warn = (what: string): void =>
    source.warn('DYNAMIC_REFERENCE', `What ${what} loads at run time is not inlined`, {
      offset,
      hint: "Ship those files beside the page, or name each in an import or new URL('…', import.meta.url)",
    });
  // From a data URI, nothing relative can be resolved.
  const ownUrl =
    address !== undefined && !worker ? `new URL(${scriptJson(address)}, document.baseURI).href` : undefined;

  switch (link.type) {
    case 'import':
      return isUrlLike(link.specifier)
        ? replace(yield* fileUri(source, link.specifier, program, page, offset, true))
        : [];
    case 'worker':
      return replace(yield* fileUri(worker ?? page.source, link.url, program, page, undefined, true));
    case 'url': {
      const uri = yield* fileUri(source, link.url, program, page, offset, false);
      if (uri !== undefined || !source.isMoved || worker) return replace(uri);
      return [{ start, end, text: `${scriptJson(source.rebase(link.url))}, document.baseURI` }];
    }
    case 'built-asset': {
      const resolution =
        isBeside(link.url, source) && address
          ? yield* source.load({ url: link.url, kind: kindOfName(link.url), offset, optional: true })
          : undefined;
      return replace(resolution?.dataUri());
    }
    case 'computed-import': {
      warn('this import()');
      const rebase = `((url) => /^\\.{0,2}\\//.test(url) ? new URL(url, ${ownUrl}).href : url)(`;
      return ownUrl
        ? [
            { start, end: start, text: rebase },
            { start: end, end, text: ')' },
          ]
        : [];
    }
    case 'own-url':
      if (link.loads) warn('this use of import.meta.url');
      return ownUrl ? [{ start, end, text: ownUrl }] : [];
    case 'run-time':
      warn(link.what);
      return [];
    case 'vite-preload':
      return [];
  }
}

/** The data URI of a file that a script names, with all that the file needs in its turn. */
function* fileUri(
  base: Source,
  url: string,
  program: Program,
  page: Page,
  offset: number | undefined,
  isCode: boolean,
): Task<string | undefined> {
  const kind = isCode ? 'script' : kindOfName(url);
  const resolution = yield* base.load({ url, kind, offset });
  if (!resolution) return undefined;
  const { asset } = resolution;
  if (asset.type === 'text/css') return dataUriOfText(yield* inlineSheet(resolution), 'text/css');
  if (asset.type === 'text/html') return void resolution.skip('a page that a script refers to');
  if (kind !== 'script' || asset.type === 'application/json') return resolution.dataUri();

  // A worker has no import map, so its imports nest as data URIs. The same file gives the same URI, and one instance.
  if (resolution.isCycle || asset.location === program.source.location) {
    resolution.skip('an import cycle in a worker');
    base.warn('INEXACT', `"${url}" is part of a cycle in a worker, which data URIs cannot express`, {
      reference: url,
      offset,
      hint: 'Bundle the worker first',
    });
    return undefined;
  }
  const file = programOfFile(resolution, true);
  const inner = { ...file, worker: program.worker ?? file.source };
  page.needs.push({ directive: 'worker-src' });
  const text = yield* rewriteProgram(inner, page, linksOf(inner));
  base.countBytes((text.length * 4) / 3);
  return dataUriOfText(withName(text, base.rebase(url).replace(/^\.\//, '')), 'text/javascript');
}

/** Names a module for the debugger, and keeps two files of the same content from becoming one module. */
export function withName(text: string, name: string): string {
  return `${text}\n//# sourceURL=${encodeURI(name)}`;
}

/** A map still fits text that has only moved. */
function rebaseSourceMap(text: string, isUnchanged: boolean, source: Source): string {
  const tail = text.slice(-2048);
  const comment = /(?<=^|[\s;})])(\/\/[#@] ?sourceMappingURL=)([^\s'"`]+)\s*$/.exec(tail);
  if (!comment) return text;
  const start = text.length - tail.length + comment.index;
  const url = isUnchanged ? source.rebase(comment[2]) : undefined;
  return url === comment[2] ? text : text.slice(0, start) + (url === undefined ? '' : comment[1] + url);
}

import type { Source } from '@inlinery/core';
import { getAttribute, type Node } from '@inlinery/html';
import { childrenOf, type Element, offsetIn, textOf } from '../page/elements.js';
import type { Page } from '../page/page.js';
import { addAttributes } from '../page/write.js';
import { scriptTypeOf } from '../transforms/script.js';

type SpecifierMap = Record<string, unknown>;

interface MapJson {
  imports?: SpecifierMap;
  scopes?: Record<string, SpecifierMap>;
}

interface OwnMap {
  element: Element;
  json: MapJson;
}

/** A URL, with the source that it is relative to. */
export interface Target {
  url: string;
  source: Source;
  /** The page's own name for it, which stays in use. */
  key?: string;
}

export function isUrlLike(specifier: string): boolean {
  return /^(?:\.{0,2}\/|[a-z][a-z\d+.-]*:)/i.test(specifier);
}

/** JSON that is safe in a `<script>` of any encoding. */
export function scriptJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /[<\x7f-\uffff]|(?<=--!?)>/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** The page's import maps: https://html.spec.whatwg.org/#resolve-a-module-specifier */
export class ImportMap {
  readonly #page: Page;
  readonly #maps: OwnMap[];

  constructor(page: Page) {
    this.#page = page;
    this.#maps = page.elements
      .filter(({ tag, node, isInert }) => tag === 'script' && !isInert && scriptTypeOf(node) === 'importmap')
      .flatMap(readMap);
  }

  /** Nothing, for a bare specifier that no map knows. */
  resolve(specifier: string, importer: Source): Target | undefined {
    const wanted = isUrlLike(specifier) ? (importer.urlOf(specifier)?.href ?? specifier) : specifier;
    const importerUrl = importer.urlOf('')?.href ?? '';
    for (const { element, json } of this.#maps) {
      const { source } = element;
      const scopes = Object.entries(json.scopes ?? {}).map(
        ([scope, map]) => [source.urlOf(scope)?.href ?? scope, map] as const,
      );
      const applying = scopes.filter(([scope]) => covers(scope, importerUrl)).sort(longestFirst);
      for (const map of [...applying.map(([, scoped]) => scoped), json.imports]) {
        const entries = Object.entries(map ?? {}).map(
          ([key, url]) => [isUrlLike(key) ? (source.urlOf(key)?.href ?? key) : key, url] as const,
        );
        const [key, url] =
          entries.filter(([candidate]) => covers(candidate, wanted)).sort(longestFirst)[0] ?? [];
        if (key === undefined) continue;
        if (typeof url !== 'string') return undefined;
        // Other modules lose their scope with their URL, so the top level is all that the name can mean.
        const keepsKey = key === specifier && !isUrlLike(key) && map === this.#maps[0].json.imports;
        return { url: url + wanted.slice(key.length), source, key: keepsKey ? key : undefined };
      }
    }
    return isUrlLike(specifier) ? { url: specifier, source: importer } : undefined;
  }

  /** Adds entries to the page's map, or gives it one. Most browsers obey only a single map, ahead of all modules. */
  write(imports: Record<string, string>): void {
    if (Object.keys(imports).length === 0) return;
    const [own] = this.#maps;
    const text = scriptJson({ ...own?.json, imports: { ...own?.json.imports, ...imports } });
    const node = own?.element.node ?? this.#insert();
    node.content = [text];
    this.#page.needs.push({ directive: 'script-src', node, text }, { directive: 'script-src' });
  }

  #insert(): Node {
    const { elements, tree, scripts } = this.#page;
    const active = elements.filter(({ isInert }) => !isInert);
    const body = active.find(({ tag }) => tag === 'body');
    const head = active.find(({ tag }) => tag === 'head');
    const first = active.find(
      ({ tag, node }) => tag === 'script' || /modulepreload/i.test(getAttribute(node, 'rel') ?? ''),
    );
    const node: Node = { tag: 'script', attrs: { type: 'importmap' } };
    const nonce = scripts.map(({ element }) => element.node.attrs?.nonce).find(Boolean);
    if (nonce) node.attrs = { ...node.attrs, nonce };
    addAttributes({ ...scripts[0].element, node }, 'script');
    node.attrs = { ...node.attrs, type: 'importmap' };

    // In the head it shifts no :first-child or :nth-child.
    if (head && body && !(first && first.order < body.order)) childrenOf(head.node).push(node);
    else if (first) first.siblings.splice(first.siblings.indexOf(first.node), 0, node);
    else tree.push(node);
    return node;
  }
}

function covers(key: string, specifier: string): boolean {
  return key === specifier || (key.endsWith('/') && specifier.startsWith(key));
}

function longestFirst([first]: readonly [string, unknown], [second]: readonly [string, unknown]): number {
  return second.length - first.length;
}

function readMap(element: Element): OwnMap[] {
  try {
    const json: unknown = JSON.parse(textOf(element.node));
    if (typeof json === 'object' && json) return [{ element, json }];
  } catch (cause) {
    element.source.warn('SYNTAX', 'The import map is not JSON, so it is ignored, as in a browser', {
      offset: offsetIn(element),
      cause,
    });
  }
  return [];
}

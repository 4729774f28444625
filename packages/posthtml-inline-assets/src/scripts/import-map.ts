import type { Source } from '@inlinery/core';
import { getAttribute, type Node } from '@inlinery/html';
import { childrenOf, type Element, offsetIn, textOf } from '../page/elements.js';
import type { Page } from '../page/page.js';
import { addAttributes } from '../page/write.js';
import { scriptTypeOf } from '../transforms/script.js';
import { scriptJson } from './script-json.js';

type SpecifierMap = Record<string, unknown>;

interface MapJson {
  imports?: SpecifierMap;
  scopes?: Record<string, SpecifierMap>;
}

interface OwnMap {
  element: Element;
  json: MapJson;
  /** The two parts of the JSON, with each URL among their keys made absolute. */
  imports: Map<string, unknown>;
  scopes: Map<string, Map<string, unknown>>;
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
    for (const { element, imports, scopes } of this.#maps) {
      for (const map of [...keysFor(importerUrl, scopes).map((scope) => scopes.get(scope)!), imports]) {
        const [key] = keysFor(wanted, map);
        if (key === undefined) continue;
        const url = map.get(key);
        if (typeof url !== 'string') return undefined;
        // Other modules lose their scope with their URL, so the top level is all that the name can mean.
        const keepsKey = key === specifier && !isUrlLike(key) && map === this.#maps[0].imports;
        return {
          url: url + wanted.slice(key.length),
          source: element.source,
          key: keepsKey ? key : undefined,
        };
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

/** The keys that cover a name, the longest first: the name itself, and its beginnings up to a slash. */
function keysFor(name: string, map: Map<string, unknown>): string[] {
  const folders = Array.from(name.matchAll(/\/(?!$)/g), ({ index }) => name.slice(0, index + 1));
  return [name, ...folders.reverse()].filter((key) => map.has(key));
}

function indexed(element: Element, json: MapJson): OwnMap {
  const absolute = (url: string): string => element.source.urlOf(url)?.href ?? url;
  const specifiers = (map: SpecifierMap | undefined): Map<string, unknown> =>
    new Map(Object.entries(map ?? {}).map(([key, url]) => [isUrlLike(key) ? absolute(key) : key, url]));
  const scopes = Object.entries(json.scopes ?? {}).map(
    ([scope, map]) => [absolute(scope), specifiers(map)] as const,
  );
  return { element, json, imports: specifiers(json.imports), scopes: new Map(scopes) };
}

function readMap(element: Element): OwnMap[] {
  try {
    const json: unknown = JSON.parse(textOf(element.node));
    if (typeof json === 'object' && json) return [indexed(element, json)];
  } catch (cause) {
    element.source.warn('SYNTAX', 'The import map is not JSON, so it is ignored, as in a browser', {
      offset: offsetIn(element),
      cause,
    });
  }
  return [];
}

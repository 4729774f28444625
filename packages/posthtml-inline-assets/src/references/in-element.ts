import { applyEdits, type AssetKind, type Edit, kindOfName, shifted, type Source } from '@inlinery/core';
import {
  attributeKey,
  contentOffsetOf,
  decodeAttribute,
  getAttribute,
  removeAttribute,
  setAttribute,
} from '@inlinery/html';
import { type Element, offsetIn, relationsOf } from '../page/elements.js';
import { URL_ATTRIBUTES } from '../page/rebase-element.js';
import { attributeOf, type FileRow, has } from '../transforms/row.js';
import { scriptTypeOf } from '../transforms/script.js';
import { isTemplateSrcset, srcsetUrls } from '../transforms/srcset.js';
import { PAINT_ATTRIBUTES } from '../transforms/style.js';
import type { TextRowName } from '../transforms/table.js';
import { spansInDeclarations, spansInSheet } from './in-css.js';
import { spansInImportMap } from './in-json.js';
import { spansInScript } from './in-script.js';
import { editMarkupText } from './markup-text.js';
import { editsOf, type Mention, type Realm, type Span } from './mention.js';

/** Mentions, and the step that writes them back into the tree. */
export interface Part {
  mentions: Mention[];
  write(): void;
}

type Finder = (text: string, source: Source, offset: number | undefined) => Span[];

/** https://fetch.spec.whatwg.org/#concept-request-destination */
const PRELOAD_KINDS = new Map<string, AssetKind>([
  ['style', 'style'],
  ['script', 'script'],
  ['font', 'font'],
  ['image', 'image'],
  ['track', 'media'],
  ['audio', 'media'],
  ['video', 'media'],
]);

/** Finds the references of one element: first those that the rows of the table know, then all its other URLs. */
export class ElementReader {
  readonly parts: Part[] = [];
  readonly #element: Element;
  readonly #realm: Realm;
  readonly #taken = new Set<string>();

  constructor(element: Element, realm: Realm) {
    this.#element = element;
    this.#realm = realm;
  }

  readFile(name: string, row: FileRow): void {
    const { node } = this.#element;
    if (typeof row.resolve(node) !== 'string') return;
    const mention: Partial<Mention> = { charset: getAttribute(node, 'charset') };
    if (name === 'manifest') {
      mention.use = 'manifest';
    } else if (name === 'style' && relationsOf(node).includes('stylesheet/less')) {
      mention.use = 'less';
    } else if (name === 'script') {
      const type = scriptTypeOf(node);
      mention.use = type === 'classic' ? 'script' : type === 'module' ? type : 'data';
    }
    this.#readUrl(attributeOf(node, row.attributes), {
      ...mention,
      kind: mention.use === 'data' ? 'other' : row.kind,
    });
  }

  /** The rows whose text holds any number of references. */
  readText(name: Exclude<TextRowName, 'srcdoc'>): void {
    const readers: Record<typeof name, () => void> = {
      srcset: () => this.#readAttribute('srcset', spansInSrcset),
      vml: () => this.#readUrl('src', { kind: 'image' }),
      styleAttribute: () => this.#readAttribute('style', spansInDeclarations),
      svgPaint: () => PAINT_ATTRIBUTES.forEach((paint) => this.#readAttribute(paint, spansInDeclarations)),
      styleElement: () => this.#readContent(spansInSheet),
      inlineScript: () => this.#readScript(),
    };
    readers[name]();
  }

  /** An attribute of the user's, such as `data-src`. */
  readExtra(name: string): void {
    if (name.endsWith('srcset')) this.#readAttribute(name, spansInSrcset);
    else this.#readUrl(name, { kind: kindOfName(getAttribute(this.#element.node, name) ?? '') });
  }

  readRest(): void {
    const { node, tag } = this.#element;
    if (tag === 'base') return;
    if (tag === 'link') this.#readPreload();
    if (tag === 'meta' && getAttribute(node, 'http-equiv')?.toLowerCase() === 'refresh') {
      this.#readAttribute('content', spansInRefresh);
    }
    for (const spelling of Object.keys(node.attrs ?? {})) {
      const name = spelling.toLowerCase();
      if (URL_ATTRIBUTES.has(name)) this.#readUrl(name, { kind: 'document', use: 'link' });
    }
  }

  #readScript(): void {
    const type = scriptTypeOf(this.#element.node);
    if (type === 'data') return;
    this.#readContent((text, source, offset) =>
      type === 'importmap'
        ? spansInImportMap(text, source, offset, this.#realm)
        : spansInScript({ text, source, offset, isModule: type === 'module' }, this.#realm),
    );
  }

  #readPreload(): void {
    const { node } = this.#element;
    const relations = relationsOf(node);
    if (relations.includes('modulepreload')) {
      this.#readUrl('href', { kind: 'script', use: 'module', isHint: true });
    }
    if (!relations.includes('preload')) return;
    const kind = PRELOAD_KINDS.get(getAttribute(node, 'as')?.toLowerCase() ?? '') ?? 'other';
    const use = kind === 'script' ? 'script' : kind === 'other' ? 'data' : undefined;
    this.#readUrl('href', { kind, use, isHint: true });
    this.#readAttribute('imagesrcset', spansInSrcset);
  }

  #readUrl(name: string, traits: Partial<Mention> & Pick<Mention, 'kind'>): void {
    const { node, tag } = this.#element;
    const integrity = tag === 'script' || tag === 'link' ? getAttribute(node, 'integrity') : undefined;
    this.#readAttribute(name, (url, source, offset) => [
      {
        mention: { url, source, offset, integrity, realm: this.#realm, ...traits },
        start: 0,
        end: url.length,
      },
    ]);
  }

  #readAttribute(name: string, find: Finder): void {
    const { node, source } = this.#element;
    const key = attributeKey(node, name);
    const { attrs } = node;
    if (key === undefined || !attrs || this.#taken.has(name)) return;
    this.#taken.add(name);
    const raw = String(attrs[key]);
    const spans = find(decodeAttribute(raw), source, offsetIn(this.#element, name));
    this.#add(spans, (edits) => {
      if (edits.length) attrs[key] = editMarkupText(raw, edits);
      // What a `style` attribute names is not the element's own file.
      if (find !== spansInDeclarations && spans.some(({ mention }) => mention.isReleased)) this.#release();
    });
  }

  #readContent(find: Finder): void {
    const { node, source, isXml, isDetached } = this.#element;
    // In SVG, even a <style> can have elements in it.
    const content = node.content ?? [];
    const firstElement = content.findIndex((item) => typeof item !== 'string');
    const count = firstElement < 0 ? content.length : firstElement;
    const raw = content.slice(0, count).join('');
    const hasEntities = isXml && !raw.includes('<![CDATA[');
    // Spaces in place of the markers keep every offset.
    const text = hasEntities
      ? decodeAttribute(raw)
      : isXml
        ? raw.replace(/<!\[CDATA\[|]]>/g, (marker) => ' '.repeat(marker.length))
        : raw;
    this.#add(find(text, source, isDetached ? undefined : contentOffsetOf(node)), (edits) => {
      if (edits.length) content.splice(0, count, (hasEntities ? editMarkupText : applyEdits)(raw, edits));
    });
  }

  #add(spans: Span[], write: (edits: Edit[]) => void): void {
    if (spans.length === 0) return;
    this.parts.push({ mentions: spans.map(({ mention }) => mention), write: () => write(editsOf(spans)) });
  }

  /** A browser refuses a file on disk to an element with either attribute, and a rewritten file has another hash. */
  #release(): void {
    const { node } = this.#element;
    removeAttribute(node, 'integrity');
    // These are always requested with CORS, and a preload that is not would go to waste.
    if (!/^(?:font|fetch)$/i.test(getAttribute(node, 'as') ?? '')) removeAttribute(node, 'crossorigin');
    if (!relationsOf(node).includes('stylesheet/less')) return;
    setAttribute(node, 'rel', 'stylesheet');
    if (has(node, 'type')) setAttribute(node, 'type', 'text/css');
  }
}

function spansInSrcset(value: string, source: Source, offset: number | undefined): Span[] {
  const candidates = isTemplateSrcset(value)
    ? [{ url: value, start: 0, end: value.length }]
    : srcsetUrls(value);
  return candidates.map(({ url, start, end }) => ({
    mention: { url, kind: 'image', source, offset: shifted(offset, start) },
    start,
    end,
    spell: (replacement) => replacement.replace(/^,|,$/g, '%2C'),
  }));
}

/** https://html.spec.whatwg.org/#shared-declarative-refresh-steps */
function spansInRefresh(value: string, source: Source): Span[] {
  const match = /^(\s*[\d.]+[\s;,]+(?:url\s*=\s*)?["']?)([^"']+)/i.exec(value);
  if (!match) return [];
  const mention: Mention = { url: match[2], kind: 'document', use: 'link', source };
  return [{ mention, start: match[1].length, end: match[0].length }];
}

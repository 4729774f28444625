import { decodeText, each, InlineError, type Task } from '@inlinery/core';
import { type Content, getAttribute, type Node, parser, render, setAttribute, walk } from '@inlinery/html';
import { markupInAscii } from '../page/ascii.js';
import { childrenOf, listElements, topLevel } from '../page/elements.js';
import { inDocumentOrder, type Page } from '../page/page.js';
import { applyTransforms } from './apply.js';
import { attributeOf, type FileRow, type Loaded } from './row.js';
import { SpriteSheet } from './sprite-sheet.js';

export type SpriteUse = Loaded;

const ATTRIBUTES = ['href', 'xlink:href'];

/** Browsers refuse a data URI in `<use>`, so the symbols move into the page. */
export const use: FileRow = {
  tags: ['use'],
  kind: 'image',
  attributes: ATTRIBUTES,
  isShared: true,
  resolve: (node) => getAttribute(node, attributeOf(node, ATTRIBUTES)),
  transform(_node, loaded) {
    loaded.element.page.sprites.push(loaded);
  },
};

// Not display: none, under which gradients, masks and filters stop working.
const HIDDEN =
  'all:initial!important;position:absolute!important;width:0!important;height:0!important;overflow:hidden!important';

export function* embedSprites(page: Page): Task<void> {
  if (page.sprites.length === 0) return;
  const sheets = new Map<string, SpriteSheet>();
  const prefixes = new Prefixes(page.tree);
  const definitions: Content = [];
  let usesPaint = false;

  // A symbol may use one from a further file.
  while (page.sprites.length) {
    const firstUses = new Map<SpriteSheet, SpriteUse>();
    for (const spriteUse of inDocumentOrder(page.sprites.splice(0))) {
      const { resolution, element } = spriteUse;
      const { asset, fragment } = resolution;
      const sheet =
        sheets.get(asset.location) ??
        new SpriteSheet(decodeText(asset, 'xml', 'utf-8').text, prefixes.take(asset.location));
      sheets.set(asset.location, sheet);
      const id = sheet.take(fragment.slice(1));
      if (id === undefined) {
        resolution.fail(new InlineError('NOT_FOUND', `${asset.location} has no element ${fragment}`));
      } else {
        setAttribute(element.node, attributeOf(element.node, ATTRIBUTES), `#${id}`);
      }
      if (!firstUses.has(sheet)) firstUses.set(sheet, spriteUse);
    }
    for (const [sheet, { resolution }] of firstUses) {
      const markup = render(sheet.extract());
      usesPaint ||= markup.includes('url(');
      const content = parser(`<svg>${page.isUnicode ? markup : markupInAscii(markup)}</svg>`);
      const elements = listElements(content, resolution.enter(sheet.text), page, {
        ...topLevel,
        isDetached: true,
      });
      elements.forEach((element, order) => (element.order = order));
      yield* each(elements, applyTransforms);
      definitions.push({ tag: false, content: childrenOf(content[0] as Node) });
    }
  }
  place({ tag: 'defs', content: definitions }, page, usesPaint);
}

function place(definitions: Node, page: Page, usesPaint: boolean): void {
  const find = (name: string): Node | undefined =>
    page.elements.find(({ tag, isInert }) => tag === name && !isInert)?.node;
  // Inside one of the page's own <svg>s they shift no :last-child. But a script may remove that, and it may be hidden.
  const ownSvg = page.traits.isXml || (page.scripts.length === 0 && !usesPaint) ? find('svg') : undefined;
  const holder: Node = {
    tag: 'svg',
    attrs: { xmlns: 'http://www.w3.org/2000/svg', 'aria-hidden': 'true', style: HIDDEN },
    content: [definitions],
  };
  if (page.traits.isXml) setAttribute(holder, 'xmlns:xlink', 'http://www.w3.org/1999/xlink');
  const host = ownSvg ?? find('body');
  (host ? childrenOf(host) : page.tree).push(holder);
}

/** Hands out prefixes, made of files' names, that no id or class in a page starts with. */
class Prefixes {
  readonly #taken = new Set<string>();
  readonly #counts = new Map<string, number>();

  constructor(tree: Content) {
    walk(tree, (node) => {
      if (typeof node === 'string') return;
      const names = `${getAttribute(node, 'id') ?? ''} ${getAttribute(node, 'class') ?? ''}`;
      for (const prefix of names.match(/(?<!\S)\w+--/g) ?? []) this.#taken.add(prefix);
    });
  }

  take(location: string): string {
    const stem = /([a-z]\w*)[^/\\]*$/i.exec(location)?.[1] ?? 'sprite';
    for (let count = this.#counts.get(stem) ?? 1; ; count++) {
      const prefix = `${stem}${count > 1 ? count : ''}--`;
      if (this.#taken.has(prefix)) continue;
      this.#taken.add(prefix);
      this.#counts.set(stem, count);
      return prefix;
    }
  }
}

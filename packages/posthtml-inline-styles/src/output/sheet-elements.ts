import { cssForStyleElement, minify, type Source } from '@inlinery/core';
import { type Content, type Node, removeAttribute } from '@inlinery/html';
import type { Cascade } from '../cascade/cascade.js';
import { maskCode } from '../css/template-code.js';
import type { Document } from '../document/document.js';
import type { Element } from '../document/element.js';
import { matchesAny } from '../selectors/match.js';
import type { Compound } from '../selectors/selector.js';
import type { Settings } from '../settings.js';
import { type Host, isXml, textOf } from '../sheets/host.js';

const LINK_ATTRIBUTES = [
  'rel',
  'href',
  'integrity',
  'crossorigin',
  'referrerpolicy',
  'as',
  'hreflang',
  'charset',
];

/** Puts the kept CSS into the document's `<style>` elements. */
export class SheetElements {
  /** All CSS that is in the result. */
  readonly texts: string[] = [];
  readonly #document: Document;
  readonly #source: Source;
  readonly #settings: Settings;
  readonly #additions: Node[] = [];

  constructor(document: Document, source: Source, settings: Settings) {
    this.#document = document;
    this.#source = source;
    this.#settings = settings;
  }

  /** Changes the existing elements, in place. */
  rewrite(hosts: Host[], cascade: Cascade, kept: string[]): void {
    hosts.forEach(({ element, role, loaded }, index) => {
      const css = kept[index];

      if (!element) return this.add(css);
      const node = element.node!;
      const isEmbedded = role.keeps === 'untouched' && element.attribute('data-embed') !== undefined;
      const isLink = element.name === 'link';
      if (isEmbedded) removeAttribute(node, 'data-embed');
      if (isLink ? !this.#settings.removeLinkTags && !isEmbedded : role.keeps === 'untouched') {
        this.texts.push(css);
      } else if (
        css === '' &&
        (isLink || role.keeps !== 'all') &&
        !holdsAPlace(element, cascade, this.#document)
      ) {
        element.siblings![element.slot] = '';
      } else {
        if (isLink) turnIntoStyle(node);
        const text = this.#finish(css);
        // Only text from elsewhere can end the element. Searching the rest would cost a copy of it.
        const safe = isLink || loaded.imports.length > 0 || text !== css ? cssForStyleElement(text) : text;
        if (isLink || safe !== loaded.sheet.text) {
          node.content = [isXml(element, this.#settings) ? forXml(safe, textOf(node)) : safe];
        }
      }
    });
  }

  add(css: string): void {
    if (css === '') return;
    const safe = cssForStyleElement(this.#finish(css));
    this.#additions.push({ tag: 'style', content: [this.#settings.xmlMode ? forXml(safe, '') : safe] });
  }

  /** Inserts the new elements where their rules come after all others, or into the element that `target` finds. */
  insertAdditions(hosts: Host[], target: Compound[] | undefined): void {
    if (this.#additions.length === 0) return;
    const { elements, head, body, html, tree } = this.#document;
    const chosen =
      target &&
      elements.find(
        (element) => element.siblings && element.node && !element.isInComment && matchesAny(target, element),
      );
    const last = hosts.findLast(({ element }) => element && !element.isInComment)?.element;
    if (!chosen && last && (last.parent !== head || !head.node)) {
      last.siblings!.splice(last.slot + 1, 0, ...this.#additions);
      return;
    }
    const holder = [chosen, head, body, html].find((element) => element?.siblings)?.node;
    if (holder) holder.content = ([] as Content).concat(holder.content ?? [], this.#additions);
    else tree.push(...this.#additions);
  }

  #finish(css: string): string {
    const { compact, codeBlocks } = this.#settings;
    const text = compact && maskCode(css, codeBlocks) === css ? minify(css, 'css', this.#source) : css;
    this.texts.push(text);
    return text;
  }
}

function forXml(css: string, before: string): string {
  if (before.trimStart().startsWith('<![CDATA[')) return `<![CDATA[${css}]]>`;
  return /[<&]/.test(css) && !css.includes('<![CDATA[') ? `/*<![CDATA[*/${css}/*]]>*/` : css;
}

/** Without it, kept selectors such as `:first-child` would find other elements, or a doctype would come to count. */
function holdsAPlace(
  { parent }: Element,
  { keepsPositionalRules }: Cascade,
  { hasLateDoctype }: Document,
): boolean {
  return hasLateDoctype || (keepsPositionalRules && parent!.name !== 'head');
}

function turnIntoStyle(node: Node): void {
  node.tag = 'style';
  for (const name of LINK_ATTRIBUTES) removeAttribute(node, name);
  if (/less/i.test(String(node.attrs?.type))) removeAttribute(node, 'type');
}

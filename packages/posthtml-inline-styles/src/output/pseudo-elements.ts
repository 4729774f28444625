import { findUrls, type Source, unescapeCss } from '@inlinery/core';
import { type Content, escapeText, type Node, setAttribute } from '@inlinery/html';
import { MatchedRules } from '../cascade/matched-rules.js';
import type { CascadedStyle } from '../cascade/cascaded-style.js';
import { usualValueOf } from '../cascade/cascaded-value.js';
import type { DocumentStyles } from '../cascade/document-styles.js';
import { DeclaredStyle } from '../cascade/declared-style.js';
import { excerpt } from '../css/declarations.js';
import { CLOSE_PAREN, Scanner, splitAtCommas } from '../css/scanner.js';
import type { Document } from '../document/document.js';
import type { Element } from '../document/element.js';
import type { Email } from '../email.js';
import type { Settings } from '../settings.js';
import { Counters, formatCounter } from './counters.js';
import type { AttributeWriter } from './attributes.js';
import { addDeclarations, type InlineDeclaration, InlineStyle } from './inline-style.js';

const REPLACED =
  /^(?:area|br|col|embed|hr|iframe|img|input|select|source|svg|textarea|track|video|wbr|html)$/;
const QUOTES = ['“', '”', '‘', '’'];

export function pseudoElementsOf(
  { document, source, settings }: Email,
  styles: DocumentStyles,
): PseudoElements {
  return new PseudoElements(document, styles, source, settings);
}

/** `inlinePseudoElements`: turns `::before` and `::after` into elements, with their counters worked out. */
class PseudoElements {
  readonly #styles: DocumentStyles;
  readonly #source: Source;
  readonly #settings: Settings;
  readonly #counters = new Counters();
  readonly #boxes: { element: Element; node: Node; style: InlineStyle; isBefore: boolean }[] = [];
  #quoteDepth = 0;

  constructor(document: Document, styles: DocumentStyles, source: Source, settings: Settings) {
    this.#styles = styles;
    this.#source = source;
    this.#settings = settings;

    for (let element: Element | undefined = document.html; element;) {
      const style: CascadedStyle | DeclaredStyle | undefined =
        styles.byElement[element.index] ?? this.#ownStyleOf(element);
      const isShown: boolean = !element.isMetadata && valueIn(style, 'display') !== 'none';
      if (isShown) {
        this.#counters.apply((property) => valueIn(style, property), element.depth);
        this.#generate(element, 'before');
      }
      element = isShown && element.first ? element.first : this.#leave(element, isShown);
    }
  }

  /** This moves nodes, so it comes after all that finds them by index. */
  insert(attributes: AttributeWriter): void {
    for (const { element, node, style, isBefore } of this.#boxes) {
      const { text } = attributes.rewritten(style, element);
      if (text !== '') (node.attrs ??= {}).style = text;
      const content = ([] as Content).concat(element.node!.content ?? []);
      element.node!.content = isBefore ? [node, ...content] : [...content, node];
    }
  }

  /** Ends an element, and each ancestor that it is the last of. Returns the next one. */
  #leave(start: Element, isShown: boolean): Element | undefined {
    for (let element: Element | undefined = start; element; element = element.parent) {
      if (isShown || element !== start) this.#generate(element, 'after');
      this.#counters.leave(element.depth);
      if (element.next) return element.next;
    }
    return undefined;
  }

  #ownStyleOf({ ownStyle }: Element): DeclaredStyle | undefined {
    return ownStyle === '' ? undefined : new DeclaredStyle(new MatchedRules([]), ownStyle, this.#settings);
  }

  #generate(element: Element, side: 'before' | 'after'): void {
    const style = this.#styles.generated.get(element)?.[side];
    const content = valueIn(style, 'content');
    if (
      !style ||
      !content ||
      /^(?:none|normal)$/i.test(content) ||
      !element.node ||
      REPLACED.test(element.name)
    ) {
      return;
    }
    if (valueIn(style, 'display') !== 'none') {
      this.#counters.apply((property) => valueIn(style, property), element.depth + 1);
    }

    const parts = this.#render(content, element);
    const [only] = parts;
    const node: Node =
      parts.length === 1 && typeof only !== 'string' ? only : { tag: 'span', content: parts };
    const declarations: InlineDeclaration[] = [];
    for (const cascaded of style.values) {
      if (cascaded.isInline && cascaded.property.name !== 'content' && this.#styles.set.isWritten(cascaded)) {
        addDeclarations(declarations, cascaded, cascaded.important);
      }
    }
    const inline = new InlineStyle(declarations, [], '', this.#settings);
    this.#boxes.push({ element, node, style: inline, isBefore: side === 'before' });
  }

  #render(content: string, element: Element): Content {
    const scanner = new Scanner(content);
    const parts: Content = [];
    // What follows a slash is the text for screen readers.
    for (let start = 0; start < content.length && content[start] !== '/';) {
      let end = /["']/.test(content[start])
        ? scanner.stringEnd(start)
        : Math.max(scanner.nameEnd(start), start + 1);
      if (content[end] === '(') end = scanner.find(end + 1, CLOSE_PAREN) + 1;
      const token = content.slice(start, end);
      if (/^url\(/i.test(token)) {
        const image = { tag: 'img' };
        setAttribute(image, 'src', findUrls(token).urls[0]?.url ?? '');
        parts.push(image);
      } else {
        parts.push(this.#settings.codeBlocks.mapText(this.#textOf(token, element), escapeText));
      }
      start = scanner.skipSpace(end);
    }
    return parts;
  }

  #textOf(token: string, element: Element): string {
    if (/^["']/.test(token)) return unquote(token);
    const [, name, list = ''] = /^([^(]*)(?:\(([^]*)\))?/.exec(token)!;
    const [first, second, third] = splitAtCommas(list);
    switch (name.toLowerCase()) {
      case 'attr':
        return element.attribute(first.toLowerCase()) ?? unquote(second ?? '');
      case 'counter':
        return formatCounter(this.#counters.values(first, element.depth + 1).at(-1)!, second);
      case 'counters':
        return this.#counters
          .values(first, element.depth + 1)
          .map((value) => formatCounter(value, third))
          .join(unquote(second ?? ''));
      case 'open-quote':
        return QUOTES[this.#quoteDepth++ > 0 ? 2 : 0];
      case 'close-quote':
        return this.#quoteDepth === 0 ? '' : QUOTES[--this.#quoteDepth > 0 ? 3 : 1];
      default:
        this.#source.warn(
          'INEXACT',
          `Left ${excerpt(token)} out of the content of a pseudo-element of <${element.name}>`,
        );
        return '';
    }
  }
}

function valueIn(style: CascadedStyle | DeclaredStyle | undefined, property: string): string | undefined {
  if (style instanceof DeclaredStyle) {
    return style.declaredValues.findLast(({ declaration }) => declaration.property.name === property)
      ?.declaration.value;
  }
  const cascaded = style?.values.findLast(
    ({ isInline, declaration }) => isInline && declaration.property.name === property,
  );
  return cascaded && usualValueOf(cascaded);
}

function unquote(string: string): string {
  return unescapeCss(string.slice(1, -1));
}

import { repeatedKey } from './attributes.js';
import { type CodeBlockDelimiters, type CodeBlocks, toCodeBlocks } from './code-blocks.js';
import type { CodeScanner } from './code-scanner.js';
import { charCodeAt, nameAt, standsAt } from './names.js';
import type { Attributes, AttributeSource, Content, ElementSource } from './node.js';
import { rawTextEnd } from './raw-text.js';
import { statementOf } from './statements.js';
import { TreeBuilder } from './tree-builder.js';

export interface ParserOptions {
  /**
   * Template syntaxes whose blocks are left as they are in text, tags and attribute values.
   * @default Handlebars, EJS, Liquid, Jinja and PHP
   * @example { smarty: { start: '{$', end: '}' } }
   */
  codeBlocks?: CodeBlocks | CodeBlockDelimiters | false;
  /**
   * Reads the text as XML: no element is void or closed by implication, and `/>` closes any.
   * @default false
   */
  xmlMode?: boolean;
}

/**
 * Parses HTML into a PostHTML tree that `render` turns back into the same text.
 *
 * @example
 * const { html } = await posthtml(plugins).process(source, { parser, render });
 */
export function parser(html: string, options?: ParserOptions): Content {
  // Hosts hand PostHTML a Buffer as readily as a string.
  return new Parser(String(html), toCodeBlocks(options?.codeBlocks), options?.xmlMode === true).parse();
}

const BANG = 0x21;
const DOUBLE_QUOTE = 0x22;
const SINGLE_QUOTE = 0x27;
const SLASH = 0x2f;
const EQUALS = 0x3d;
const GREATER_THAN = 0x3e;
const QUESTION_MARK = 0x3f;
const COMMENT_END = /--!?>/g;
const SPACE_OR_STATEMENT = /\s|\{\{~?[#^]|\{%|<%[^=-]|<\?php/y;

function isSpace(code: number): boolean {
  return code <= 0x20 && (code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0d || code === 0x0c);
}

function isLetter(code: number): boolean {
  return (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;
}

class Parser {
  readonly #html: string;
  readonly #length: number;
  readonly #codeBlocks: CodeBlocks;
  readonly #code: CodeScanner;
  readonly #builder: TreeBuilder;
  /** All before this offset is in the tree. */
  #done = 0;
  /** Where the last statement that stood among attributes starts. */
  #lastStatement = -1;

  constructor(html: string, codeBlocks: CodeBlocks, xmlMode: boolean) {
    this.#html = html;
    this.#length = html.length;
    this.#codeBlocks = codeBlocks;
    this.#code = codeBlocks.scan(html);
    this.#builder = new TreeBuilder(xmlMode);
  }

  parse(): Content {
    const html = this.#html;
    let position = 0;
    let markup = -1;
    while (position < this.#length) {
      if (markup < position) markup = html.indexOf('<', position);
      if (markup === -1) break;
      const code = this.#code.next(position);
      const codeEnd = code <= markup ? this.#code.end() : -1;
      if (codeEnd !== -1) position = codeEnd;
      else position = code < markup ? code + 1 : this.#readMarkup(markup);
    }
    this.#flushText(this.#length);
    return this.#builder.finish();
  }

  #flushText(end: number): void {
    if (end > this.#done) this.#builder.text(this.#html.slice(this.#done, end));
    this.#done = end;
  }

  /** Reads what starts with the `<` at `start`, and returns where to go on. */
  #readMarkup(start: number): number {
    const html = this.#html;
    const next = charCodeAt.call(html, start + 1);
    if (isLetter(next)) return this.#readStartTag(start);
    if (next === SLASH && isLetter(charCodeAt.call(html, start + 2))) return this.#readEndTag(start);
    if (next !== BANG && next !== SLASH && next !== QUESTION_MARK) return start + 1;

    this.#flushText(start);
    this.#done = this.#declarationEnd(start);
    this.#builder.declaration(html.slice(start, this.#done));
    return this.#done;
  }

  #declarationEnd(start: number): number {
    const html = this.#html;
    if (html.startsWith('<!--', start) && !/^-?>/.test(html.slice(start + 4, start + 6))) {
      COMMENT_END.lastIndex = start + 4;
      return COMMENT_END.test(html) ? COMMENT_END.lastIndex : this.#length;
    }
    const closer = this.#builder.allowsCdata && html.startsWith('<![CDATA[', start) ? ']]>' : '>';
    const close = html.indexOf(closer, start);
    return close === -1 ? this.#length : close + closer.length;
  }

  #readStartTag(start: number): number {
    const html = this.#html;
    const source = this.#readTag(start, start + 1);
    if (!source) return this.#length;
    this.#flushText(start);
    this.#done = source.end;
    if (this.#lastStatement > start) keepRepeats(source);
    const rawTextName = this.#builder.startTag(source, source.firstAttribute && attributesOf(source));
    return rawTextName === undefined ? source.end : rawTextEnd(html, source.end, rawTextName);
  }

  #readEndTag(start: number): number {
    const html = this.#html;
    const { name, endTag } = this.#builder.current;
    const nameEnd = start + 2 + name.length;
    // Nearly all end tags close the innermost element, and need no reading.
    if (
      charCodeAt.call(html, nameEnd) === GREATER_THAN &&
      standsAt(html, start + 2, name) &&
      this.#code.next(start + 2) > nameEnd
    ) {
      this.#flushText(start);
      this.#builder.endTag(name, endTag);
      return (this.#done = nameEnd + 1);
    }
    const source = this.#readTag(start, start + 2);
    if (!source) return this.#length;
    this.#flushText(start);
    this.#builder.endTag(source.tag, html.slice(start, source.end));
    return (this.#done = source.end);
  }

  /** Returns nothing for a tag that the end of the input cuts off. */
  #readTag(start: number, nameStart: number): ElementSource | undefined {
    const html = this.#html;
    let position = this.#wordEnd(nameStart, SLASH, SLASH);
    const tag = nameAt(html, nameStart, position);
    let firstAttribute: AttributeSource | undefined;
    let last: AttributeSource | undefined;
    let hasSlash = false;
    while (position < this.#length) {
      const code = charCodeAt.call(html, position);
      if (code === GREATER_THAN) {
        const end = position + 1;
        const codeBlocks = this.#codeBlocks;
        return { html, codeBlocks, tag, start, end, firstAttribute, endTag: '', hasSlash, selfClosed: false };
      }
      hasSlash = code === SLASH;
      if (hasSlash || isSpace(code)) {
        position++;
        continue;
      }
      const attribute = this.#readAttribute(position);
      if (last) last.next = attribute;
      else firstAttribute = attribute;
      last = attribute;
      position = attribute.end;
    }
    return undefined;
  }

  #readAttribute(start: number): AttributeSource {
    const html = this.#html;
    const nameEnd = this.#nameEnd(start);
    const name = nameAt(html, start, nameEnd);
    let position = this.#skipSpace(nameEnd);
    if (charCodeAt.call(html, position) !== EQUALS) {
      return { name, value: '', start, valueStart: -1, end: nameEnd, next: undefined };
    }

    position = this.#skipSpace(position + 1);
    const quote = charCodeAt.call(html, position);
    if (quote !== DOUBLE_QUOTE && quote !== SINGLE_QUOTE) {
      const end = this.#wordEnd(position, GREATER_THAN, GREATER_THAN);
      return { name, value: html.slice(position, end), start, valueStart: position, end, next: undefined };
    }
    const valueStart = position + 1;
    const close = this.#closingQuote(valueStart, quote === DOUBLE_QUOTE ? '"' : "'");
    return { name, value: html.slice(valueStart, close), start, valueStart, end: close + 1, next: undefined };
  }

  /** A statement is a name of its own, so that it hides no attribute that it touches. */
  #nameEnd(start: number): number {
    const html = this.#html;
    const end = this.#code.next(start) === start ? this.#code.end() : -1;
    if (end === -1 || !statementOf(html.slice(start, end))) {
      return this.#wordEnd(charCodeAt.call(html, start) === EQUALS ? start + 1 : start, SLASH, EQUALS);
    }
    this.#lastStatement = start;
    return end;
  }

  #closingQuote(from: number, quote: string): number {
    const html = this.#html;
    let close = html.indexOf(quote, from);
    let position = from;
    for (let code; close !== -1 && (code = this.#code.next(position)) < close;) {
      const end = this.#code.end();
      if (end > close && !quotesAreCode(html.slice(code, end), quote)) break;
      position = Math.max(end, code + 1);
      if (position > close) close = html.indexOf(quote, position);
    }
    return close === -1 ? this.#length : close;
  }

  /** The next white space, `>` or given character outside template code, or statement that is no part of the word. */
  #wordEnd(from: number, stop: number, otherStop: number): number {
    const html = this.#html;
    let codeStart = this.#code.next(from);
    let position = from;
    let depth = 0;
    while (position < this.#length) {
      if (position === codeStart) {
        const end = this.#code.end();
        if (end === -1) {
          codeStart = this.#code.next(position + 1);
          continue;
        }
        const statement = statementOf(html.slice(position, end));
        if (statement === 'open') {
          SPACE_OR_STATEMENT.lastIndex = end;
          if (depth++ === 0 && position > from && SPACE_OR_STATEMENT.test(html)) break;
        } else if (statement !== undefined && statement !== 'other') {
          if (depth === 0) break;
          if (statement === 'close') depth--;
        }
        position = end;
        codeStart = this.#code.next(position);
        continue;
      }
      const code = charCodeAt.call(html, position);
      if (
        code <= GREATER_THAN &&
        (code === GREATER_THAN || code === stop || code === otherStop || isSpace(code))
      ) {
        break;
      }
      position++;
    }
    return position;
  }

  #skipSpace(from: number): number {
    let position = from;
    while (isSpace(charCodeAt.call(this.#html, position))) position++;
    return position;
  }
}

/** Tells `href="{{url "a"}}"` from `data-open="{{" data-close="}}"`. */
function quotesAreCode(block: string, quote: string): boolean {
  if (block.includes(block.slice(0, 2), 3) || /^[^\w\s"']+["'][\s>]/.test(block)) return false;
  return block.split(quote).length % 2 === 1;
}

/** Among statements, a repeated attribute may be the one that is printed, so each gets a key. */
function keepRepeats({ firstAttribute }: ElementSource): void {
  const counts = new Map<string, number>();
  for (let attribute = firstAttribute; attribute; attribute = attribute.next) {
    const name = attribute.name.toLowerCase();
    const count = counts.get(name) ?? 0;
    counts.set(name, count + 1);
    attribute.name = repeatedKey(attribute.name, count);
  }
}

function attributesOf({ firstAttribute }: ElementSource): Attributes {
  const attrs: Attributes = {};
  for (let attribute = firstAttribute; attribute; attribute = attribute.next) {
    const { name, value } = attribute;
    if (attrs[name] === undefined) {
      attrs[name] = value;
    } else if (!Object.hasOwn(attrs, name)) {
      // Names such as `constructor` and `__proto__` are inherited, not repeated.
      Object.defineProperty(attrs, name, { value, enumerable: true, writable: true, configurable: true });
    }
  }
  return attrs;
}

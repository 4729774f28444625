// Skips over CSS without making tokens: https://drafts.csswg.org/css-syntax/#tokenization

/** What `find` can stop at. */
export const SEMICOLON = 1;
export const OPEN_BRACE = 2;
export const CLOSE_BRACE = 4;
export const COMMA = 8;
export const CLOSE_PAREN = 16;
export const BANG = 32;
const OTHER_SYNTAX = 64;

const SYNTAX = new Uint8Array(128);
for (const character of `"'([]/\\`) SYNTAX[character.charCodeAt(0)] = OTHER_SYNTAX;
[SEMICOLON, OPEN_BRACE, CLOSE_BRACE, COMMA, CLOSE_PAREN, BANG].forEach((flag, index) => {
  SYNTAX[';{},)!'.charCodeAt(index)] = flag;
});

const STRING_STOP = /["'\n\r\f]|\\(?:[\da-f]{1,6}(?:\r\n|\s)?|\r\n|[^])/gi;
const URL_STOP = /[)"'(]|\s+|\\(?:[\da-f]{1,6}\s?|[^])/gi;

/**
 * For loops over characters. V8 has many kinds of string, and once `text.charCodeAt` or `text.length` has met five, it
 * looks the property up each time. After emails with and without non-Latin characters, that measured a tenth of the time.
 */
export const { charCodeAt } = String.prototype;

export function isSpace(code: number): boolean {
  return code <= 0x20 && (code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0d || code === 0x0c);
}

export function isNameCharacter(code: number): boolean {
  const letter = code | 0x20;
  return (
    (letter >= 0x61 && letter <= 0x7a) ||
    code === 0x2d ||
    (code >= 0x30 && code <= 0x39) ||
    code === 0x5f ||
    code >= 0x80
  );
}

export class Scanner {
  readonly text: string;
  /** Whether the last `find` passed a `{`. */
  sawBlock = false;
  /** Whether it passed a broken string or URL, or a bracket that closes nothing. */
  sawBadToken = false;
  /** What would close all that is open where the text ends. */
  unclosed = '';

  constructor(text: string) {
    this.text = text;
  }

  /** Skips white space and comments. */
  skipSpace(from: number): number {
    const { text } = this;
    const { length } = text;
    let position = from;
    while (position < length) {
      const code = charCodeAt.call(text, position);
      if (isSpace(code)) {
        position++;
      } else if (code === 0x2f && charCodeAt.call(text, position + 1) === 0x2a) {
        position = this.#commentEnd(position);
      } else {
        break;
      }
    }
    return position;
  }

  /** The start of the white space that ends at `end`. */
  trimEnd(start: number, end: number): number {
    let position = end;
    while (position > start && isSpace(charCodeAt.call(this.text, position - 1))) position--;
    return position < end && charCodeAt.call(this.text, position - 1) === 0x5c ? position + 1 : position;
  }

  nameEnd(from: number): number {
    const { text } = this;
    const { length } = text;
    let position = from;
    while (position < length) {
      const code = charCodeAt.call(text, position);
      if (isNameCharacter(code)) {
        position++;
      } else if (code !== 0x5c) {
        break;
      } else {
        const escape = /^\\(?:[\da-f]{1,6}(?:\r\n|\s)?|[^\n\r\f])/i.exec(text.slice(position, position + 9));
        if (!escape) break;
        position += escape[0].length;
      }
    }
    return position;
  }

  /** The first of the stops outside comments, strings and brackets, else the length of the text. */
  find(from: number, stops: number): number {
    const { text } = this;
    const { length } = text;
    // The innermost closing bracket is kept apart, since there is seldom a second.
    let closer = 0;
    let outer: number[] | undefined;
    this.sawBlock = this.sawBadToken = false;
    for (let position = from; position < length; position++) {
      const code = charCodeAt.call(text, position);
      const syntax = code < 128 ? SYNTAX[code] : 0;
      if (syntax === 0) continue;
      if (syntax & stops && closer === 0) return position;
      switch (code) {
        case 0x22:
        case 0x27:
          position = this.stringEnd(position) - 1;
          break;
        case 0x2f:
          if (charCodeAt.call(text, position + 1) === 0x2a) position = this.#commentEnd(position) - 1;
          break;
        case 0x5c:
          position++;
          break;
        case 0x28:
        case 0x5b:
        case 0x7b:
          if (code === 0x28 && this.#startsBareUrl(position)) {
            position = this.#urlEnd(position + 1) - 1;
            break;
          }
          if (closer !== 0) (outer ??= []).push(closer);
          closer = code === 0x28 ? 0x29 : code + 2;
          this.sawBlock ||= code === 0x7b;
          break;
        case 0x29:
        case 0x5d:
        case 0x7d:
          if (code === closer) closer = outer?.pop() ?? 0;
          else this.sawBadToken = true;
      }
    }
    for (; closer !== 0; closer = outer?.pop() ?? 0) this.unclosed += String.fromCharCode(closer);
    return length;
  }

  stringEnd(start: number): number {
    const { text } = this;
    STRING_STOP.lastIndex = start + 1;
    for (let stop; (stop = STRING_STOP.exec(text));) {
      if (stop[0] === text[start]) return STRING_STOP.lastIndex;
      if (isSpace(stop[0].charCodeAt(0))) {
        this.sawBadToken = true;
        return stop.index;
      }
    }
    this.unclosed = text[start];
    return text.length;
  }

  #commentEnd(start: number): number {
    const close = this.text.indexOf('*/', start + 2);
    if (close !== -1) return close + 2;
    this.unclosed = '*/';
    return this.text.length;
  }

  #startsBareUrl(paren: number): boolean {
    const { text } = this;
    if (
      (charCodeAt.call(text, paren - 1) | 0x20) !== 0x6c ||
      text.slice(paren - 3, paren).toLowerCase() !== 'url'
    ) {
      return false;
    }
    let position = paren + 1;
    while (isSpace(charCodeAt.call(text, position))) position++;
    return (
      text[position] !== '"' && text[position] !== "'" && !isNameCharacter(charCodeAt.call(text, paren - 4))
    );
  }

  #urlEnd(start: number): number {
    const { text } = this;
    URL_STOP.lastIndex = start;
    for (let stop; (stop = URL_STOP.exec(text));) {
      const code = stop[0].charCodeAt(0);
      if (code === 0x29) return URL_STOP.lastIndex;
      const isPadding = isSpace(code) && (stop.index === start || (text[URL_STOP.lastIndex] ?? ')') === ')');
      if (code !== 0x5c && code < 0x80 && !isPadding) this.sawBadToken = true;
    }
    this.unclosed = ')';
    return text.length;
  }
}

/** Splits at the commas that are outside brackets. */
export function splitAtCommas(text: string): string[] {
  const scanner = new Scanner(text);
  const parts: string[] = [];
  for (let start = 0; start <= text.length;) {
    const end = scanner.find(start, COMMA);
    parts.push(text.slice(scanner.skipSpace(start), scanner.trimEnd(start, end)));
    start = end + 1;
  }
  return parts;
}

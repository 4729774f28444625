const STRING = /"[^"]*"|'[^']*'/g;
/** In characters. */
const FAR = 1024;

/** A character that some opening delimiters have at this index: their first, unless that is the `<` of every tag. */
interface Mark {
  character: string;
  index: number;
}

/** The delimiters of template code, arranged for searching. */
export class Syntaxes {
  /** The closing delimiter for each opening one. */
  readonly closers: ReadonlyMap<string, string>;
  readonly anyOpener: RegExp;
  /** Looking for these with `indexOf` measured about half the time that `anyOpener` takes over an email. */
  readonly marks: Mark[] = [];
  /** The longest first. */
  readonly #openers: string[];
  /** The second character of each, unless one has none. */
  readonly #seconds: number[] | undefined;

  constructor(closers: ReadonlyMap<string, string>) {
    const openers = [...closers.keys()].sort((a, b) => b.length - a.length);
    this.closers = closers;
    this.#openers = openers;
    this.#seconds = openers.at(-1)?.length === 1 ? undefined : openers.map((opener) => opener.charCodeAt(1));
    const escaped = openers.map((opener) => opener.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
    this.anyOpener = new RegExp(escaped.join('|') || '(?!)');
    for (const opener of openers) {
      const index = opener.length > 1 && opener[0] === '<' ? 1 : 0;
      const character = opener[index];
      if (this.marks.some((mark) => mark.character === character && mark.index === index)) continue;
      this.marks.push({ character, index });
    }
  }

  openerAt(text: string, start: number): string | undefined {
    if (start + 1 < text.length && this.#seconds?.includes(text.charCodeAt(start + 1)) === false) {
      return undefined;
    }
    for (const opener of this.#openers) if (text.startsWith(opener, start)) return opener;
    return undefined;
  }
}

/** Finds the blocks of template code in one text, from left to right. */
export class CodeScanner {
  readonly #text: string;
  readonly #syntaxes: Syntaxes;
  #start = -1;
  /** For each mark, where the next opening delimiter with it starts. */
  readonly #starts: number[] = [];
  /** The last place found for each closing delimiter, so that unclosed blocks cost one search in all. */
  #closers: Map<string, number> | undefined;

  constructor(text: string, syntaxes: Syntaxes) {
    this.#text = text;
    this.#syntaxes = syntaxes;
  }

  /** Where a block may next start at or after `from`, which must never decrease; past the text if nowhere. */
  next(from: number): number {
    return this.#start >= from ? this.#start : this.#advance(from);
  }

  #advance(from: number): number {
    const { marks } = this.#syntaxes;
    const starts = this.#starts;
    this.#start = this.#text.length + 1;
    for (let mark = 0; mark < marks.length; mark++) {
      if (mark === starts.length || starts[mark] < from) starts[mark] = this.#search(marks[mark], from);
      this.#start = Math.min(this.#start, starts[mark]);
    }
    return this.#start;
  }

  #search({ character, index }: Mark, from: number): number {
    const text = this.#text;
    for (let at = text.indexOf(character, from + index); at !== -1; at = text.indexOf(character, at + 1)) {
      // A false start keeps the search from running through a stylesheet that the parser is about to skip.
      if (at > from + FAR) return at - index;
      if (index === 1 && text.charCodeAt(at - 1) !== 0x3c) continue;
      if (this.#syntaxes.openerAt(text, at - index) !== undefined) return at - index;
    }
    return text.length + 1;
  }

  /** The end of the block that `next` found, or -1 if it is just text. */
  end(): number {
    const opener = this.#syntaxes.openerAt(this.#text, this.#start);
    if (opener === undefined) return -1;
    const closer = this.#syntaxes.closers.get(opener)!;
    const from = this.#start + opener.length;
    const close = this.#find(closer, from);
    if (close === this.#text.length) return -1;
    if (opener[0] === '<' || opener.endsWith('--')) return close + closer.length;

    // Braces also occur in prose and scripts. Code neither opens twice nor closes an element.
    const body = this.#text.slice(from, close);
    if (body.includes(opener)) return -1;
    if (body[0] !== '!' && body.includes('</') && body.replace(STRING, '').includes('</')) return -1;
    return close + closer.length;
  }

  #find(closer: string, from: number): number {
    this.#closers ??= new Map();
    let found = this.#closers.get(closer) ?? -1;
    if (found < from) {
      found = this.#text.indexOf(closer, from);
      if (found === -1) found = this.#text.length;
      this.#closers.set(closer, found);
    }
    return found;
  }
}

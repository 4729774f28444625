import path from 'node:path';

/** Finds which of some files a text names. It goes by the file name alone, so it errs towards yes. */
export class Mentions {
  /** The names, by each spelling of their last part. */
  readonly #names = new Map<string, string[]>();
  readonly #lengths: number[];
  readonly #endings: RegExp;

  constructor(names: Iterable<string>) {
    const endings = new Set<string>();
    for (const name of names) {
      const last = path.posix.basename(name);
      for (const spelling of new Set([last, encodeURI(last), encodeURIComponent(last)])) {
        this.#names.set(spelling, [...(this.#names.get(spelling) ?? []), name]);
        endings.add((path.posix.extname(spelling) || spelling).replace(/\W/g, '\\$&'));
      }
    }
    this.#lengths = [...new Set([...this.#names.keys()].map(({ length }) => length))];
    this.#endings = new RegExp(`(?:${[...endings].join('|') || '(?!)'})(?![\\w-])`, 'g');
  }

  in(text: string): Set<string> {
    const found = new Set<string>();
    for (const { 0: ending, index } of text.matchAll(this.#endings)) {
      const end = index + ending.length;
      for (const length of this.#lengths) {
        if (length > end || /[\w.-]/.test(text[end - length - 1] ?? '')) continue;
        for (const name of this.#names.get(text.slice(end - length, end)) ?? []) found.add(name);
      }
    }
    return found;
  }
}

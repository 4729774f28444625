import { CodeScanner, Syntaxes } from './code-scanner.js';

/** Template syntaxes by name. `false` turns a default one off. */
export type CodeBlockDelimiters = Record<string, { start: string; end: string } | false>;

const DEFAULT_DELIMITERS: CodeBlockDelimiters = {
  HBS: { start: '{{', end: '}}' },
  HBSRaw: { start: '{{{', end: '}}}' },
  HBSComment: { start: '{{!--', end: '--}}' },
  EJS: { start: '<%', end: '%>' },
  Liquid: { start: '{%', end: '%}' },
  PHP: { start: '<?php', end: '?>' },
  PHPEcho: { start: '<?=', end: '?>' },
};

/** A set of template syntaxes, whose blocks are opaque wherever they stand. */
export class CodeBlocks {
  readonly #syntaxes: Syntaxes;

  /** The delimiters are merged over Handlebars, EJS, Liquid/Jinja and PHP. `false` leaves none. */
  constructor(delimiters: CodeBlockDelimiters | false = {}) {
    const ends = new Map<string, string>();
    for (const block of Object.values(delimiters && { ...DEFAULT_DELIMITERS, ...delimiters })) {
      if (block && block.start && block.end) ends.set(block.start, block.end);
    }
    this.#syntaxes = new Syntaxes(ends);
  }

  /** @internal For the parser, which decides as it goes where to look next. */
  scan(text: string): CodeScanner {
    return new CodeScanner(text, this.#syntaxes);
  }

  /** The ranges of a text's blocks, from left to right. A block that `isCode` refuses counts as text. */
  find(text: string, isCode?: (block: string) => boolean): Array<{ start: number; end: number }> {
    const scanner = this.scan(text);
    const blocks = [];
    for (let start = scanner.next(0); start < text.length;) {
      const end = scanner.end();
      const isBlock = end !== -1 && (isCode?.(text.slice(start, end)) ?? true);
      if (isBlock) blocks.push({ start, end });
      start = scanner.next(isBlock ? end : start + 1);
    }
    return blocks;
  }

  /** Whether a text has an opening delimiter. */
  occursIn(text: string): boolean {
    return this.#syntaxes.anyOpener.test(text);
  }

  /** Changes the parts of a text that are not code. */
  mapText(text: string, change: (part: string) => string): string {
    let result = '';
    let done = 0;
    for (const { start, end } of this.find(text)) {
      result += change(text.slice(done, start)) + text.slice(start, end);
      done = end;
    }
    return result + change(text.slice(done));
  }
}

const defaultCodeBlocks = /* @__PURE__ */ new CodeBlocks();

export function toCodeBlocks(option: CodeBlocks | CodeBlockDelimiters | false | undefined): CodeBlocks {
  if (option === undefined) return defaultCodeBlocks;
  return option instanceof CodeBlocks ? option : new CodeBlocks(option);
}

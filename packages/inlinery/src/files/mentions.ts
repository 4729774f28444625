import path from 'node:path';
import { unescapeCss } from '@inlinery/core';

export interface Mention {
  file: string;
  /** The path that the text gives for it, which may lead elsewhere. */
  written: string;
}

const WORD = /[\p{L}\p{M}\p{N}_-]+(?:\.[\p{L}\p{M}\p{N}_-]+){0,16}/gu;
const FOLDERS = /[^\s"'`()<>=,;]*$/;
/** What stands before a bare file name where it is a value, and not a word in a sentence or a comment. */
const BEFORE_VALUE = /(?:["'`(=,:;>@]|^\s*-|@import)\s*$|(?:^|\n)\s*-?\s*$/;
const ENTITIES: Record<string, string> = { amp: '&', quot: '"', apos: "'", sol: '/', period: '.' };

/**
 * Finds where a text of any language names one of some files. It errs towards finding: a link, a string in a
 * script and a path in a manifest all count, as no parser could tell which of them is ever loaded.
 */
export class MentionFinder {
  /** By the last word of their names, so that one pass over a text serves any number of files. */
  readonly #byWord = new Map<string, Array<{ file: string; name: string; wordAt: number }>>();

  constructor(files: Iterable<string>) {
    for (const file of files) {
      const name = folded(path.basename(file));
      const last = [...name.matchAll(WORD)].at(-1);
      const key = last?.[0] ?? '';
      if (!this.#byWord.has(key)) this.#byWord.set(key, []);
      this.#byWord.get(key)?.push({ file, name, wordAt: last?.index ?? 0 });
    }
  }

  find(text: string): Mention[] {
    const decoded = withoutInlinedKeys(withoutUrlEscapes(withoutDataUris(text)));
    // A backslash is an escape in CSS and JSON, and a slash in a URL.
    const readings = decoded.includes('\\')
      ? [unescapeCss(decoded), decoded.replace(/\\+\/?/g, '/')]
      : [decoded];
    return readings.flatMap((reading) => [...this.#mentionsIn(reading.normalize())]);
  }

  *#mentionsIn(text: string): Iterable<Mention> {
    for (const { file, name } of this.#byWord.get('') ?? []) {
      if (text.includes(name)) yield { file, written: name };
    }
    for (const match of text.matchAll(WORD)) {
      for (const { file, name, wordAt } of this.#byWord.get(match[0].toLowerCase()) ?? []) {
        const start = match.index - wordAt;
        const spelt = text.slice(start, start + name.length);
        if (start < 0 || spelt.toLowerCase() !== name) continue;
        const before = text.slice(Math.max(0, start - 512), start);
        const prefix = FOLDERS.exec(before)?.[0] ?? '';
        const lead = before.slice(0, before.length - prefix.length).slice(-40);
        if (lead.endsWith('sourceURL=')) continue;
        const isName = prefix ? /[/}:]$/.test(prefix) : BEFORE_VALUE.test(lead);
        if (isName) yield { file, written: prefix + spelt };
      }
    }
  }
}

export function withoutDataUris(text: string): string {
  return text.replace(/;base64,[\w+/=]+/g, '');
}

/** An inlined module's key in the import map, and each import of it, spell its path but lead to a data URI. */
function withoutInlinedKeys(text: string): string {
  const keys = new Set(Array.from(text.matchAll(/"(~[^"\n]*)"\s*:\s*"data:/g), ([, key]) => key));
  return keys.size
    ? text.replace(/"(~[^"\n]*)"/g, (string, key: string) => (keys.has(key) ? '""' : string))
    : text;
}

function withoutUrlEscapes(text: string): string {
  return text
    .replace(/&(?:#(x[\da-f]{1,5}|\d{1,6})|(\w+));/gi, (entity, code?: string, name?: string) =>
      code
        ? String.fromCodePoint(Number(`0${code}`))
        : Object.hasOwn(ENTITIES, name ?? '')
          ? ENTITIES[name ?? '']
          : entity,
    )
    .replace(/(?:%[\da-f]{2}){1,256}/gi, (escapes) =>
      Buffer.from(escapes.replaceAll('%', ''), 'hex').toString(),
    );
}

function folded(name: string): string {
  return name.normalize().toLowerCase();
}

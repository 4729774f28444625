import { unescapeCss } from '@inlinery/core';
import { appended } from '../appended.js';
import { BANG, CLOSE_PAREN, COMMA, Scanner, SEMICOLON } from './scanner.js';

const VAR_OR_HIDING_PLACE = /["']|\\[^]|url\(\s*[^\s"')][^)]*\)|(?<![\w-])var\(/gi;
const LONE_VAR = /^var\(--[\w-]+\)$/;
const MORE_THAN_A_NAME = /var\((?!--[\w-]+\))/i;
const NAME_ALONE = /^var\(\s*--(?:[-\w\x80-\uffff]|\\(?:[\da-f]{1,6}\s?|[^]))+\s*(?:[,)]|$)/i;
/** Deeper ones are left to the limit on substitution. */
const DEEPEST = 32;

/** A value that may have `var()`s. Many elements substitute in it, so they are found once. */
export interface Substitutable {
  value: string;
  uses?: Use[] | undefined;
}

/** One `var()` in a value. */
export interface Use {
  start: number;
  end: number;
  name: string;
  fallback: Substitutable | undefined;
}

/** The outermost `var()`s of a value. */
export function usesOf(source: Substitutable): Use[] {
  return (source.uses ??= usesIn(source.value));
}

function usesIn(value: string): Use[] {
  if (LONE_VAR.test(value)) {
    return [{ start: 0, end: value.length, name: value.slice(4, -1), fallback: undefined }];
  }
  const scanner = new Scanner(value);
  let uses: Use[] | undefined;
  VAR_OR_HIDING_PLACE.lastIndex = 0;
  for (let token; (token = VAR_OR_HIDING_PLACE.exec(value));) {
    const { index: start, 0: text } = token;
    if (text === '"' || text === "'") VAR_OR_HIDING_PLACE.lastIndex = scanner.stringEnd(start);
    if (text[0] !== 'v' && text[0] !== 'V') continue;
    const nameEnd = scanner.find(start + 4, COMMA | CLOSE_PAREN);
    const close = value[nameEnd] === ',' ? scanner.find(nameEnd + 1, CLOSE_PAREN) : nameEnd;
    const name = unescapeCss(value.slice(start + 4, nameEnd).trim());
    const fallback =
      close > nameEnd ? { value: value.slice(nameEnd + 1, close).trim(), uses: undefined } : undefined;
    uses = appended(uses, { start, end: close + 1, name, fallback });
    VAR_OR_HIDING_PLACE.lastIndex = close + 1;
  }
  return uses ?? [];
}

/** A browser skips a declaration with a malformed `var()`: https://drafts.csswg.org/css-variables/#using-variables */
export function hasMalformedVar(source: Substitutable, depth = 0): boolean {
  const { value } = source;
  if (depth > DEEPEST || !MORE_THAN_A_NAME.test(value)) return false;
  return usesOf(source).some(
    ({ start, end, fallback }) =>
      !NAME_ALONE.test(value.slice(start, end)) ||
      (fallback !== undefined &&
        (new Scanner(fallback.value).find(0, BANG | SEMICOLON) < fallback.value.length ||
          hasMalformedVar(fallback, depth + 1))),
  );
}

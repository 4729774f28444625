import { limitError, type Limits, unescapeCss } from '@inlinery/core';
import { isNameCharacter } from '../css/scanner.js';
import type { Support } from '../css/values.js';
import { type Substitutable, type Use, usesOf } from '../css/var-functions.js';

/** What a custom property, or a value that reads some, comes to on one element. */
export interface ComputedVariable {
  /** By the inlined rules alone. Nothing if it is undefined or in a cycle. */
  value: string | undefined;
  /** A preserved rule can change it. */
  isLive: boolean;
  /** A preserved rule can make it invalid. */
  isFragile: boolean;
  substitutions: number;
  /** For a declaration's value, once asked for. Asking again for each style measured a tenth of a large page's cascade. */
  support?: Support;
}

export type Lookup = (name: string) => ComputedVariable;

export const UNDEFINED = constant(undefined);
const NAME = /--(?:[-\w\x80-\uffff]|\\(?:[\da-f]{1,6}\s?|[^]))+/gi;

export function constant(value: string | undefined): ComputedVariable {
  return { value, isLive: false, isFragile: false, substitutions: 0, support: undefined };
}

export function variablesNamedIn(css: string): string[] {
  return css.match(NAME)?.map(unescapeCss) ?? [];
}

/** https://drafts.csswg.org/css-variables/#substitute-a-var */
export function substitute(
  source: Substitutable,
  lookUp: Lookup,
  limits: Limits,
  depth = 0,
): ComputedVariable {
  if (depth > limits.depth) throw limitError('depth', limits, 'The nesting of var()');
  const lone = loneUseOf(source);
  if (lone) return substituteUse(lone, lookUp, limits, depth);
  const result = constant(undefined);
  let isValid = true;
  const text = replaceUses(
    source,
    (use) => {
      const used = substituteUse(use, lookUp, limits, depth);
      result.isLive ||= used.isLive;
      result.isFragile ||= used.isFragile;
      countSubstitutions(result, used.substitutions, limits);
      isValid &&= used.value !== undefined;
      return used.value ?? '';
    },
    limits,
  );
  result.value = isValid ? text : undefined;
  return result;
}

function substituteUse({ name, fallback }: Use, lookUp: Lookup, limits: Limits, depth = 0): ComputedVariable {
  const named = lookUp(name);
  const used =
    named.value === undefined && fallback ? substitute(fallback, lookUp, limits, depth + 1) : named;
  checkLength(used.value?.length ?? 0, limits);
  const result = constant(used.value);
  result.isLive = named.isLive || used.isLive;
  result.isFragile = named.isFragile || used.isFragile;
  countSubstitutions(result, used.substitutions + 1, limits);
  return result;
}

function checkLength(length: number, limits: Limits): void {
  if (length > limits.assetBytes) throw limitError('assetBytes', limits, 'A value with var()');
}

function countSubstitutions(result: ComputedVariable, count: number, limits: Limits): void {
  if ((result.substitutions += count) <= limits.expansion) return;
  throw limitError('expansion', limits, 'The number of var() substitutions in one value');
}

/** Substitutes the variables that nothing changes, and leaves the others as written. */
export function substituteConstants(source: Substitutable, lookUp: Lookup, limits: Limits): string {
  return replaceUses(
    source,
    (use) => {
      const { isLive, value } = substituteUse(use, lookUp, limits);
      return isLive || value === undefined ? source.value.slice(use.start, use.end) : value;
    },
    limits,
  );
}

/**
 * Substitutes the variables that nothing changes. The others end in a literal fallback, since Gmail reads `var()` but
 * drops the definitions. That is the usual value or, where a browser may come to use it, the word for `invalid`.
 */
export function withLiteralFallbacks(
  source: Substitutable,
  lookUp: Lookup,
  limits: Limits,
  invalid: string | undefined,
  depth = 0,
): string {
  if (depth > limits.depth) throw limitError('depth', limits, 'The nesting of var()');
  return replaceUses(
    source,
    (use) => {
      const { start, end, name, fallback } = use;
      const whole = substituteUse(use, lookUp, limits);
      if (!whole.isLive && whole.value !== undefined) return whole.value;
      const written = source.value.slice(start, end);
      if (fallback === undefined) {
        const literal = lookUp(name).isFragile ? invalid : (whole.value ?? invalid);
        return literal === undefined ? written : `${written.slice(0, -1)}, ${literal})`;
      }
      const inner = withLiteralFallbacks(fallback, lookUp, limits, invalid, depth + 1);
      return inner === fallback.value ? written : `${written.slice(0, written.indexOf(','))}, ${inner})`;
    },
    limits,
  );
}

/** The `var()` that is the whole value, as most are. */
function loneUseOf(source: Substitutable): Use | undefined {
  const uses = usesOf(source);
  return uses.length === 1 && uses[0].start === 0 && uses[0].end === source.value.length
    ? uses[0]
    : undefined;
}

function replaceUses(source: Substitutable, replace: (use: Use) => string, limits: Limits): string {
  const { value } = source;
  const lone = loneUseOf(source);
  if (lone || usesOf(source).length === 0) {
    const whole = lone ? replace(lone) : value;
    checkLength(whole.length, limits);
    return whole;
  }
  let text = '';
  let last = '';
  let done = 0;
  const append = (piece: string): void => {
    if (piece === '') return;
    checkLength(text.length + piece.length, limits);
    text += wouldJoin(last, piece) ? `/**/${piece}` : piece;
    last = piece;
  };
  for (const use of usesOf(source)) {
    append(value.slice(done, use.start));
    append(replace(use));
    done = use.end;
  }
  append(value.slice(done));
  return text.trim();
}

/** Substitution joins no tokens: `var(--n)px` is not a length. */
function wouldJoin(before: string, after: string): boolean {
  if (before === '') return false;
  const end = before.charCodeAt(before.length - 1);
  const isOpenEnded = isNameCharacter(end) || '#.@+'.includes(before[before.length - 1]);
  return isOpenEnded && (isNameCharacter(after.charCodeAt(0)) || '%(.\\'.includes(after[0]));
}

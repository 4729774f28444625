// Gmail drops the definitions of variables and Outlook reads none, so preserved rules get the values where they can.
import type { Declaration } from '../css/declarations.js';
import { hasGrammar, supportOf, UNKNOWN } from '../css/values.js';
import type { Settings } from '../settings.js';
import type { DeclaredStyle } from './declared-style.js';
import type { DeclaredValue } from './matched-rules.js';
import { constant, type Lookup, substituteConstants } from './substitution.js';
import { isCssWideKeyword, type VariableScope } from './variables.js';

const LIVE = constant(undefined);
LIVE.isLive = true;

/** A preserved declaration's value on one element, with the variables that nothing changes there substituted. */
export function preservedValueOf(
  reader: DeclaredValue,
  style: DeclaredStyle,
  scope: VariableScope,
  { limits, resolveCSSVariables }: Settings,
): string {
  const { value, property } = reader.declaration;
  const { canEdit, selector } = reader.rule!;
  if (!canEdit || !resolveCSSVariables) return value;
  if (selector.pseudoElement === undefined && !property.isCustom) {
    const whole = scope.substitute(reader.declaration, limits);
    if (!whole.isLive && whole.value) return whole.value;
  }
  const lookUp: Lookup = (name) => {
    if (name === property.name) return LIVE;
    if (selector.pseudoElement !== undefined) {
      return style.matched.pseudoVariables?.has(name) ? LIVE : scope.inherited.lookUp(name);
    }
    const computed = scope.lookUp(name);
    const own =
      computed.isLive && !scope.isVolatile(name) ? setByTheSameRule(name, reader, style) : undefined;
    return own === undefined ? computed : constant(own);
  };
  return substituteConstants(reader.declaration, lookUp, limits) || value;
}

/** Whenever `a:hover { --o: 1; opacity: var(--o) }` applies, so does its variable, unless a stronger one differs. */
function setByTheSameRule(
  name: string,
  { rule }: DeclaredValue,
  { declaredValues }: DeclaredStyle,
): string | undefined {
  const named = declaredValues.filter(({ declaration }) => declaration.property.name === name);
  const index = named.findLastIndex((declared) => declared.rule === rule);
  if (index === -1) return undefined;
  const { value, usesVariables } = named[index].declaration;
  const isCertain = named.slice(index).every(({ declaration }) => declaration.value === value);
  return isCertain && !usesVariables && !isCssWideKeyword(value) ? value : undefined;
}

/** A substituted value that turns out invalid acts as `unset`, where written out it would be skipped. */
export function needsUnsetBefore(
  { property }: Declaration,
  value: string,
  { codeBlocks }: Settings,
): boolean {
  return (
    !property.isCustom &&
    hasGrammar(property.name) &&
    !/var\(/i.test(value) &&
    supportOf(property.name, value) === UNKNOWN &&
    !codeBlocks.occursIn(value)
  );
}

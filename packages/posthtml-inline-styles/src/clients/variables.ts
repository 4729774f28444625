// Takes the variables out of declarations. Gmail reads `var()` but drops the definitions; Outlook and Yahoo read neither.
import { limitError, type Limits } from '@inlinery/core';
import { type ComputedVariable, substitute, UNDEFINED, variablesNamedIn } from '../cascade/substitution.js';
import {
  compareRanks,
  type PreservedSelector,
  type Ranked,
  type Registration,
} from './stylesheet/preserved-rules.js';
import type { OutputDeclaration } from './values/declarations.js';

/** A declaration that reaches an element, from its attribute or from a preserved rule. */
export interface Candidate extends OutputDeclaration, Ranked {}

/** An element's declarations, and the way to those that it inherits. */
export interface Scope {
  parent: Scope | undefined;
  /** For each property, the strongest first. */
  candidates: Map<string, Candidate[]>;
}

/** A preserved rule on one element. */
interface Match {
  source: PreservedSelector;
  scope: Scope;
}

/** A definition in a preserved rule, of a variable that stands for a whole value while that rule applies. */
export interface Override {
  source: PreservedSelector;
  declaration: OutputDeclaration;
}

/** What to write in place of a declaration. */
export interface Resolution {
  declarations: OutputDeclaration[];
  overrides: Override[];
}

type Rewrite = (value: string) => OutputDeclaration[];

const INHERITS = /^(?:inherit|unset|revert|revert-layer)$/i;
const ENDS_IN_KEYWORD = /(?:^|, )(?:initial|inherit|unset|revert|revert-layer)\)*$/i;
/** Each combination of them is tried. */
const MOST_RIVALS = 8;

/** `transition-property` names variables too, but does not read them. */
export function variablesReadBy({ value }: OutputDeclaration): string[] {
  return /var\(/i.test(value) ? variablesNamedIn(value) : [];
}

export function alwaysApplies({ source }: Ranked): boolean {
  return !source || (source.state === '' && source.rule.conditions.length === 0);
}

export class VariableResolver {
  readonly #registrations: Map<string, Registration>;
  readonly #limits: Limits;

  constructor(registrations: Map<string, Registration>, limits: Limits) {
    this.#registrations = registrations;
    this.#limits = limits;
  }

  /** A value while no conditional rule applies. */
  usualValue(value: string, scope: Scope): string {
    return validOrUnset(this.#evaluate(value, scope, []).value);
  }

  /**
   * The declaration with literal values. If preserved rules change its variables, the literal is followed by
   * `var(--new, literal)`, and each of those rules sets such a new variable to the finished value.
   */
  resolve(candidate: Candidate, scope: Scope, rewrite: Rewrite): Resolution {
    const { value, source } = candidate;
    if (!/var\(/i.test(value)) return { declarations: rewrite(value), overrides: [] };
    const own = source ? [{ source, scope }] : [];
    const outcomes = new Map<string, OutputDeclaration[]>();
    const outcomeWith = (matches: Match[]): OutputDeclaration[] => {
      const text = validOrUnset(this.#evaluate(value, scope, [...own, ...matches]).value);
      if (!outcomes.has(text)) outcomes.set(text, rewrite(text));
      return outcomes.get(text)!;
    };
    const usual = outcomeWith([]);
    const rivals = this.#rivalsOf(candidate, scope, own);
    const asWritten = (): Resolution => ({ declarations: [...usual, ...rewrite(value)], overrides: [] });
    if (rivals.length > MOST_RIVALS) return asWritten();

    const stem = /^[\w-]*/.exec(variablesNamedIn(value)[0] ?? '--')![0];
    const overrides: Override[] = [];
    let isExpressible = true;
    /** The value of one declaration while `active` apply, as a choice between the rivals from `next` on. */
    const choice = (index: number, active: Match[], next: number): string => {
      const rival = rivals[next];
      if (!rival) {
        const outcome = outcomeWith(active);
        isExpressible &&= namesOf(outcome) === namesOf(usual);
        return outcome[index]?.value ?? '';
      }
      const without = choice(index, active, next + 1);
      const changed = choice(index, [...active, rival], next + 1);
      if (changed === without) return without;
      // A variable cannot hold a keyword such as `inherit`.
      isExpressible &&= !ENDS_IN_KEYWORD.test(changed);
      const name = `${stem}-${hashOf([changed, rival.source.selector.text, ...rival.source.rule.conditions].join())}`;
      overrides.push({ source: rival.source, declaration: { name, value: changed, important: false } });
      return `var(${name}, ${without})`;
    };
    const choices = usual.map((declaration, index) => ({ ...declaration, value: choice(index, [], 0) }));
    if (!isExpressible) return asWritten();
    return {
      declarations: [...usual, ...choices.filter((one, index) => one.value !== usual[index].value)],
      overrides,
    };
  }

  /** One rule for each condition that can change the value. The nearest come first, and inherit what the others set. */
  #rivalsOf(candidate: Candidate, scope: Scope, own: Match[]): Match[] {
    const rivals: Match[] = [];
    const addFrom = (assumed: Match[]): void => {
      for (const rival of this.#evaluate(candidate.value, scope, assumed).rivals) {
        const isKnown = rivals.some((one) => implies(one, rival) && implies(rival, one));
        if (!isKnown && !isReplaced(candidate, scope, rival)) rivals.push(rival);
      }
    };
    addFrom(own);
    // A rival's definitions may read further variables. An array's loop also visits what is added during it.
    for (const rival of rivals) if (rivals.length <= MOST_RIVALS) addFrom([...own, rival]);
    return rivals.sort((a, b) => depthOf(b.scope) - depthOf(a.scope));
  }

  /** The value while these rules apply, and the other rules that would outrank a definition which it reads. */
  #evaluate(value: string, start: Scope, assumed: Match[]): { value: string | undefined; rivals: Match[] } {
    const limits = this.#limits;
    const rivals: Match[] = [];
    const open = new Set<Candidate>();

    const definitionIn = (scope: Scope, name: string): Candidate | undefined =>
      scope.candidates.get(name)?.find((candidate) => {
        const { source } = candidate;
        if (!source || alwaysApplies(candidate) || assumed.some((one) => implies(one, { source, scope }))) {
          return true;
        }
        if (!rivals.some((one) => one.source === source && one.scope === scope)) {
          rivals.push({ source, scope });
        }
        return false;
      });

    const lookUp = (name: string, from: Scope): ComputedVariable => {
      const { inherits = true, initialValue } = this.#registrations.get(name) ?? {};
      for (let scope: Scope | undefined = from; scope; scope = inherits ? scope.parent : undefined) {
        const definition = definitionIn(scope, name);
        if (!definition) continue;
        if (open.has(definition)) return UNDEFINED;
        if (open.add(definition).size > limits.depth) {
          throw limitError('depth', limits, 'The nesting of var()');
        }
        const holder = scope;
        const computed = substitute({ value: definition.value }, (inner) => lookUp(inner, holder), limits);
        open.delete(definition);
        if (computed.value === undefined || /^initial$/i.test(computed.value)) break;
        if (!INHERITS.test(computed.value)) return computed;
      }
      return { ...UNDEFINED, value: initialValue };
    };

    return { value: substitute({ value }, (name) => lookUp(name, start), limits).value, rivals };
  }
}

/** A value that is invalid once its variables are filled in acts as `unset`. Written out, it would be skipped. */
function validOrUnset(value: string | undefined): string {
  const words = value?.replace(/"[^"]*"|'[^']*'|url\([^)]*\)/gi, '""').split(/[\s,/()]+/) ?? [];
  return !value || (words.length > 1 && words.some((word) => INHERITS.test(word) || word === 'initial'))
    ? 'unset'
    : value;
}

/** Whether the second applies whenever the first does. */
function implies(first: Match, { source, scope }: Match): boolean {
  return (
    (source.state === '' || (scope === first.scope && source.state === first.source.state)) &&
    source.rule.conditions.every((condition) => first.source.rule.conditions.includes(condition))
  );
}

/** Whether another declaration wins whenever the rival applies, so that its variables cannot matter. */
function isReplaced(candidate: Candidate, scope: Scope, rival: Match): boolean {
  return scope.candidates
    .get(candidate.name)!
    .some(
      (other) =>
        other.source &&
        !alwaysApplies(other) &&
        compareRanks(other, candidate) > 0 &&
        implies(rival, { source: other.source, scope }),
    );
}

function depthOf({ parent }: Scope): number {
  let depth = 0;
  for (let scope = parent; scope; scope = scope.parent) depth++;
  return depth;
}

function namesOf(declarations: OutputDeclaration[]): string {
  return declarations.map(({ name }) => name).join();
}

/** FNV-1a. A name from the content is the same whatever emails the inliner has seen before. */
function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  }
  return (hash >>> 0).toString(36);
}

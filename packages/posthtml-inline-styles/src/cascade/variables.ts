import { limitError, type Limits } from '@inlinery/core';
import { type Declaration, readDeclarations } from '../css/declarations.js';
import {
  type ComputedVariable,
  constant,
  type Lookup,
  substitute,
  UNDEFINED,
  variablesNamedIn,
} from './substitution.js';

/** How one element sets a custom property. */
export interface VariableDeclarations {
  /** The strongest declaration that always applies. */
  declaration: Declaration | undefined;
  /** The declarations that are stronger but apply only at times: those of preserved rules, and template code. */
  rivals: Declaration[];
}

/** What an `@property` rule says: https://drafts.css-houdini.org/css-properties-values-api/#at-property-rule */
interface Registration {
  inherits: boolean;
  initial: ComputedVariable;
  /** A browser checks and computes what is assigned to it, which is left to the browser. */
  isTyped: boolean;
}

const CSS_WIDE_KEYWORD = /^(?:initial|inherit|unset|revert|revert-layer)$/i;
const DECLARED_NAME = /--[-\w\x80-\uffff]+(?=\s*:)/g;

export function isCssWideKeyword(value: string): boolean {
  return value.length <= 'revert-layer'.length && CSS_WIDE_KEYWORD.test(value);
}

/** The custom properties that some unparsed CSS seems to set. */
export function variablesSetIn(css: string): string[] {
  return css.match(DECLARED_NAME) ?? [];
}

/** The custom properties of the elements that have the same ones. */
export class VariableScope {
  readonly #parent: VariableScope | undefined;
  /** Its own, and those that have been looked up through it. */
  readonly #known = new Map<string, ComputedVariable>();
  readonly #registered: Map<string, Registration>;
  /** The variables that may change anywhere, such as those that `@keyframes` set. */
  readonly #volatile: Set<string>;
  #substituted: Map<Declaration, ComputedVariable> | undefined;
  #cyclic: Set<string> | undefined;
  /** What the element's children start from: the same, but for the variables that are not inherited. */
  inherited: VariableScope = this;

  constructor(parent: VariableScope | undefined) {
    this.#parent = parent;
    this.#registered = parent ? parent.#registered : new Map();
    this.#volatile = parent ? parent.#volatile : new Set();
  }

  /** Takes in an `@property` rule, unless it is invalid. Under a condition, it is for the client to apply. */
  register(rule: string, isConditional: boolean): void {
    const [name = ''] = variablesNamedIn(rule);
    const { declarations } = readDeclarations(
      { text: rule, masked: rule },
      rule.indexOf('{') + 1,
      rule.length - 1,
    );
    const [syntax, inherits, value] = ['syntax', 'inherits', 'initial-value'].map(
      (descriptor) => declarations.findLast(({ property }) => property.name === descriptor)?.value,
    );
    const isTyped = !/^' *\* *'$/.test(syntax ?? '');
    if (!syntax || !/^(?:true|false)$/i.test(inherits ?? '') || (isTyped && value === undefined)) return;
    if (isConditional) this.#volatile.add(name);
    const initial = { ...UNDEFINED, value, isLive: this.#volatile.has(name) };
    this.#registered.set(name, { inherits: inherits!.toLowerCase() === 'true', initial, isTyped });
    this.#known.set(name, initial);
  }

  /** Takes in CSS that is preserved without being matched against elements. */
  noteUnparsed(css: string): void {
    for (const name of variablesSetIn(css)) {
      this.#volatile.add(name);
      const known = this.#known.get(name);
      if (known) known.isLive = true;
      else this.#known.set(name, { ...UNDEFINED, isLive: true });
    }
  }

  /** Whether a variable's value is more than its strongest declaration says. */
  isVolatile(name: string): boolean {
    return this.#volatile.has(name) || this.#registered.get(name)?.isTyped === true;
  }

  hasInitialValue(name: string): boolean {
    return this.#registered.get(name)?.initial.value !== undefined;
  }

  isCyclic(name: string): boolean {
    return this.#cyclic?.has(name) ?? false;
  }

  readonly lookUp: Lookup = (name) => {
    let found = this.#known.get(name);
    if (found) return found;
    for (let scope = this.#parent; scope && !found; scope = scope.#parent) found = scope.#known.get(name);
    this.#known.set(name, (found ??= UNDEFINED));
    return found;
  };

  /** What a declaration that reads variables comes to. Many styles share a scope and a rule. */
  substitute(declaration: Declaration, limits: Limits): ComputedVariable {
    let result = this.#substituted?.get(declaration);
    if (!result) {
      result = substitute(declaration, this.lookUp, limits);
      (this.#substituted ??= new Map()).set(declaration, result);
    }
    return result;
  }

  /** The scope of a child element that has these declarations; `inherited`, if they change nothing. */
  extend(declared: Map<string, VariableDeclarations>, limits: Limits): VariableScope {
    const { inherited } = this;
    const scope = new VariableScope(inherited);
    const resolving: string[] = [];

    const resolve: Lookup = (name) => {
      const own = declared.get(name);
      if (!own) return inherited.lookUp(name);
      const known = scope.#known.get(name);
      if (known) return known;
      if (resolving.includes(name)) {
        for (const member of resolving.slice(resolving.indexOf(name))) {
          (scope.#cyclic ??= new Set()).add(member);
        }
        return UNDEFINED;
      }
      if (resolving.push(name) > limits.depth) throw limitError('depth', limits, 'The nesting of var()');
      const usual = own.declaration
        ? this.#compute(own.declaration, resolve, limits)
        : inherited.lookUp(name);
      resolving.pop();
      const rivals = own.rivals.filter((rival) => !this.#agrees(rival, usual, limits));
      const computed = {
        value: scope.isCyclic(name) ? undefined : usual.value,
        isLive: usual.isLive || rivals.length > 0 || (own.declaration !== undefined && this.isVolatile(name)),
        isFragile: usual.isFragile || rivals.some((rival) => this.#mayBeInvalid(rival, declared, limits)),
        substitutions: usual.substitutions,
        support: undefined,
      };
      scope.#known.set(name, computed);
      return computed;
    };

    for (const name of declared.keys()) resolve(name);
    let changes = scope.#cyclic !== undefined;
    for (const name of declared.keys()) {
      const own = resolve(name);
      const before = inherited.lookUp(name);
      if (own.value === before.value && own.isLive === before.isLive && own.isFragile === before.isFragile) {
        continue;
      }
      changes = true;
      const registration = this.#registered.get(name);
      if (registration?.inherits !== false) continue;
      if (scope.inherited === scope) scope.inherited = new VariableScope(scope);
      scope.inherited.#known.set(name, registration.initial);
    }
    return changes ? scope : inherited;
  }

  /** What a declaration on a child element comes to. */
  #compute(declaration: Declaration, lookUp: Lookup, limits: Limits): ComputedVariable {
    const { name } = declaration.property;
    const own = declaration.usesVariables
      ? substitute(declaration, lookUp, limits)
      : constant(declaration.value);
    if (own.value === undefined || !isCssWideKeyword(own.value)) return own;
    const keyword = own.value.toLowerCase();
    const other =
      keyword === 'initial'
        ? (this.#registered.get(name)?.initial ?? UNDEFINED)
        : (keyword === 'inherit' ? this : this.inherited).lookUp(name);
    return { ...other, isLive: other.isLive || own.isLive, isFragile: other.isFragile || own.isLive };
  }

  /** Tailwind repeats each initial value in a rule for older browsers, which changes nothing. */
  #agrees(rival: Declaration, usual: ComputedVariable, limits: Limits): boolean {
    if (rival.usesVariables || !rival.property.isCustom || usual.isLive) return false;
    const { value, isLive } = this.#compute(rival, this.lookUp, limits);
    return !isLive && value === usual.value;
  }

  #mayBeInvalid(rival: Declaration, declared: Map<string, VariableDeclarations>, limits: Limits): boolean {
    if (!rival.property.isCustom) return false;
    const isLiteral = ({ value, usesVariables }: Declaration): boolean =>
      !usesVariables && !isCssWideKeyword(value);
    const lookUp: Lookup = (name) => {
      const own = declared.get(name);
      if (!own) return this.inherited.lookUp(name);
      const isCertain = own.declaration && isLiteral(own.declaration) && own.rivals.every(isLiteral);
      return isCertain ? constant(own.declaration!.value) : { ...UNDEFINED, isFragile: true };
    };
    const { value, isFragile } = this.#compute(rival, lookUp, limits);
    return value === undefined || isFragile;
  }
}

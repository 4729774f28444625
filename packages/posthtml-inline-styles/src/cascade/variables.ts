import { limitError, type Limits, unescapeCss } from '@inlinery/core';
import type { Declaration } from '../css/declarations.js';
import { CLOSE_PAREN, COMMA, isNameCharacter, Scanner } from '../css/scanner.js';

/** What a custom property, or a value that reads some, comes to on one element. */
export interface Resolved {
  /** By the inlined rules alone. Nothing if it is undefined or in a cycle. */
  value: string | undefined;
  /** A kept rule can change it. */
  isLive: boolean;
  /** A kept rule can make it invalid. */
  isFragile: boolean;
  substitutions: number;
}

/** How one element sets a custom property. */
export interface Setting {
  /** The strongest declaration that always applies. */
  declaration: Declaration | undefined;
  /** The kept declarations that are stronger. */
  rivals: Declaration[];
}

type Lookup = (name: string) => Resolved;

const UNDEFINED: Resolved = { value: undefined, isLive: false, isFragile: false, substitutions: 0 };
const NAME = /--(?:[-\w\x80-\uffff]|\\(?:[\da-f]{1,6}\s?|[^]))+/gi;
const VAR_OR_HIDING_PLACE = /["']|\\[^]|url\(\s*[^\s"')][^)]*\)|(?<![\w-])var\(/gi;
const INHERITS = /^(?:inherit|unset|revert|revert-layer)$/i;
const INITIAL = /^initial$/i;

export function variablesNamedIn(css: string): string[] {
  return css.match(NAME)?.map(unescapeCss) ?? [];
}

/** The custom properties of the elements that have the same ones. */
export class VariableScope {
  readonly #parent: VariableScope | undefined;
  /** Its own, and those that have been looked up through it. */
  readonly #known = new Map<string, Resolved>();

  readonly #registered: Set<string>;

  constructor(parent: VariableScope | undefined) {
    this.#parent = parent;
    this.#registered = parent ? parent.#registered : new Set();
  }

  /** The type and inheritance that an `@property` rule gives are for the client to apply. */
  register(rule: string): void {
    const [name = ''] = variablesNamedIn(rule);
    const value = /initial-value\s*:([^;}]*)/i.exec(rule)?.[1].trim();
    this.#registered.add(name);
    this.#known.set(name, { ...UNDEFINED, value, isLive: true });
  }

  readonly lookUp: Lookup = (name) => {
    let found = this.#known.get(name);
    if (found) return found;
    for (let scope = this.#parent; scope && !found; scope = scope.#parent) found = scope.#known.get(name);
    this.#known.set(name, (found ??= UNDEFINED));
    return found;
  };

  /** The scope of a child with these settings; this one, if they change nothing. */
  extend(settings: Map<string, Setting>, limits: Limits): VariableScope {
    const scope = new VariableScope(this);
    const resolving: string[] = [];
    const cyclic = new Set<string>();

    const resolve: Lookup = (name) => {
      const setting = settings.get(name);
      if (!setting) return this.lookUp(name);
      const known = scope.#known.get(name);
      if (known) return known;
      if (resolving.includes(name)) {
        for (const member of resolving.slice(resolving.indexOf(name))) cyclic.add(member);
        return UNDEFINED;
      }
      if (resolving.push(name) > limits.depth) throw limitError('depth', limits, 'The nesting of var()');
      const own = resolveDeclaration(setting.declaration, this.lookUp(name), resolve, limits);
      resolving.pop();
      const resolved = {
        value: cyclic.has(name) ? undefined : own.value,

        isLive: own.isLive || setting.rivals.length > 0 || this.#registered.has(name),
        isFragile: own.isFragile || setting.rivals.some(mayBeInvalid),
        substitutions: own.substitutions,
      };
      scope.#known.set(name, resolved);
      return resolved;
    };

    let changes = false;
    for (const name of settings.keys()) {
      const [own, inherited] = [resolve(name), this.lookUp(name)];
      changes ||=
        own.value !== inherited.value ||
        own.isLive !== inherited.isLive ||
        own.isFragile !== inherited.isFragile;
    }
    return changes ? scope : this;
  }
}

function resolveDeclaration(
  declaration: Declaration | undefined,
  inherited: Resolved,
  lookUp: Lookup,
  limits: Limits,
): Resolved {
  if (!declaration) return inherited;
  const { value, usesVariables } = declaration;
  const own = usesVariables ? substitute(value, lookUp, limits) : { ...UNDEFINED, value };
  if (own.value === undefined) return own;
  if (INITIAL.test(own.value)) return { ...own, value: undefined };
  return INHERITS.test(own.value)
    ? { ...inherited, isLive: inherited.isLive || own.isLive, isFragile: inherited.isFragile || own.isLive }
    : own;
}

function mayBeInvalid({ value, usesVariables }: Declaration): boolean {
  return usesVariables || INITIAL.test(value) || INHERITS.test(value);
}

interface Use {
  start: number;
  end: number;
  name: string;
  fallback: string | undefined;
}

/** The outermost `var()`s of a value. */
function usesIn(value: string): Use[] {
  const scanner = new Scanner(value);
  const uses: Use[] = [];
  VAR_OR_HIDING_PLACE.lastIndex = 0;
  for (let token; (token = VAR_OR_HIDING_PLACE.exec(value));) {
    const { index: start, 0: text } = token;
    if (text === '"' || text === "'") VAR_OR_HIDING_PLACE.lastIndex = scanner.stringEnd(start);
    if (text[0] !== 'v' && text[0] !== 'V') continue;
    const nameEnd = scanner.find(start + 4, COMMA | CLOSE_PAREN);
    const close = value[nameEnd] === ',' ? scanner.find(nameEnd + 1, CLOSE_PAREN) : nameEnd;
    const name = unescapeCss(value.slice(start + 4, nameEnd).trim());
    uses.push({
      start,
      end: close + 1,
      name,
      fallback: close > nameEnd ? value.slice(nameEnd + 1, close).trim() : undefined,
    });
    VAR_OR_HIDING_PLACE.lastIndex = close + 1;
  }
  return uses;
}

/** https://drafts.csswg.org/css-variables/#substitute-a-var */
export function substitute(value: string, lookUp: Lookup, limits: Limits, depth = 0): Resolved {
  if (depth > limits.depth) throw limitError('depth', limits, 'The nesting of var()');
  const result = { ...UNDEFINED };
  let isValid = true;
  const text = replaceUses(
    value,
    ({ name, fallback }) => {
      let used = lookUp(name);
      result.isLive ||= used.isLive;
      result.isFragile ||= used.isFragile;
      if (used.value === undefined && fallback !== undefined)
        used = substitute(fallback, lookUp, limits, depth + 1);
      result.isLive ||= used.isLive;
      result.isFragile ||= used.isFragile;
      result.substitutions += used.substitutions + 1;
      if (result.substitutions > limits.expansion)
        throw limitError('expansion', limits, 'The number of var() substitutions in one value');
      isValid &&= used.value !== undefined;
      return used.value ?? '';
    },
    limits,
  );
  result.value = isValid ? text : undefined;
  return result;
}

/** Substitutes what cannot change. The rest gets its usual value as a fallback, for clients that drop its declaration. */
export function substituteFixed(value: string, lookUp: Lookup, limits: Limits): string {
  return replaceUses(
    value,
    ({ start, end, name, fallback }) => {
      const written = value.slice(start, end);
      const whole = substitute(written, lookUp, limits);
      if (whole.value === undefined) return written;
      if (!whole.isLive) return whole.value;
      return fallback === undefined && !lookUp(name).isFragile
        ? `${written.slice(0, -1)}, ${whole.value})`
        : written;
    },
    limits,
  );
}

function replaceUses(value: string, replace: (use: Use) => string, limits: Limits): string {
  let text = '';
  let last = '';
  let done = 0;
  const append = (piece: string): void => {
    if (piece === '') return;
    if (text.length + piece.length > limits.assetBytes)
      throw limitError('assetBytes', limits, 'A value with var()');
    text += wouldJoin(last, piece) ? `/**/${piece}` : piece;
    last = piece;
  };
  for (const use of usesIn(value)) {
    append(value.slice(done, use.start));
    append(replace(use));
    done = use.end;
  }
  append(value.slice(done));
  return text.trim();
}

/** Substitution joins no tokens: `var(--n)px` is not a length. */
function wouldJoin(before: string, after: string): boolean {
  const end = before.charCodeAt(before.length - 1);
  const isOpenEnded = isNameCharacter(end) || '#.@+'.includes(before.at(-1) ?? ' ');
  return isOpenEnded && (isNameCharacter(after.charCodeAt(0)) || '%(.\\'.includes(after[0]));
}

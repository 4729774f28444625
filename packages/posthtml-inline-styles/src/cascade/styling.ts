import type { Document } from '../document/document.js';
import type { Element } from '../document/element.js';
import type { Place } from '../document/tag-template.js';
import type { Settings } from '../settings.js';
import type { Cascade } from './cascade.js';
import type { Entry } from './entry.js';
import { Importance } from './importance.js';
import { digestOf, type Match } from './match.js';
import { Outcome } from './outcome.js';
import { Matcher } from './rule-index.js';
import type { Slot } from './slot.js';
import { Style } from './style.js';
import { variablesNamedIn } from './substitution.js';
import type { VariableScope } from './variables.js';

/** An element with what the cascade gives it. */
interface Styled {
  element: Element;
  outcome: Outcome;
  /** Which of the element's `stylePlaces` it is for. They follow one another. */
  place: Place | undefined;
}

/** The outcomes for the `::before` and `::after` of an element. */
type Generated = Partial<Record<'before' | 'after', Outcome>>;

function hasOwnVariables({ ownStyle, stylePlaces }: Element): boolean {
  return stylePlaces ? stylePlaces.some(({ value }) => value.includes('--')) : ownStyle.includes('--');
}

/** The cascade, worked out for every element of one document. */
export class Styling {
  readonly styled: Styled[] = [];
  readonly generated = new Map<Element, Generated>();
  /** The entries that were inlined somewhere. */
  readonly inlined = new Set<Entry>();
  /** The custom properties that something in the result reads. */
  readonly needed: Set<string>;
  readonly importance: Importance;
  /** How much was added to what the cascade remembers, in small objects. */
  remembered = 0;
  readonly #settings: Settings;
  /** Marks what has been met, which measured a fifteenth faster than sets of it. */
  readonly #round: number;
  readonly #outcomes: Outcome[] = [];

  constructor(document: Document, cascade: Cascade, settings: Settings) {
    this.#settings = settings;
    this.needed = new Set(cascade.keptReads);
    this.importance = new Importance(this.isWritten, settings.promoteImportant);
    this.#round = ++cascade.rounds;
    const { elements } = document;
    const matcher = new Matcher(cascade.index);
    const scopes = new Array<VariableScope>(elements.length);
    // Nothing is inlined into these elements, so they matter only if a rule of theirs is promoted.
    const bystanders = new Array<Match | undefined>(elements.length);

    for (const element of elements) {
      let scope = element.parent ? scopes[element.parent.index] : cascade.rootScope;
      if (!element.isUnseen) {
        const match = matcher.match(element);
        const { digest } = match;
        if (match.round !== this.#round) this.#meet(match);
        if (digest.inlined.length > 0 || digest.declaresVariables || hasOwnVariables(element)) {
          scope = this.#resolve(element, match, scope);
        } else if (digest.normal.length > 0) {
          bystanders[element.index] = match;
        }
        if (digest.generated.length > 0 && !element.isBare) this.#generate(element, digest.generated, scope);
      }
      scopes[element.index] = scope;
    }

    this.#findNeededVariables();
    this.importance.settle(this.#contested());
    if (this.importance.promoted.size === 0) return;
    const settled = this.#outcomes.length;
    for (const element of elements) {
      const match = bystanders[element.index];
      if (match) this.#resolve(element, match, scopes[element.index]);
    }
    if (this.#outcomes.length > settled) this.importance.settle(this.#contested());
  }

  /** A custom property that nothing reads is left out. */
  readonly isWritten = ({ declaration: { property } }: Pick<Slot, 'declaration'>): boolean =>
    !property.isCustom || !this.#settings.resolveCSSVariables || this.needed.has(property.name);

  #meet(match: Match): void {
    match.round = this.#round;
    const { inlined, generated, keptReads } = match.digest;
    for (const entry of inlined) this.inlined.add(entry);
    for (const entry of generated) this.inlined.add(entry);
    for (const name of keptReads) this.needed.add(name);
  }

  #contested(): Outcome[] {
    return this.#outcomes.filter(({ hasKept }) => hasKept);
  }

  #resolve(element: Element, match: Match, outer: VariableScope): VariableScope {
    if (!element.stylePlaces) return this.#resolvePlace(element, undefined, match, outer);
    return element.stylePlaces.map((place) => this.#resolvePlace(element, place, match, outer)).at(-1)!;
  }

  #resolvePlace(
    element: Element,
    place: Place | undefined,
    match: Match,
    outer: VariableScope,
  ): VariableScope {
    const style = this.#styleOf(match, place ? place.value : element.ownStyle);
    const scope = this.#scopeOf(style, outer);
    const outcome = element.isBare
      ? new Outcome(style, scope, this.#settings, true)
      : this.#outcomeOf(style, scope);
    if (outcome.round !== this.#round) this.#outcomes.push(outcome);
    outcome.round = this.#round;
    this.styled.push({ element, outcome, place });
    return scope;
  }

  #styleOf(match: Match, own: string): Style {
    let style = own === '' ? match.plainStyle : match.styles?.get(own);
    if (style) return style;
    // A slice would keep its whole document alive.
    style = new Style(match.digest, own && ` ${own}`.slice(1), this.#settings);
    if (own === '') match.plainStyle = style;
    else (match.styles ??= new Map()).set(style.own, style);
    this.remembered += 8 + style.candidates.length + (own.length >> 5);
    return style;
  }

  #scopeOf(style: Style, outer: VariableScope): VariableScope {
    if (!style.variables) return outer;
    let scope = style.scopes?.get(outer);
    if (!scope) {
      (style.scopes ??= new Map()).set(outer, (scope = outer.extend(style.variables, this.#settings.limits)));
      this.remembered += 4 + style.variables.size;
    }
    return scope;
  }

  #outcomeOf(style: Style, scope: VariableScope): Outcome {
    if (!style.usesVariables) return (style.outcome ??= new Outcome(style, scope, this.#settings, false));
    let outcome = style.outcomes?.get(scope);
    if (!outcome) {
      (style.outcomes ??= new Map()).set(scope, (outcome = new Outcome(style, scope, this.#settings, false)));
      this.remembered += 4 + outcome.slots.length;
    }
    return outcome;
  }

  #generate(element: Element, entries: Entry[], outer: VariableScope): void {
    const generated: Generated = {};
    for (const name of ['before', 'after'] as const) {
      const style = new Style(digestOf([...entries], name), '', this.#settings);
      if (style.candidates.length === 0) continue;
      const scope = style.variables ? outer.extend(style.variables, this.#settings.limits) : outer;
      // The text of `content` has to be known, whatever becomes of the other variables.
      generated[name] = new Outcome(style, scope, { ...this.#settings, resolveCSSVariables: true }, false);
      this.#outcomes.push(generated[name]);
    }
    this.generated.set(element, generated);
  }

  #findNeededVariables(): void {
    const { needed } = this;
    for (const { reads } of this.#outcomes) for (const name of reads) needed.add(name);
    if (needed.size === 0) return;
    const values = new Map<string, Set<string>>();
    for (const { slots, hasCustom } of this.#outcomes) {
      if (!hasCustom) continue;
      for (const {
        declaration: { property, value, usesVariables },
      } of slots) {
        if (property.isCustom && usesVariables) {
          values.set(property.name, (values.get(property.name) ?? new Set<string>()).add(value));
        }
      }
    }
    // A set's loop also visits what is added during it.
    for (const name of needed) {
      for (const value of values.get(name) ?? []) {
        for (const read of variablesNamedIn(value)) needed.add(read);
      }
    }
  }
}

import { appended } from '../appended.js';
import type { Document } from '../document/document.js';
import type { Element } from '../document/element.js';
import type { AttributeSite } from '../document/tag-template.js';
import { mayGetLinks } from '../selectors/email-clients.js';
import type { Settings } from '../settings.js';
import type { Cascade } from './cascade.js';
import type { IndexedRule } from './indexed-rule.js';
import { MatchedRules } from './matched-rules.js';
import { CascadedStyle } from './cascaded-style.js';
import { Matcher } from './rule-index.js';
import type { CascadedValue } from './cascaded-value.js';
import { DeclaredStyle } from './declared-style.js';
import { StyleSet } from './style-set.js';
import type { VariableScope } from './variables.js';

/** An element with what the cascade gives it. */
interface StyledElement {
  element: Element;
  style: CascadedStyle;
  /** Which of the element's `styleSites` it is for. They follow one another. */
  site: AttributeSite | undefined;
}

/** The styles for the `::before` and `::after` of an element. */
type Generated = Partial<Record<'before' | 'after', CascadedStyle>>;

/** How many sets of styles a cascade remembers, for a template whose sections come and go. */
const MOST_SETS = 8;

function hasOwnVariables({ ownStyle, styleSites }: Element): boolean {
  return styleSites ? styleSites.some(({ value }) => value.includes('--')) : ownStyle.includes('--');
}

/** The cascade, worked out for every element of one document. */
export class DocumentStyles {
  /** By each element's index. Where it has `styleSites`, for the last of them. */
  readonly byElement: (CascadedStyle | undefined)[];
  /** For the elements that have `styleSites`, one for each. */
  readonly bySite = new Map<Element, CascadedStyle[]>();
  readonly generated = new Map<Element, Generated>();
  /** The rules that were inlined somewhere. */
  readonly inlined: IndexedRule[] = [];
  /** The rules that match no link yet, but would match one that a client makes of an address or a phone number. */
  readonly linkRules = new Set<IndexedRule>();
  readonly set: StyleSet;
  /** The values that cannot be made to win as they did. Writing the important copies may find more. */
  readonly inexact: Set<CascadedValue>;
  /** How much was added to what the cascade remembers, in small objects. */
  remembered = 0;
  readonly #settings: Settings;
  /** Marks what has been met, which measured a fifteenth faster than sets of it. */
  readonly #round: number;
  readonly #elements: Element[];
  readonly #cascaded: CascadedStyle[] = [];

  /** With `withOwnStyles`, it also covers the elements that have only their own `style`. */
  constructor(document: Document, cascade: Cascade, settings: Settings, withOwnStyles: boolean) {
    this.#settings = settings;
    this.#round = ++cascade.rounds;
    const { elements } = document;
    this.#elements = elements;
    this.byElement = new Array<CascadedStyle | undefined>(elements.length);
    const matcher = new Matcher(cascade.index);
    const scopes = new Array<VariableScope>(elements.length);
    // Nothing is inlined into these elements, so they matter only if a rule of theirs is promoted.
    const bystanders = new Array<MatchedRules | undefined>(elements.length);
    const linkContainers: [Element, IndexedRule[]][] = [];

    for (const element of elements) {
      const outer = element.parent ? scopes[element.parent.index] : cascade.rootScope;
      let scope = outer.inherited;
      if (!element.isMetadata) {
        const matched = matcher.match(element);
        if (matched.round !== this.#round) this.#meet(matched);
        const isStyled =
          matched.inlines || (withOwnStyles && (element.ownStyle !== '' || element.styleSites));
        if (matched.linkRules) linkContainers.push([element, matched.linkRules]);
        if (
          isStyled ||
          matched.declaresVariables ||
          matched.variableReaders.length > 0 ||
          hasOwnVariables(element)
        ) {
          scope = this.#resolve(element, matched, outer);
        } else if (matched.normalCount > 0) {
          bystanders[element.index] = matched;
        }
        if (matched.generated && !element.isBare) {
          this.#generate(element, matched.generated, scope);
        }
      }
      scopes[element.index] = scope;
    }

    for (const [element, rules] of linkContainers) {
      const unused = rules.filter((rule) => !this.isInlined(rule) && !this.linkRules.has(rule));
      if (unused.length > 0 && mayGetLinks(element)) for (const rule of unused) this.linkRules.add(rule);
    }
    this.set = this.#setOf(cascade, cascade.preservedReads);
    if (this.set.importance.promoted.size > 0) {
      const settled = this.#cascaded.length;
      for (const element of elements) {
        const matched = bystanders[element.index];
        if (matched) this.#resolve(element, matched, scopes[element.index]);
      }
      if (this.#cascaded.length > settled) this.set = this.#setOf(cascade, this.set);
    }
    this.inexact = new Set(this.set.importance.inexact);
  }

  /** Each element and site that has a style, for the work that few emails need. */
  get styled(): StyledElement[] {
    const styled: StyledElement[] = [];
    for (const element of this.#elements) {
      const style = this.byElement[element.index];
      const sites = element.styleSites;
      if (style && !sites) {
        styled.push({ element, style, site: undefined });
      } else if (style) {
        this.bySite
          .get(element)!
          .forEach((one, index) => styled.push({ element, style: one, site: sites![index] }));
      }
    }
    return styled;
  }

  /** It holds only until the cascade styles another document, so ask before waiting for anything. */
  isInlined(rule: IndexedRule): boolean {
    return rule.round === this.#round;
  }

  #meet(matched: MatchedRules): void {
    matched.round = this.#round;
    for (const rule of matched.rules) {
      if (!rule.inlines || this.isInlined(rule)) continue;
      rule.round = this.#round;
      this.inlined.push(rule);
    }
  }

  #setOf({ recentSets }: Cascade, reads: ReadonlySet<string> | StyleSet): StyleSet {
    let set = recentSets.find((recent) => recent.isFor(this.#cascaded, this.linkRules));
    if (set) return set;
    set = new StyleSet(this.#cascaded, this.linkRules, this.#settings, reads);
    if (recentSets.unshift(set) > MOST_SETS) recentSets.pop();
    return set;
  }

  #resolve(element: Element, matched: MatchedRules, outer: VariableScope): VariableScope {
    if (!element.styleSites) return this.#resolveSite(element, undefined, matched, outer);
    return element.styleSites.map((site) => this.#resolveSite(element, site, matched, outer)).at(-1)!;
  }

  #resolveSite(
    element: Element,
    site: AttributeSite | undefined,
    matched: MatchedRules,
    outer: VariableScope,
  ): VariableScope {
    const declared = this.#declaredStyleOf(matched, site ? site.value : element.ownStyle);
    const scope = this.#scopeOf(declared, outer);
    const style = this.#cascadedStyleOf(declared, scope, element.isBare);
    if (style.round !== this.#round) this.#cascaded.push(style);
    style.round = this.#round;
    this.byElement[element.index] = style;
    if (site) this.bySite.set(element, appended(this.bySite.get(element), style));
    return scope;
  }

  #declaredStyleOf(matched: MatchedRules, own: string): DeclaredStyle {
    let declared = own === '' ? matched.plainStyle : matched.styles?.get(own);
    if (declared) return declared;
    // A slice would keep its whole document alive.
    declared = new DeclaredStyle(matched, own && ` ${own}`.slice(1), this.#settings);
    if (own === '') matched.plainStyle = declared;
    else (matched.styles ??= new Map()).set(declared.own, declared);
    this.remembered += 8 + declared.declaredValues.length + (own.length >> 5);
    return declared;
  }

  #scopeOf(declared: DeclaredStyle, outer: VariableScope): VariableScope {
    if (!declared.variables) return outer.inherited;
    let scope = declared.scopes?.get(outer);
    if (!scope) {
      (declared.scopes ??= new Map()).set(
        outer,
        (scope = outer.extend(declared.variables, this.#settings.limits)),
      );
      this.remembered += 4 + declared.variables.size;
    }
    return scope;
  }

  #cascadedStyleOf(declared: DeclaredStyle, scope: VariableScope, isBare: boolean): CascadedStyle {
    if (!declared.usesVariables && !isBare) {
      return (declared.cascadedStyle ??= new CascadedStyle(declared, scope, this.#settings, false));
    }
    const styles = isBare ? (declared.bareStyles ??= new Map()) : (declared.cascadedStyles ??= new Map());
    let style: CascadedStyle | undefined = styles.get(scope);
    if (!style) {
      styles.set(scope, (style = new CascadedStyle(declared, scope, this.#settings, isBare)));
      this.remembered += 4 + style.values.length;
    }
    return style;
  }

  #generate(element: Element, rules: IndexedRule[], outer: VariableScope): void {
    const generated: Generated = {};
    for (const name of ['before', 'after'] as const) {
      const declared = new DeclaredStyle(new MatchedRules([...rules], name), '', this.#settings);
      if (declared.declaredValues.length === 0) continue;
      const scope = declared.variables
        ? outer.extend(declared.variables, this.#settings.limits)
        : outer.inherited;
      // The text of `content` has to be known, whatever becomes of the other variables.
      generated[name] = new CascadedStyle(
        declared,
        scope,
        { ...this.#settings, resolveCSSVariables: true },
        false,
      );
      this.#cascaded.push(generated[name]);
    }
    this.generated.set(element, generated);
  }
}

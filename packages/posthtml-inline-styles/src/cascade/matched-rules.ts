import { appended } from '../appended.js';
import type { Declaration } from '../css/declarations.js';
import { overlaps } from '../css/properties.js';
import { blockOf } from '../css/stylesheet.js';
import { compareRules, type IndexedRule } from './indexed-rule.js';
import type { DeclaredStyle } from './declared-style.js';

/** A declaration that applies to an element: https://drafts.csswg.org/css-cascade/#declared */
export interface DeclaredValue {
  declaration: Declaration;
  /** Nothing for the element's own `style`. */
  rule: IndexedRule | undefined;
}

/** The rules that match an element, in cascade order. All elements that match the same rules share one. */
export class MatchedRules {
  /** The strongest comes last. */
  readonly declaredValues: DeclaredValue[] = [];
  /** How many of them are not important. */
  readonly normalCount: number;
  readonly rules: IndexedRule[];
  /** Some rule is inlined into the element. */
  inlines = false;
  /** The `::before` and `::after` rules that are to become elements. */
  generated: IndexedRule[] | undefined;
  /** The declarations of preserved rules that read variables, those for pseudo-elements included. */
  readonly variableReaders: DeclaredValue[] = [];
  /** The variables that its pseudo-elements set. */
  pseudoVariables: Set<string> | undefined;
  /** The rules for the links that a client may make inside the element. */
  linkRules: IndexedRule[] | undefined;
  declaresVariables = false;
  /** The style of an element without a `style` attribute, and those of the others by that attribute. */
  plainStyle: DeclaredStyle | undefined;
  styles: Map<string, DeclaredStyle> | undefined;
  /** The last round of the cascade that met it. */
  round = 0;

  constructor(rules: IndexedRule[], pseudoElement?: string) {
    sortRules(rules);
    this.rules = rules;
    const values = this.declaredValues;
    let important: DeclaredValue[] | undefined;
    for (const rule of rules) {
      const isForElement = rule.competes && rule.selector.pseudoElement === pseudoElement;
      if (rule.forLinksInside) this.linkRules = appended(this.linkRules, rule.forLinksInside);
      if (rule.inlines && isForElement) this.inlines = true;
      else if (rule.inlines) this.generated = appended(this.generated, rule);
      for (const declaration of blockOf(rule.styleRule, rule.sheet).declarations) {
        const { property, usesVariables } = declaration;
        if (rule.isPreserved && usesVariables) this.variableReaders.push({ declaration, rule });
        if (isForElement) {
          this.declaresVariables ||= property.isCustom;
          const declared = { declaration, rule };
          if (declaration.important) important = appended(important, declared);
          else values.push(declared);
        } else if (property.isCustom) {
          (this.pseudoVariables ??= new Set()).add(property.name);
        }
      }
    }
    this.normalCount = values.length;
    const hasVisited = rules.some(isForVisited);
    if (hasVisited) liftVisited(values);
    if (!important) return;
    const isLayered = rules[0].context.layer !== rules.at(-1)!.context.layer;
    if (isLayered) important.sort((a, b) => compareRules(a.rule!, b.rule!, true));
    if (hasVisited) liftVisited(important);
    for (const declared of important) values.push(declared);
  }
}

/** A node in the tree of all the lists of rules met so far. Walking it finds a list's `MatchedRules` without hashing. */
export class RuleNode {
  readonly #parent: RuleNode | undefined;
  readonly #rule: IndexedRule | undefined;
  /** Most nodes have one child or are their rule's only one, and are spared a map. */
  #firstChild: RuleNode | undefined;
  #children: Map<IndexedRule, RuleNode> | undefined;
  #matched: MatchedRules | undefined;

  constructor(parent: RuleNode | undefined, rule: IndexedRule | undefined) {
    this.#parent = parent;
    this.#rule = rule;
  }

  with(rule: IndexedRule): RuleNode {
    const first = this.#firstChild;
    if (first && first.#rule === rule) return first;
    if (rule.node && rule.node.#parent === this) return rule.node;
    let child = rule.node && this.#children?.get(rule);
    if (child) return child;
    child = new RuleNode(this, rule);
    if (!first) this.#firstChild = child;
    else if (rule.node) (this.#children ??= new Map()).set(rule, child);
    rule.node ??= child;
    return child;
  }

  get matched(): MatchedRules {
    return (this.#matched ??= new MatchedRules(RuleNode.#rulesOf(this)));
  }

  static #rulesOf(last: RuleNode): IndexedRule[] {
    let count = 0;
    for (let node = last; node.#rule; node = node.#parent!) count++;
    const rules = new Array<IndexedRule>(count);
    for (let node = last, index = 0; node.#rule; node = node.#parent!) rules[index++] = node.#rule;
    return rules;
  }
}

/** An element matches a handful, for which `sort` spends more on setting up than this does on sorting. */
function sortRules(rules: IndexedRule[]): void {
  if (rules.length > 16) return void rules.sort((a, b) => compareRules(a, b, false));
  for (let next = 1; next < rules.length; next++) {
    const rule = rules[next];
    let place = next;
    for (; place > 0 && compareRules(rules[place - 1], rule, false) > 0; place--) {
      rules[place] = rules[place - 1];
    }
    rules[place] = rule;
  }
}

function isForVisited({ selector, inlines }: IndexedRule): boolean {
  return !inlines && selector.hasState && /:visited\b/i.test(selector.text);
}

/** An inlined `:link` value reaches visited links too, so a `:visited` one has to beat it even if it is weaker. */
function liftVisited(values: DeclaredValue[]): void {
  for (let index = values.length - 2; index >= 0; index--) {
    const { declaration, rule } = values[index];
    if (!isForVisited(rule!)) continue;
    let place = index;
    for (let next = index + 1; next < values.length; next++) {
      const other = values[next];
      if (other.declaration === declaration || !overlaps(other.declaration.property, declaration.property)) {
        continue;
      }
      if (other.rule!.styleRule === rule!.styleRule || !/:link\b/i.test(other.rule!.selector.text)) break;
      place = next;
    }
    values.splice(place, 0, ...values.splice(index, 1));
  }
}

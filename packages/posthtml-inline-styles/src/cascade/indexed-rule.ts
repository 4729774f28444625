import type { StyleRule, Stylesheet } from '../css/stylesheet.js';
import type { Compound, Selector } from '../selectors/selector.js';
import type { RuleNode } from './matched-rules.js';
import type { RuleContext } from './rule-context.js';

/** A rule in its place. */
export interface RuleSite {
  styleRule: StyleRule;
  sheet: Stylesheet;
  /** The stylesheet's index among all that the document loads. */
  sheetIndex: number;
  order: number;
  context: RuleContext;
}

/** One selector of one rule, in its place in the cascade. */
export class IndexedRule implements RuleSite {
  readonly styleRule: StyleRule;
  readonly sheet: Stylesheet;
  readonly sheetIndex: number;
  readonly order: number;
  readonly context: RuleContext;
  readonly selector: Selector;
  subject: Compound;
  /** Its declarations go into attributes. It may be preserved as well. */
  inlines = false;
  /** It is still in a stylesheet afterwards. */
  isPreserved = false;
  /** It is preserved only for the `html` or `body` that a fragment has no tag for. */
  isPreservedForRoot = false;
  /** It applies to the elements that it matches only at some times, or in some clients. */
  isTentative: boolean;
  /** Its declarations take part in the cascade of the elements that it matches. Otherwise only its variables matter. */
  competes = true;
  /** For a stand-in that matches the `.address` of `.address a`: the rule for those links. */
  forLinksInside: IndexedRule | undefined = undefined;
  /** Its values may be changed where they stand. */
  canEdit = false;
  /** Its declarations may be given an `!important` where they stand. */
  canPromote = false;
  /** Its conditions can be written around a copy of it. */
  canCopy = false;
  /** The last round of the cascade that inlined it. */
  round = 0;
  /** The first node of the rule tree that ends in it. */
  node: RuleNode | undefined = undefined;

  constructor({ styleRule, sheet, sheetIndex, order, context }: RuleSite, selector: Selector) {
    this.styleRule = styleRule;
    this.sheet = sheet;
    this.sheetIndex = sheetIndex;
    this.order = order;
    this.context = context;
    this.selector = selector;
    this.subject = selector.subject;
    this.isTentative = selector.hasState || context.isScoped;
  }

  /** A spread would give the copy another shape, and slow all code that reads rules. */
  with(changes: Partial<IndexedRule>): IndexedRule {
    return Object.assign(new IndexedRule(this, this.selector), this, changes);
  }
}

/** Negative if `a` loses to `b`. Among important declarations, the order of layers is reversed. */
export function compareRules(a: IndexedRule, b: IndexedRule, important: boolean): number {
  const layers = a.context.layer.rank - b.context.layer.rank;
  return (
    (important ? -layers : layers) ||
    a.selector.specificity - b.selector.specificity ||
    Number(a.context.isScoped) - Number(b.context.isScoped) ||
    a.order - b.order ||
    Number(a.inlines) - Number(b.inlines)
  );
}

// Which rules the options preserve.
import type { Item, StyleRule } from '../css/stylesheet.js';
import { DYNAMIC, STATIC } from '../selectors/needed-classes.js';
import type { Selector } from '../selectors/selector.js';
import type { Settings } from '../settings.js';
import type { Role } from '../stylesheets/role.js';
import type { RuleContext } from './rule-context.js';

/** Whether something is preserved, given whether the options for its kind want it to. */
export function shouldPreserve(
  item: Item,
  { keeps }: Role,
  context: RuleContext,
  isWanted: boolean,
): boolean {
  if (keeps === 'all' || keeps === 'untouched' || item.isIgnored) return true;
  return keeps === 'rest' && isWanted && !context.isDropped;
}

export function wantsVerbatim({ kind }: Item, context: RuleContext, settings: Settings): boolean {
  if (context.conditions.length > 0) return true;
  return kind === 'font-face'
    ? settings.preserveFontFaces
    : kind !== 'keyframes' || settings.preserveKeyFrames;
}

export function isConditional(rule: StyleRule, context: RuleContext): boolean {
  return context.conditions.length > 0 || rule.isGuarded;
}

/** Whether a rule is wanted whatever its selectors. */
export function wantsRule(rule: StyleRule, context: RuleContext, settings: Settings): boolean {
  return isConditional(rule, context) || (settings.preserveLayers && context.isLayered);
}

/** Whether all the selectors of a rule are wanted or none, by their traits. Nothing if it takes parsing them to tell. */
export function wantsUnparsed(
  rule: StyleRule,
  traits: number,
  context: RuleContext,
  settings: Settings,
): boolean | undefined {
  if (!settings.removeStyleTags || settings.preservedSelectors.length > 0) return undefined;
  if (wantsRule(rule, context, settings)) return true;
  if (!(traits & DYNAMIC) || !settings.preservePseudos) return false;
  return traits & STATIC || settings.inlinePseudoElements ? undefined : true;
}

export function wantsSelector(selector: Selector, settings: Settings): boolean {
  if (settings.preservePseudos && !fitsAnAttribute(selector, settings)) return true;
  for (const text of settings.preservedSelectors) if (selector.text.includes(text)) return true;
  return false;
}

export function fitsAnAttribute({ hasState, pseudoElement }: Selector, settings: Settings): boolean {
  if (hasState) return false;
  return (
    pseudoElement === undefined || (settings.inlinePseudoElements && /^(?:before|after)$/.test(pseudoElement))
  );
}

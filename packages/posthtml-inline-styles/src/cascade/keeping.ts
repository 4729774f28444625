// What the options say should stay in a sheet.
import type { Item, Rule } from '../css/sheet.js';
import type { Selector } from '../selectors/selector.js';
import type { Settings } from '../settings.js';
import type { Role } from '../sheets/role.js';
import type { Surroundings } from './surroundings.js';

/** Whether something stays, given whether the options for its kind want it to. */
export function stays(item: Item, { keeps }: Role, around: Surroundings, isWanted: boolean): boolean {
  if (keeps === 'all' || keeps === 'untouched' || item.isIgnored) return true;
  return keeps === 'rest' && isWanted && !around.isDropped;
}

export function wantsVerbatim({ kind }: Item, around: Surroundings, settings: Settings): boolean {
  if (around.conditions.length > 0) return true;
  return kind === 'font-face'
    ? settings.preserveFontFaces
    : kind !== 'keyframes' || settings.preserveKeyFrames;
}

export function isConditional(rule: Rule, around: Surroundings): boolean {
  return around.conditions.length > 0 || rule.isGuarded;
}

/** Whether a rule is wanted whatever its selectors. */
export function wantsRule(rule: Rule, around: Surroundings, settings: Settings): boolean {
  return isConditional(rule, around) || (settings.preserveLayers && around.isLayered);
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

import type { Declaration } from '../css/declarations.js';
import type { Property } from '../css/properties.js';
import { MODERN, type Support, supportOf, UNIVERSAL, UNKNOWN } from '../css/values.js';
import type { Entry } from './entry.js';
import type { Candidate } from './match.js';

/** Keeping a declaration is always safe, so the search for what overrides it may give up. */
const LONGEST_SEARCH = 64;

/** A declaration in the result: in the element's attribute, or in a kept rule. */
export interface Slot extends Candidate {
  isInline: boolean;
  value: string;
  /** A value to write before it, for readers that do not accept it. */
  fallback: string | undefined;
  /** Whether it is written with `!important` before anything is promoted. */
  important: boolean;
  /** A kept declaration that never has to win, since the attribute has the same or a stronger one. */
  isHidden: boolean;
  /** The next stronger slot that it may overlap. */
  above: Slot | undefined;
  /** The same among those that are inline. */
  inlineAbove: Slot | undefined;
}

/** Its value where no kept rule applies, with the variables filled in. */
export function usualValueOf({ value, fallback }: Slot): string {
  return fallback === undefined || fallback === 'unset' ? value : fallback;
}

export function firstInline(slot: Slot | undefined): Slot | undefined {
  return slot?.isInline ? slot : slot?.inlineAbove;
}

export function someAbove(first: Slot | undefined, test: (slot: Slot) => boolean): boolean {
  for (let slot = first; slot; slot = slot.above) if (test(slot)) return true;
  return false;
}

/** A kept declaration that has to win at times. */
export function isContender(slot: Slot): boolean {
  return !slot.isInline && !slot.isHidden;
}

/** Whether declarations that are certain to be in force set all that this one does. */
export function isOverridden(
  { property, value }: Declaration,
  entry: Entry | undefined,
  above: Slot,
): boolean {
  let covered = 0;
  for (
    let slot = firstInline(above), left = LONGEST_SEARCH;
    slot && left > 0;
    slot = slot.inlineAbove, left--
  ) {
    const stronger: Property = slot.declaration.property;
    const isSame = stronger.name === property.name;
    if (!isSame && (stronger.family !== property.family || !(stronger.sets & property.sets))) continue;
    // What the author wrote in one attribute stays. In one rule, the first of a pair is a fallback.
    if (!entry && !slot.entry) continue;
    if (isSame && slot.declaration.value === value) return true;
    if (supportOfSlot(slot) < (slot.entry?.rule === entry?.rule ? UNIVERSAL : MODERN)) continue;
    covered |= stronger.sets;
    if (isSame || (property.sets & ~covered) === 0) return true;
  }
  return false;
}

function supportOfSlot({ declaration, value, fallback }: Slot): Support {
  const { property } = declaration;
  if (property.isCustom) return UNIVERSAL;
  if (declaration.usesVariables) {
    return value !== declaration.value || fallback !== undefined ? MODERN : UNKNOWN;
  }
  return (declaration.support ??= supportOf(property.name, value));
}

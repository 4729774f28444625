import type { Declaration } from '../css/declarations.js';
import { overlaps, type Property, propertyNamed } from '../css/properties.js';
import { hasGrammar, MODERN, type Support, supportOf, UNIVERSAL, UNKNOWN } from '../css/values.js';
import type { DerivedAttribute } from '../output/derived-attributes.js';
import type { Settings } from '../settings.js';
import type { Entry } from './entry.js';
import type { Candidate } from './match.js';
import type { Style } from './style.js';
import { substitute, substituteFixed, type VariableScope, variablesNamedIn } from './variables.js';

/** Keeping a declaration is always safe, so the search for what overrides it may give up. */
const LONGEST_SEARCH = 64;
const ANIMATION = propertyNamed('animation').family;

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

/** What a style comes to once overridden declarations are gone and variables are filled in. */
export class Outcome {
  readonly style: Style;
  /** The strongest comes last. */
  readonly slots: Slot[] = [];
  /** The variables that its attribute still reads. */
  readonly reads: string[] = [];
  hasKept = false;
  hasCustom = false;
  hasAll = false;
  isAnimated = false;
  /** The element's own attribute can stand as written, after the rest. */
  readonly keepsOwn: boolean;
  /** The attribute where nothing is promoted or needed, and the derived ones. Filled in when first written. */
  text: string | undefined;
  derived: DerivedAttribute[] | undefined;
  readonly #settings: Settings;
  readonly #scope: VariableScope;
  /** The `revert-layer` declarations met so far. */
  #reverts: Candidate[] | undefined;

  constructor(style: Style, scope: VariableScope, settings: Settings, isBare: boolean) {
    this.style = style;
    this.#settings = settings;
    this.#scope = scope;
    const { candidates } = style;
    for (const {
      declaration: { property },
    } of candidates) {
      this.hasAll ||= property.name === 'all';
      this.isAnimated ||= property.family === ANIMATION;
    }

    const weakest = new Map<string, Slot>();
    const excluded = settings.excludedProperties;
    let ownCount = 0;
    for (let index = candidates.length - 1; index >= 0; index--) {
      const candidate = candidates[index];
      const { declaration, entry } = candidate;
      const family = this.hasAll && !declaration.property.isCustom ? 'all' : declaration.property.family;
      const above = weakest.get(family);
      const inlines =
        !entry ||
        (entry.inlines && !isBare && !(excluded.size > 0 && excluded.has(declaration.property.name)));
      let slot = above;
      if (inlines && this.#matters(candidate, above)) {
        slot = this.#addInline(candidate, above);
        if (!entry) ownCount++;
      }
      if (entry?.stays) slot = this.#addKept(candidate, slot, inlines);
      if (slot !== above) weakest.set(family, slot!);
    }
    this.slots.reverse();
    this.keepsOwn =
      style.isSealed ||
      (ownCount === style.ownCount && (ownCount === 0 || this.slots.every(standsAsWritten)));
  }

  #matters(candidate: Candidate, above: Slot | undefined): boolean {
    const { declaration, entry } = candidate;
    if (declaration.value.length === 12 && declaration.value.toLowerCase() === 'revert-layer') {
      (this.#reverts ??= []).push(candidate);
      return false;
    }
    if (this.#reverts?.some((revert) => reverts(revert, candidate))) return false;
    if (!above) return true;
    if (this.#settings.inlineDuplicateProperties)
      return !someAbove(above, (slot) => slot.isInline && slot.declaration === declaration);
    return !isOverridden(declaration, entry, above) || (!entry && this.style.isSealed);
  }

  #addInline({ declaration, entry }: Candidate, above: Slot | undefined): Slot {
    const { preserveImportant, resolveCSSVariables, promoteImportant } = this.#settings;
    const { property, value } = declaration;
    const { isSealed } = this.style;
    // An important declaration outranks an animation. A kept rule that has to beat it needs it not to be.
    const staysImportant =
      declaration.important &&
      (!entry ||
        isSealed ||
        ((preserveImportant || this.isAnimated) && !(promoteImportant && someAbove(above, isContender))));
    const slot: Slot = {
      declaration,
      entry,
      isInline: true,
      value,
      fallback: undefined,
      important: staysImportant,
      isHidden: false,
      above,
      inlineAbove: firstInline(above),
    };
    this.hasCustom ||= property.isCustom;
    if (declaration.usesVariables && !property.isCustom) {
      if (resolveCSSVariables && (entry || !isSealed)) this.#resolve(slot);
      if (slot.value.includes('--')) this.reads.push(...variablesNamedIn(slot.value));
    } else if (property.name === '') {
      this.reads.push(...variablesNamedIn(value));
    }
    // The fallback is there already, as it is in a result that is inlined again.
    if (
      !entry &&
      above?.fallback === value &&
      !above.entry &&
      above.declaration.property.name === property.name &&
      above.important === slot.important
    ) {
      above.fallback = undefined;
    }
    this.slots.push(slot);
    return slot;
  }

  #addKept({ declaration, entry }: Candidate, above: Slot | undefined, isInlinedToo: boolean): Slot {
    const isHidden = isInlinedToo || (above !== undefined && isOverridden(declaration, entry, above));
    const { value, important } = declaration;
    const slot: Slot = {
      declaration,
      entry,
      isInline: false,
      value,
      fallback: undefined,
      important,
      isHidden,
      above,
      inlineAbove: firstInline(above),
    };
    this.hasKept = true;
    this.slots.push(slot);
    return slot;
  }

  #resolve(slot: Slot): void {
    const { limits, codeBlocks } = this.#settings;
    const { lookUp } = this.#scope;
    const { name } = slot.declaration.property;
    const { value, isLive } = substitute(slot.value, lookUp, limits);
    if (value === undefined) return;
    if (isLive) {
      slot.fallback = value || undefined;
      slot.value = substituteFixed(slot.value, lookUp, limits);
      return;
    }
    slot.value = value || 'unset';
    // A value that turns out invalid acts as `unset`, where written out it would be skipped.
    const mayBeInvalid =
      supportOf(name, slot.value) === UNKNOWN &&
      (hasGrammar(name) || this.style.candidates.some((other) => couldShowThrough(other, slot)));
    if (mayBeInvalid && codeBlocks.scan(value).next(0) > value.length) slot.fallback = 'unset';
  }
}

function firstInline(slot: Slot | undefined): Slot | undefined {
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

/** False for a declaration of the element's own that has changed, or that one from a sheet has to follow. */
function standsAsWritten({ entry, declaration, value, fallback, above }: Slot): boolean {
  if (entry) return true;
  return (
    value === declaration.value &&
    fallback === undefined &&
    !someAbove(
      above,
      (slot) =>
        slot.isInline &&
        slot.entry !== undefined &&
        overlaps(slot.declaration.property, declaration.property),
    )
  );
}

function couldShowThrough({ declaration, entry }: Candidate, { declaration: own }: Slot): boolean {
  const isDropped = declaration.property.name === own.property.name && !entry?.stays;
  return declaration !== own && !isDropped && overlaps(declaration.property, own.property);
}

function reverts({ declaration, entry }: Candidate, weaker: Candidate): boolean {
  const { property } = weaker.declaration;
  return (
    entry?.surroundings.layer === weaker.entry?.surroundings.layer &&
    overlaps(declaration.property, property) &&
    (declaration.property.name === 'all' || (property.reach & ~declaration.property.reach) === 0)
  );
}

/** Whether declarations that are certain to be in force set all that this one does. */
function isOverridden({ property, value }: Declaration, entry: Entry | undefined, above: Slot): boolean {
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
  if (declaration.usesVariables)
    return value !== declaration.value || fallback !== undefined ? MODERN : UNKNOWN;
  return (declaration.support ??= supportOf(property.name, value));
}

import { overlaps, type Property, propertyNamed } from '../css/properties.js';
import { hasGrammar, supportOf, UNKNOWN } from '../css/values.js';
import type { DerivedAttribute } from '../output/derived-attributes.js';
import type { Settings } from '../settings.js';
import type { Candidate } from './match.js';
import { firstInline, isContender, isOverridden, type Slot, someAbove } from './slot.js';
import type { Style } from './style.js';
import { substitute, substituteFixed, variablesNamedIn } from './substitution.js';
import type { VariableScope } from './variables.js';

const ANIMATION = propertyNamed('animation').family;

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
  /** The last round of the cascade that met it. */
  round = 0;
  readonly #settings: Settings;
  readonly #scope: VariableScope;
  /** The `revert-layer` declarations met so far. */
  #reverts: Candidate[] | undefined;

  constructor(style: Style, scope: VariableScope, settings: Settings, isBare: boolean) {
    this.style = style;
    this.#settings = settings;
    this.#scope = scope;
    const { candidates } = style;
    for (const { declaration } of candidates) {
      const { property } = declaration;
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
    if (this.#settings.inlineDuplicateProperties) {
      return !someAbove(above, (slot) => slot.isInline && slot.declaration === declaration);
    }
    return !isOverridden(declaration, entry, above) || (!entry && this.style.isSealed);
  }

  #addInline({ declaration, entry }: Candidate, above: Slot | undefined): Slot | undefined {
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
      // A sheet that stays whole meets its own work when the result is inlined again.
      if (entry?.stays && someAbove(above, (own) => !own.entry && says(own, property, slot.value))) {
        return above;
      }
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
    if (mayBeInvalid && !codeBlocks.occursIn(value)) slot.fallback = 'unset';
  }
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

function says({ declaration }: Slot, { name }: Property, value: string): boolean {
  return declaration.property.name === name && declaration.value === value;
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

import type { Declaration } from '../css/declarations.js';
import { overlaps } from '../css/properties.js';
import { compareEntries } from './entry.js';
import type { Outcome } from './outcome.js';
import { isContender, type Slot, someAbove } from './slot.js';

// Where a declaration stands in the result's cascade.
const KEPT = 0;
const INLINE = 1;
const KEPT_IMPORTANT = 2;
const COPIED = 2.5;
const INLINE_IMPORTANT = 3;

/**
 * Restores the order of the cascade, which moving declarations into attributes upsets.
 *
 * Wherever a weaker declaration would now beat a stronger one, the stronger is made important: in its rule if it is
 * kept, in the attribute if not. That reaches other elements, so it goes on until all is still. If two elements then
 * need different things of one rule, that family of properties starts again, with important copies of the
 * declarations that are aimed at just the elements that need them.
 */
export class Importance {
  /** Kept declarations that become important where they stand. */
  readonly promoted = new Set<Declaration>();
  /** Inline declarations that become important. */
  readonly raised = new Set<Slot>();
  /** The declarations to copy for the elements of an outcome, the strongest last. */
  readonly copies = new Map<Outcome, Slot[]>();
  /** Declarations that cannot be made to win as they did. */
  readonly inexact = new Set<Slot>();
  readonly #copiedFamilies = new Set<string>();
  readonly #matters: (slot: Slot) => boolean;
  readonly #mayAdd: boolean;

  /** Unless it `mayAdd`, it only keeps an `!important` that the author wrote. */
  constructor(matters: (slot: Slot) => boolean, mayAdd: boolean) {
    this.#matters = matters;
    this.#mayAdd = mayAdd;
  }

  settle(outcomes: Outcome[]): void {
    const families = this.#copiedFamilies;
    for (let known = -1; known !== families.size;) {
      known = families.size;
      if (known > 0 && outcomes.some(({ hasAll }) => hasAll)) known = families.add('all').size;
      this.promoted.clear();
      this.raised.clear();
      for (let count = -1; count !== this.promoted.size;) {
        count = this.promoted.size;
        for (const outcome of outcomes) this.#promote(outcome);
      }
    }
    if (families.size > 0) for (const outcome of outcomes) this.#copy(outcome);
  }

  isChanged(slot: Slot): boolean {
    return slot.isInline
      ? this.raised.has(slot)
      : slot.entry!.canPromote && this.promoted.has(slot.declaration);
  }

  #levelOf(slot: Slot): number {
    const isImportant =
      slot.important || ((this.promoted.size > 0 || this.raised.size > 0) && this.isChanged(slot));
    return (slot.isInline ? INLINE : KEPT) + (isImportant ? KEPT_IMPORTANT : 0);
  }

  #isCopied({ declaration: { property } }: Slot): boolean {
    const families = this.#copiedFamilies;
    return (
      families.size > 0 && (families.has(property.family) || (families.has('all') && !property.isCustom))
    );
  }

  #promote({ slots }: Outcome): void {
    for (const weak of slots) {
      if (!weak.above) continue;
      const level = this.#levelOf(weak);
      if (level === KEPT || this.#isCopied(weak) || !this.#matters(weak)) continue;
      // Among themselves, the kept declarations that were important all along have not moved.
      const way = !weak.isInline && weak.important ? 'inlineAbove' : 'above';
      const isPromoted = !weak.isInline && !weak.important;
      for (let strong = weak[way]; strong; strong = strong[way]) {
        // A promoted one also stands for the weaker ones that stopped at it, whose values differ.
        const anyValue = isPromoted && !(strong.isInline && weak.isHidden);
        if (!(anyValue ? competes(strong, weak) : mustBeat(strong, weak))) continue;
        if (!this.#wins(strong, weak, level)) this.#strengthen(strong);
        // What is further up will have to beat that one in its turn, which keeps long chains linear.
        const isSameProperty = strong.declaration.property.name === weak.declaration.property.name;
        if (isSameProperty && !strong.isInline && this.isChanged(strong)) break;
      }
    }
  }

  #strengthen(slot: Slot): void {
    if (slot.isInline) {
      if (this.#mayAdd || slot.declaration.important) this.raised.add(slot);
    } else if (this.#mayAdd) {
      if (this.#levelOf(slot) === KEPT && slot.entry!.canPromote) this.promoted.add(slot.declaration);
      else this.#copiedFamilies.add(slot.declaration.property.family);
    }
  }

  #wins(strong: Slot, weak: Slot, weakLevel: number): boolean {
    const level = this.#levelOf(strong);
    if (level !== KEPT_IMPORTANT || weakLevel !== KEPT_IMPORTANT) return level >= weakLevel;
    return (
      (compareEntries(strong.entry!, weak.entry!, true) ||
        strong.declaration.start - weak.declaration.start) >= 0
    );
  }

  #copy(outcome: Outcome): void {
    /** The slots that would lose, each with whether it would to an important rule in a layer. */
    const losing = new Map<Slot, boolean>();
    const copies: Slot[] = [];
    for (const weak of outcome.slots) {
      if (!this.#isCopied(weak) || !this.#matters(weak)) continue;
      let level = this.#levelOf(weak);
      if (losing.has(weak)) {
        if (weak.isInline && (!someAbove(weak.above, isContender) || losing.get(weak))) {
          this.raised.add(weak);
          level = INLINE_IMPORTANT;
        } else if (weak.isInline || weak.entry!.canCopy) {
          copies.push(weak);
          level = COPIED;
        } else {
          this.inexact.add(weak);
        }
      }

      const isLayered = level === KEPT_IMPORTANT && weak.entry!.surroundings.isLayered;
      for (let strong = weak.above; strong; strong = strong.above) {
        if (!mustBeat(strong, weak) || this.#levelOf(strong) >= level) continue;
        if (level === INLINE_IMPORTANT && !strong.isInline) this.inexact.add(strong);
        else losing.set(strong, isLayered || losing.get(strong) === true);
      }
    }
    if (copies.length > 0) this.copies.set(outcome, copies);
  }
}

function competes(strong: Slot, weak: Slot): boolean {
  return !strong.isHidden && overlaps(strong.declaration.property, weak.declaration.property);
}

/** Of two declarations that say the same, either may win. */
function mustBeat(strong: Slot, weak: Slot): boolean {
  const { property, value } = strong.declaration;
  return (
    competes(strong, weak) &&
    (value !== weak.declaration.value || property.name !== weak.declaration.property.name)
  );
}

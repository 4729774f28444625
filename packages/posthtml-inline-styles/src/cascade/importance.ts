import type { Declaration } from '../css/declarations.js';
import { overlaps } from '../css/properties.js';
import type { Settings } from '../settings.js';
import { compareRules } from './indexed-rule.js';
import type { CascadedStyle } from './cascaded-style.js';
import { isPreservedRival, type CascadedValue, someAbove } from './cascaded-value.js';

// Where a declaration stands in the result's cascade.
const PRESERVED = 0;
const INLINE = 1;
const PRESERVED_IMPORTANT = 2;
const COPIED = 2.5;
const INLINE_IMPORTANT = 3;

/**
 * Restores the order of the cascade, which moving declarations into attributes upsets.
 *
 * Wherever a weaker declaration would now beat a stronger one, the stronger is made important: in its rule if it is
 * preserved, in the attribute if not. That reaches other elements, so it goes on until nothing changes. If two elements then
 * need different things of one rule, that family of properties starts again, with important copies of the
 * declarations that are aimed at just the elements that need them.
 */
export class Importance {
  /** Preserved declarations that become important where they stand. */
  readonly promoted = new Set<Declaration>();
  /** Inline declarations that become important. */
  readonly raised = new Set<CascadedValue>();
  /** The declarations to copy for the elements of a style, the strongest last. */
  readonly copies = new Map<CascadedStyle, CascadedValue[]>();
  /** Declarations that cannot be made to win as they did. */
  readonly inexact = new Set<CascadedValue>();
  readonly #copiedFamilies = new Set<string>();
  readonly #matters: (cascaded: CascadedValue) => boolean;
  readonly #mayAdd: boolean;
  readonly #writesLiterals: boolean;

  /** Without `promoteImportant`, it only keeps an `!important` that the author wrote. */
  constructor(matters: (cascaded: CascadedValue) => boolean, { promoteImportant, clients }: Settings) {
    this.#matters = matters;
    this.#mayAdd = promoteImportant;
    this.#writesLiterals = Boolean(clients);
  }

  settle(cascadedStyles: CascadedStyle[]): void {
    const families = this.#copiedFamilies;
    for (let known = -1; known !== families.size;) {
      known = families.size;
      if (known > 0 && cascadedStyles.some(({ hasAll }) => hasAll)) known = families.add('all').size;
      this.promoted.clear();
      this.raised.clear();
      for (let count = -1; count !== this.promoted.size;) {
        count = this.promoted.size;
        for (const style of cascadedStyles) this.#promote(style);
      }
    }
    if (families.size > 0) for (const style of cascadedStyles) this.#copy(style);
  }

  isChanged(cascaded: CascadedValue): boolean {
    return cascaded.isInline
      ? this.raised.has(cascaded)
      : cascaded.rule!.canPromote && this.promoted.has(cascaded.declaration);
  }

  #levelOf(cascaded: CascadedValue): number {
    const isImportant =
      cascaded.important || ((this.promoted.size > 0 || this.raised.size > 0) && this.isChanged(cascaded));
    return (cascaded.isInline ? INLINE : PRESERVED) + (isImportant ? PRESERVED_IMPORTANT : 0);
  }

  #isCopied({ declaration: { property } }: CascadedValue): boolean {
    const families = this.#copiedFamilies;
    return (
      families.size > 0 && (families.has(property.family) || (families.has('all') && !property.isCustom))
    );
  }

  #promote({ values }: CascadedStyle): void {
    for (const weak of values) {
      if (!weak.above) continue;
      const level = this.#levelOf(weak);
      if (level === PRESERVED || this.#isCopied(weak) || !this.#matters(weak)) continue;
      // Among themselves, the preserved declarations that were important all along have not moved.
      const onlyInline = !weak.isInline && weak.important;
      const isPromoted = !weak.isInline && !weak.important;
      for (let strong = nextAbove(weak, onlyInline); strong; strong = nextAbove(strong, onlyInline)) {
        // A promoted one also stands for the weaker ones that stopped at it, whose values differ.
        const anyValue = isPromoted && !(strong.isInline && weak.isHidden);
        if (!(anyValue ? competes(strong, weak) : this.#mustBeat(strong, weak))) continue;
        if (!this.#wins(strong, weak, level)) this.#strengthen(strong);
        // What is further up will have to beat that one in its turn, which keeps long chains linear.
        const isSameProperty = strong.declaration.property.name === weak.declaration.property.name;
        if (isSameProperty && !strong.isInline && this.isChanged(strong)) break;
      }
    }
  }

  /** Of two declarations that say the same, either may win, unless `clients` gives each its own variables' values. */
  #mustBeat(strong: CascadedValue, weak: CascadedValue): boolean {
    const { property, value, usesVariables } = strong.declaration;
    return (
      competes(strong, weak) &&
      (value !== weak.declaration.value ||
        property.name !== weak.property.name ||
        (usesVariables && this.#writesLiterals && strong.declaration !== weak.declaration))
    );
  }

  #strengthen(cascaded: CascadedValue): void {
    if (cascaded.isInline) {
      if (this.#mayAdd || cascaded.declaration.important) this.raised.add(cascaded);
    } else if (this.#mayAdd) {
      if (this.#levelOf(cascaded) === PRESERVED && cascaded.rule!.canPromote) {
        this.promoted.add(cascaded.declaration);
      } else {
        this.#copiedFamilies.add(cascaded.declaration.property.family);
      }
    }
  }

  #wins(strong: CascadedValue, weak: CascadedValue, weakLevel: number): boolean {
    const level = this.#levelOf(strong);
    if (level !== PRESERVED_IMPORTANT || weakLevel !== PRESERVED_IMPORTANT) return level >= weakLevel;
    return (
      (compareRules(strong.rule!, weak.rule!, true) || strong.declaration.start - weak.declaration.start) >= 0
    );
  }

  #copy(style: CascadedStyle): void {
    /** The values that would lose, each with whether it would to an important rule in a layer. */
    const losing = new Map<CascadedValue, boolean>();
    const copies: CascadedValue[] = [];
    for (const weak of style.values) {
      if (!this.#isCopied(weak) || !this.#matters(weak)) continue;
      let level = this.#levelOf(weak);
      if (losing.has(weak)) {
        if (weak.isInline && (!someAbove(weak.above, isPreservedRival) || losing.get(weak))) {
          this.raised.add(weak);
          level = INLINE_IMPORTANT;
        } else if (weak.isInline || weak.rule!.canCopy) {
          copies.push(weak);
          level = COPIED;
        } else {
          this.inexact.add(weak);
        }
      }

      const isLayered = level === PRESERVED_IMPORTANT && weak.rule!.context.isLayered;
      for (let strong = weak.above; strong; strong = strong.above) {
        if (!this.#mustBeat(strong, weak) || this.#levelOf(strong) >= level) continue;
        if (level === INLINE_IMPORTANT && !strong.isInline) this.inexact.add(strong);
        else losing.set(strong, isLayered || losing.get(strong) === true);
      }
    }
    if (copies.length > 0) this.copies.set(style, copies);
  }
}

function nextAbove(cascaded: CascadedValue, onlyInline: boolean): CascadedValue | undefined {
  return onlyInline ? cascaded.inlineAbove : cascaded.above;
}

function competes(strong: CascadedValue, weak: CascadedValue): boolean {
  return !strong.isHidden && overlaps(strong.declaration.property, weak.declaration.property);
}

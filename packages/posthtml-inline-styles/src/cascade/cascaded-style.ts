import { overlaps, type Property, propertyNamed } from '../css/properties.js';
import { hasGrammar, supportOf, UNKNOWN } from '../css/values.js';
import type { InlineStyle } from '../output/inline-style.js';
import type { Settings } from '../settings.js';
import type { DeclaredValue } from './matched-rules.js';
import {
  firstInline,
  isPreservedRival,
  isOverridden,
  type CascadedValue,
  someAbove,
} from './cascaded-value.js';
import type { DeclaredStyle } from './declared-style.js';
import { preservedValueOf } from './preserved-variables.js';
import { variablesNamedIn, withLiteralFallbacks } from './substitution.js';
import type { VariableScope } from './variables.js';

const ANIMATION = propertyNamed('animation').family;

/** An element's cascaded values: its declared ones without those that are overridden, with variables substituted. */
export class CascadedStyle {
  readonly declaredStyle: DeclaredStyle;
  /** The strongest comes last. */
  readonly values: CascadedValue[] = [];
  /** The variables that its attribute still reads. */
  readonly reads: string[] = [];
  hasPreserved = false;
  hasCustom = false;
  hasAll = false;
  isAnimated = false;
  /** The element's own attribute can stand as written, after the rest. */
  readonly keepsOwn: boolean;
  /** What was written for it the last time. */
  written: InlineStyle | undefined;
  /** The important copies that it last needed, their substituted values, and their rules. */
  copied: { values: CascadedValue[]; texts: (string | undefined)[]; rules: string } | undefined;
  /** The last round of the cascade that met it. */
  round = 0;
  readonly #settings: Settings;
  readonly #scope: VariableScope;
  #preservedValues: string[] | undefined;
  /** The `revert-layer` declarations met so far. */
  #reverts: DeclaredValue[] | undefined;

  constructor(declaredStyle: DeclaredStyle, scope: VariableScope, settings: Settings, isBare: boolean) {
    this.declaredStyle = declaredStyle;
    this.#settings = settings;
    this.#scope = scope;
    const { declaredValues } = declaredStyle;
    for (const { declaration } of declaredValues) {
      const { property } = declaration;
      this.hasAll ||= property.name === 'all';
      this.isAnimated ||= property.family === ANIMATION;
    }

    // Among a few values, looking back costs less than a map.
    const weakest = declaredValues.length > 40 || this.hasAll ? new Map<string, CascadedValue>() : undefined;
    const excluded = settings.excludedProperties;
    let ownCount = 0;
    let familyBits = 0;
    for (let index = declaredValues.length - 1; index >= 0; index--) {
      const declared = declaredValues[index];
      const { declaration, rule } = declared;
      const family = this.hasAll && !declaration.property.isCustom ? 'all' : declaration.property.family;
      const familyBit = this.hasAll ? 1 : declaration.property.familyBit;
      let above: CascadedValue | undefined;
      if (familyBits & familyBit) above = weakest ? weakest.get(family) : lastOfFamily(this.values, family);
      familyBits |= familyBit;
      const inlines =
        !rule || (rule.inlines && !isBare && !(excluded.size > 0 && excluded.has(declaration.property.name)));
      let cascaded = above;
      if (inlines && this.#matters(declared, above)) {
        cascaded = this.#addInline(declared, above);
        if (!rule) ownCount++;
      }
      if (rule?.isPreserved) cascaded = this.#addPreserved(declared, cascaded, inlines);
      if (cascaded !== above) weakest?.set(family, cascaded!);
    }
    this.values.reverse();
    this.keepsOwn =
      declaredStyle.isSealed ||
      (ownCount === declaredStyle.ownDeclarations.length &&
        (ownCount === 0 || this.values.every(standsAsWritten)));
  }

  #matters(declared: DeclaredValue, above: CascadedValue | undefined): boolean {
    const { declaration, rule } = declared;
    if (declaration.value.length === 12 && declaration.value.toLowerCase() === 'revert-layer') {
      (this.#reverts ??= []).push(declared);
      return false;
    }
    if (this.#reverts?.some((revert) => reverts(revert, declared))) return false;
    if (!above) return true;
    if (this.#settings.inlineDuplicateProperties) {
      return !someAbove(above, (cascaded) => cascaded.isInline && cascaded.declaration === declaration);
    }
    if (!rule && this.declaredStyle.isSealed) return true;
    const isSubstituted =
      declaration.usesVariables && !declaration.property.isCustom && this.#settings.resolveCSSVariables;
    const value = isSubstituted
      ? (this.#scope.substitute(declaration, this.#settings.limits).value ?? 'unset')
      : declaration.value;
    return !isOverridden(declaration, rule, above, value);
  }

  #addInline(
    { declaration, rule }: DeclaredValue,
    above: CascadedValue | undefined,
  ): CascadedValue | undefined {
    const { preserveImportant, resolveCSSVariables, promoteImportant } = this.#settings;
    const { property, value } = declaration;
    const { isSealed } = this.declaredStyle;
    // An important declaration outranks an animation. A preserved rule that has to beat it needs it not to be.
    const staysImportant =
      declaration.important &&
      (!rule ||
        isSealed ||
        ((preserveImportant || this.isAnimated) &&
          !(promoteImportant && someAbove(above, isPreservedRival))));
    const cascaded: CascadedValue = {
      declaration,
      rule,
      property,
      isInline: true,
      value,
      fallback: undefined,
      important: staysImportant,
      hasPlainCopy: staysImportant && rule !== undefined && !preserveImportant,
      isHidden: false,
      above,
      inlineAbove: firstInline(above),
    };
    this.hasCustom ||= property.isCustom;
    if (declaration.usesVariables && !property.isCustom) {
      if (resolveCSSVariables && (rule || !isSealed)) this.#resolve(cascaded);
      // A stylesheet that stays whole meets its own work when the result is inlined again.
      if (rule?.isPreserved && someAbove(above, (own) => !own.rule && says(own, property, cascaded.value))) {
        return above;
      }
      if (cascaded.value.includes('--')) this.reads.push(...variablesNamedIn(cascaded.value));
    } else if (property.isCustom) {
      if (!rule && !isSealed) this.resolveCustom(cascaded);
    } else if (property.name === '') {
      this.reads.push(...variablesNamedIn(value));
    }
    // The fallback is there already, as it is in a result that is inlined again.
    if (
      !rule &&
      above?.fallback === value &&
      !above.rule &&
      above.declaration.property.name === property.name &&
      above.important === cascaded.important
    ) {
      above.fallback = undefined;
    }
    this.values.push(cascaded);
    return cascaded;
  }

  #addPreserved(
    { declaration, rule }: DeclaredValue,
    above: CascadedValue | undefined,
    isInlinedToo: boolean,
  ): CascadedValue {
    const isHidden = isInlinedToo || (above !== undefined && isOverridden(declaration, rule, above));
    const { property, value, important } = declaration;
    const cascaded: CascadedValue = {
      declaration,
      rule,
      property,
      isInline: false,
      value,
      fallback: undefined,
      important,
      hasPlainCopy: false,
      isHidden,
      above,
      inlineAbove: firstInline(above),
    };
    this.hasPreserved = true;
    this.values.push(cascaded);
    return cascaded;
  }

  /** Substitutes in a custom property's value. Few are ever written, so this waits until one is. */
  resolveCustom(cascaded: CascadedValue): void {
    const { value, usesVariables } = cascaded.declaration;
    const { limits, resolveCSSVariables } = this.#settings;
    if (!usesVariables || !resolveCSSVariables || cascaded.value !== value) return;
    // In a cycle, a fallback would count as one more reference or hide one.
    if (this.#scope.isCyclic(cascaded.property.name)) return;
    // `initial` means invalid only as the whole value, and only without an `@property` that says otherwise.
    const canSayInvalid =
      /^var\([^(),]*\)$/i.test(value) && !this.#scope.hasInitialValue(cascaded.property.name);
    const invalid = canSayInvalid ? 'initial' : undefined;
    cascaded.value = withLiteralFallbacks(cascaded.declaration, this.#scope.lookUp, limits, invalid);
  }

  /** For each of `matched.variableReaders`, its value with the variables that nothing changes here substituted. */
  get preservedValues(): string[] {
    return (this.#preservedValues ??= this.declaredStyle.matched.variableReaders.map((reader) =>
      preservedValueOf(reader, this.declaredStyle, this.#scope, this.#settings),
    ));
  }

  #resolve(cascaded: CascadedValue): void {
    const { limits, codeBlocks } = this.#settings;
    const { lookUp } = this.#scope;
    const { name } = cascaded.declaration.property;
    const computed = this.#scope.substitute(cascaded.declaration, limits);
    const { value, isLive } = computed;
    if (isLive) {
      cascaded.fallback = value || undefined;
      cascaded.value = withLiteralFallbacks(cascaded.declaration, lookUp, limits, 'unset');
      return;
    }
    cascaded.value = value || 'unset';
    if (!value) return;
    // A value that turns out invalid acts as `unset`, where written out it would be skipped.
    const mayBeInvalid =
      (computed.support ??= supportOf(name, value)) === UNKNOWN &&
      (hasGrammar(name) ||
        this.declaredStyle.declaredValues.some((other) => couldShowThrough(other, cascaded)));
    if (mayBeInvalid && !codeBlocks.occursIn(value)) cascaded.fallback = 'unset';
  }
}

function lastOfFamily(values: CascadedValue[], family: string): CascadedValue | undefined {
  for (let index = values.length - 1; index >= 0; index--) {
    if (values[index].property.family === family) return values[index];
  }
  return undefined;
}

/** False for a declaration of the element's own that has changed, or that one from a stylesheet has to follow. */
function standsAsWritten({ rule, declaration, value, fallback, above }: CascadedValue): boolean {
  if (rule) return true;
  return (
    value === declaration.value &&
    fallback === undefined &&
    !someAbove(
      above,
      (cascaded) =>
        cascaded.isInline &&
        cascaded.rule !== undefined &&
        overlaps(cascaded.declaration.property, declaration.property),
    )
  );
}

function says({ declaration }: CascadedValue, { name }: Property, value: string): boolean {
  return declaration.property.name === name && declaration.value === value;
}

function couldShowThrough(
  { declaration, rule }: DeclaredValue,
  { declaration: own }: CascadedValue,
): boolean {
  const isDropped = declaration.property.name === own.property.name && !rule?.isPreserved;
  return declaration !== own && !isDropped && overlaps(declaration.property, own.property);
}

function reverts({ declaration, rule }: DeclaredValue, weaker: DeclaredValue): boolean {
  const { property } = weaker.declaration;
  return (
    rule?.context.layer === weaker.rule?.context.layer &&
    overlaps(declaration.property, property) &&
    (declaration.property.name === 'all' || (property.reach & ~declaration.property.reach) === 0)
  );
}

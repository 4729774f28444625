import { escapeAttribute } from '@inlinery/html';
import type { Outcome } from '../cascade/outcome.js';
import type { Slot } from '../cascade/slot.js';
import type { Styling } from '../cascade/styling.js';
import { overlaps } from '../css/properties.js';
import type { Settings } from '../settings.js';

const MARKUP = /[&"<>]/;

/** The raw value of the `style` attribute. It is the element's own where there is nothing to change. */
export function styleAttributeOf(outcome: Outcome, styling: Styling, settings: Settings): string {
  const { raised } = styling.importance;
  const varies =
    outcome.hasCustom ||
    (outcome.hasKept && raised.size > 0 && outcome.slots.some((slot) => raised.has(slot)));
  return varies
    ? compose(outcome, styling, settings)
    : (outcome.text ??= compose(outcome, styling, settings));
}

function compose(outcome: Outcome, styling: Styling, settings: Settings): string {
  const { slots, style, keepsOwn } = outcome;
  const { raised } = styling.importance;
  const { compact } = settings;
  const ownStands =
    keepsOwn &&
    (style.isSealed || raised.size === 0 || !slots.some((slot) => !slot.entry && raised.has(slot)));
  if (style.ownCount > 0 && slots.some(isImportantRule) && saysItAlready(outcome, styling)) return style.own;
  let text = '';

  for (const slot of slots) {
    if (!slot.isInline) continue;
    const isRaised = raised.size > 0 && raised.has(slot);
    if (slot.entry ? !styling.isWritten(slot) : ownStands && !isRaised) continue;

    if (text !== '') text += compact ? ';' : '; ';
    text += declarationText(slot, slot.important || isRaised, compact);
  }
  if (text === '') return ownStands ? style.own : '';
  const escaped = escapeStyle(text, settings);
  const own = ownStands ? style.own.trimStart() : '';
  if (compact) return own === '' ? escaped : `${escaped};${own}`;
  return own === '' ? `${escaped};` : `${escaped}; ${own}`;
}

/** Whether the own attribute differs only in an order that cannot matter, as it does in a result that is inlined again. */
function saysItAlready({ slots, style }: Outcome, { importance, isWritten }: Styling): boolean {
  const own = style.candidates.filter(({ entry }) => !entry).map(({ declaration }) => declaration);
  for (const slot of slots) {
    if (!slot.isInline || (slot.entry && !isWritten(slot))) continue;
    const { property } = slot.declaration;
    const isImportant = slot.important || importance.raised.has(slot);
    for (const value of [slot.fallback ?? [], slot.value].flat()) {
      const index = own.findIndex((one) => one.important === isImportant && overlaps(one.property, property));
      if (own[index]?.property.name !== property.name || own[index].value !== value) return false;
      own.splice(index, 1);
    }
  }
  return own.length === 0;
}

export function declarationText(
  { declaration, value, fallback }: Slot,
  important: boolean,
  compact: boolean,
): string {
  const { name } = declaration.property;
  if (name === '') return value.replace(/;$/, '');
  const head =
    (declaration.property.isCustom ? escapeName(name) : name) + (compact && value !== '' ? ':' : ': ');
  const tail = !important ? '' : compact ? '!important' : ' !important';
  const text = head + value + tail;
  return fallback === undefined ? text : head + fallback + tail + (compact ? ';' : '; ') + text;
}

function escapeName(name: string): string {
  return name.replace(/[^-\w\x80-\uffff]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `);
}

/** Template code is for the template engine, which reads it before any entity is decoded. */
export function escapeStyle(text: string, { codeBlocks, xmlMode }: Settings): string {
  if (!MARKUP.test(text)) return text;
  return codeBlocks.mapText(text, (part) =>
    xmlMode ? escapeAttribute(part).replaceAll('<', '&lt;') : escapeAttribute(part),
  );
}

/** Only these are written after what the element has already. */
function isImportantRule({ isInline, entry, declaration }: Slot): boolean {
  return isInline && entry !== undefined && declaration.important;
}

import { findUrls } from '@inlinery/core';
import { attributeKey, type Node } from '@inlinery/html';
import type { Outcome } from '../cascade/outcome.js';
import { usualValueOf } from '../cascade/slot.js';
import { NAMED_COLORS } from '../css/named-colors.js';
import { supportOf, UNIVERSAL } from '../css/values.js';
import type { Element } from '../document/element.js';
import type { Settings } from '../settings.js';
import { escapeStyle } from './style-attribute.js';

/** An attribute that says what an inlined declaration does, for clients that read attributes only. */
export interface DerivedAttribute {
  name: string;
  /** Escaped. */
  value: string;
  /** The elements that the options want it on. */
  elements: ReadonlySet<string>;
}

type Conversion = (css: string) => string | undefined;

const oneOf =
  (pattern: RegExp): Conversion =>
  (css) =>
    pattern.exec(css)?.[0].toLowerCase();

function dimension(css: string): string | undefined {
  const [, number, unit] = /^(\d*\.?\d+)(px|%)$/i.exec(css) ?? [];
  if (unit === undefined) return css === '0' ? css : undefined;
  return unit === '%' ? css : String(Math.round(Number(number)));
}

function legacyColor(css: string): string | undefined {
  if (/^#(?:[\da-f]{3}){1,2}$/i.test(css) || NAMED_COLORS.has(css.toLowerCase())) return css;
  const channels = /^rgb\( ?(\d+)(, ?| )(\d+)\2(\d+) ?\)$/i.exec(css);
  if (!channels) return undefined;
  const hex = [1, 3, 4].map((group) => Math.min(Number(channels[group]), 255).toString(16).padStart(2, '0'));
  return `#${hex.join('')}`;
}

function imageUrl(css: string): string | undefined {
  const { urls } = findUrls(css);
  const isAlone = urls.length === 1 && /^url\(/i.test(css) && /^['"]? ?\)$/.test(css.slice(urls[0].valueEnd));
  // A second copy of an embedded image would cost too much.
  return isAlone && !/^data:/i.test(urls[0].url) ? urls[0].url : undefined;
}

/** The legal values of the attributes that HTML knows. Others take the value as it is. */
const CONVERSIONS = new Map<string, Conversion>([
  ['width', dimension],
  ['height', dimension],
  ['bgcolor', legacyColor],
  ['background', imageUrl],
  ['align', oneOf(/^(?:left|center|right|justify)$/i)],
  ['valign', oneOf(/^(?:top|middle|bottom|baseline)$/i)],
]);

function isLegal({ name, value }: DerivedAttribute, element: string): boolean {
  // On a table `align` floats it, and on a caption it names a side.
  if (name === 'align' || name === 'valign') {
    return element !== 'table' && element !== 'caption' && element !== 'img';
  }
  if (name !== 'width' && name !== 'height') return true;
  return element === 'img' ? !value.endsWith('%') : Number.parseFloat(value) !== 0;
}

/** The value of the strongest declaration that has one in legal form. The declaration itself outranks the attribute. */
function convert({ slots }: Outcome, property: string, conversion: Conversion): string | undefined {
  for (let index = slots.length - 1; index >= 0; index--) {
    const slot = slots[index];
    if (!slot.isInline || slot.declaration.property.name !== property) continue;
    const css = usualValueOf(slot);
    const value = conversion(css);
    if (value !== undefined || supportOf(property, css) === UNIVERSAL) return value;
  }
  return undefined;
}

function derive(outcome: Outcome, settings: Settings): DerivedAttribute[] {
  const derived: DerivedAttribute[] = [];
  const add = (property: string, name: string, elements: ReadonlySet<string>): void => {
    const value = convert(outcome, property, CONVERSIONS.get(name) ?? String);
    if (value !== undefined) derived.push({ name, value: escapeStyle(value, settings), elements });
  };
  if (settings.applyWidthAttributes) add('width', 'width', settings.widthElements);
  if (settings.applyHeightAttributes) add('height', 'height', settings.heightElements);
  if (settings.applyAttributesTableElements) {
    for (const property in settings.styleToAttribute) {
      add(property, settings.styleToAttribute[property], settings.tableElements);
    }
  }
  return derived;
}

/** Adds the attributes that an element lacks, but none that a kept selector tests, or on which its conditional styles differ. */
export function addDerivedAttributes(
  element: Element,
  outcome: Outcome,
  settings: Settings,
  tested: ReadonlySet<string>,
  alternatives: Outcome[],
): void {
  if (outcome.derived?.length === 0) return;
  const { name } = element;
  const node = element.node!;
  if (
    !settings.tableElements.has(name) &&
    !settings.widthElements.has(name) &&
    !settings.heightElements.has(name)
  ) {
    return;
  }
  const wanted = (outcome.derived ??= derive(outcome, settings));
  if (wanted.length === 0) return;
  const hadRatio = name === 'img' && hasBothDimensions(node);
  const ratioSlots =
    name === 'img' ? outcome.slots.filter((slot) => slot.declaration.property.name === 'aspect-ratio') : [];
  if (ratioSlots.some(({ isInline }) => !isInline)) return;

  for (const attribute of wanted) {
    if (!attribute.elements.has(name) || !isLegal(attribute, name) || tested.has(attribute.name)) continue;
    if (alternatives.length > 0 && !alternatives.every((other) => agrees(other, attribute, settings))) {
      continue;
    }
    if (attributeKey(node, attribute.name) === undefined) {
      (node.attrs ??= {})[attribute.name] = attribute.value;
    }
  }

  // Together, the two attributes give an image a ratio that it did not have.
  if (name === 'img' && !hadRatio && ratioSlots.length === 0 && hasBothDimensions(node)) {
    for (const key of element.stylePlaces?.map((place) => place.key) ?? [attributeKey(node, 'style')!]) {
      node.attrs![key] =
        (settings.compact ? 'aspect-ratio:auto;' : 'aspect-ratio: auto; ') + node.attrs![key];
    }
  }
}

function agrees(outcome: Outcome, { name, value }: DerivedAttribute, settings: Settings): boolean {
  return (outcome.derived ??= derive(outcome, settings)).some(
    (own) => own.name === name && own.value === value,
  );
}

function hasBothDimensions(node: Node): boolean {
  return ['width', 'height'].every((name) =>
    /^\s*\d[^%]*$/.test(String(node.attrs?.[attributeKey(node, name) ?? name])),
  );
}

/** `applyTableAttributes`: the resets that mail tables usually carry. */
export function addTableAttributes(node: Node, outcome: Outcome | undefined): void {
  const spacing =
    outcome && convert(outcome, 'border-spacing', (css) => (css.endsWith('%') ? undefined : dimension(css)));
  for (const [name, value] of [
    ['border', '0'],
    ['cellpadding', '0'],
    ['cellspacing', spacing ?? '0'],
  ]) {
    if (attributeKey(node, name) === undefined) (node.attrs ??= {})[name] = value;
  }
}

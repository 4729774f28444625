import { findUrls } from '@inlinery/core';
import { attributeKey, type Node } from '@inlinery/html';
import { appended } from '../appended.js';
import type { CascadedStyle } from '../cascade/cascaded-style.js';
import type { CascadedValue } from '../cascade/cascaded-value.js';
import { NAMED_COLORS } from '../css/named-colors.js';
import { type Property, propertyNamed } from '../css/properties.js';
import { supportOf, UNIVERSAL } from '../css/values.js';
import type { Element } from '../document/element.js';
import type { Email } from '../email.js';
import type { Settings } from '../settings.js';
import { escapeStyle, type InlineDeclaration, type InlineStyle } from './inline-style.js';

/** An attribute that says what an inlined declaration does, for clients that read attributes only. */
export interface DerivedAttribute {
  name: string;
  /** Escaped. */
  value: string;
}

type Conversion = (css: string) => string | undefined;

const NONE: readonly DerivedAttribute[] = [];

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

function isLegal(name: string, value: string, element: string): boolean {
  // On a table `align` floats it, and on a caption it names a side.
  if (name === 'align' || name === 'valign') {
    return element !== 'table' && element !== 'caption' && element !== 'img';
  }
  if (name !== 'width' && name !== 'height') return true;
  return element === 'img' ? !value.endsWith('%') : Number.parseFloat(value) !== 0;
}

/** The value of the strongest declaration that has one in legal form. The declaration itself outranks the attribute. */
function convert(
  declarations: readonly InlineDeclaration[],
  name: string,
  conversion: Conversion,
): string | undefined {
  let named: InlineDeclaration[] | undefined;
  for (const declaration of declarations) {
    if (declaration.property.name === name) named = appended(named, declaration);
  }
  if (!named) return undefined;
  if (named.length > 1) named.sort((a, b) => Number(a.important) - Number(b.important));
  for (let index = named.length - 1; index >= 0; index--) {
    const css = named[index].value;
    // Its literal form stands before it.
    if (index > 0 && css.includes('var(')) continue;
    const value = conversion(css);
    if (value !== undefined || supportOf(name, css) === UNIVERSAL) return value;
  }
  return undefined;
}

/** An attribute that the options derive from a property, on some elements. */
export interface Derivation {
  property: Property;
  name: string;
  elements: ReadonlySet<string>;
  conversion: Conversion;
}

export function derivationsOf(settings: Settings): Derivation[] {
  const derivations: Derivation[] = [];
  const add = (property: string, name: string, elements: ReadonlySet<string>): void => {
    const conversion = CONVERSIONS.get(name) ?? String;
    derivations.push({ property: propertyNamed(property), name, elements, conversion });
  };
  if (settings.applyWidthAttributes) add('width', 'width', settings.widthElements);
  if (settings.applyHeightAttributes) add('height', 'height', settings.heightElements);
  if (settings.applyAttributesTableElements) {
    for (const property in settings.styleToAttribute) {
      add(property, settings.styleToAttribute[property], settings.tableElements);
    }
  }
  return derivations;
}

function derive(
  { declarations }: InlineStyle,
  element: string,
  { derivations, settings }: Email,
): readonly DerivedAttribute[] {
  let familyBits = 0;
  for (const { property } of declarations) familyBits |= property.familyBit;
  let derived: DerivedAttribute[] | undefined;
  for (const { property, name, elements, conversion } of derivations) {
    if (!(familyBits & property.familyBit) || !elements.has(element)) continue;
    const value = convert(declarations, property.name, conversion);
    if (value !== undefined && isLegal(name, value, element)) {
      derived = appended(derived, { name, value: escapeStyle(value, settings) });
    }
  }
  return derived ?? NONE;
}

/** Adds the attributes that an element lacks, but none that a preserved selector tests, or on which its conditional styles differ. */
export function addDerivedAttributes(
  element: Element,
  style: CascadedStyle,
  inline: InlineStyle,
  email: Email,
  alternatives: InlineStyle[],
): void {
  const { name } = element;
  if (inline.derivedFor !== name) {
    inline.derivedFor = name;
    inline.derived = derive(inline, name, email);
  }
  const wanted = inline.derived;
  if (wanted.length === 0) return;
  const node = element.node!;
  const ratios = name === 'img' ? style.values.filter(isRatio) : undefined;
  if (ratios?.some(({ isInline }) => !isInline)) return;
  const lacksRatio = ratios?.length === 0 && !hasBothDimensions(node);

  for (const attribute of wanted) {
    if (email.cascade.testedAttributes.has(attribute.name)) continue;
    if (alternatives.length > 0 && !allAgree(alternatives, attribute, name, email)) {
      continue;
    }
    if (attributeKey(node, attribute.name) === undefined) {
      (node.attrs ??= {})[attribute.name] = attribute.value;
    }
  }

  // Together, the two attributes give an image a ratio that it did not have.
  if (lacksRatio && hasBothDimensions(node)) {
    for (const key of element.styleSites?.map((site) => site.key) ?? [attributeKey(node, 'style')!]) {
      node.attrs![key] =
        (email.settings.compact ? 'aspect-ratio:auto;' : 'aspect-ratio: auto; ') + node.attrs![key];
    }
  }
}

function isRatio({ property }: CascadedValue): boolean {
  return property.name === 'aspect-ratio';
}

function allAgree(
  styles: InlineStyle[],
  { name, value }: DerivedAttribute,
  element: string,
  email: Email,
): boolean {
  return styles.every((style) =>
    derive(style, element, email).some((own) => own.name === name && own.value === value),
  );
}

function hasBothDimensions(node: Node): boolean {
  return ['width', 'height'].every((name) =>
    /^\s*\d[^%]*$/.test(String(node.attrs?.[attributeKey(node, name) ?? name])),
  );
}

/** `applyTableAttributes`: the resets that email tables usually carry. */
export function addTableAttributes(node: Node, declarations: readonly InlineDeclaration[]): void {
  const spacing = convert(declarations, 'border-spacing', (css) =>
    css.endsWith('%') ? undefined : dimension(css),
  );
  for (const [name, value] of [
    ['border', '0'],
    ['cellpadding', '0'],
    ['cellspacing', spacing ?? '0'],
  ]) {
    if (attributeKey(node, name) === undefined) (node.attrs ??= {})[name] = value;
  }
}

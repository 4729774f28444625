import { charCodeAt } from './scanner.js';

/** Which longhands a property stands for, as bits within its family. */
export interface Property {
  /** In lower case, unless it is a custom property. Empty for template code in place of declarations. */
  name: string;
  isCustom: boolean;
  /** Only properties of one family can override each other, `all` aside. */
  family: string;
  /** The same for all of a family, and seldom for two. A set of them tells cheaply that a family is absent. */
  familyBit: number;
  /** What it always sets. 0 where browsers differ. */
  sets: number;
  /** What it may set: a logical property stands for one physical side or another. */
  reach: number;
  /** What stands between the value before and its own in an attribute, once that has been written. */
  prefix: string | undefined;
}

const SIDES = ['top', 'right', 'bottom', 'left'];
const ENDS = ['block-start', 'block-end', 'inline-start', 'inline-end'];

/** `spell('a-%', 'b c')` is `a-b a-c`. */
function spell(pattern: string, words: string | string[]): string[] {
  return (typeof words === 'string' ? words.split(/\s+/) : words).map((word) => pattern.replace('%', word));
}

/** Shorthands with what they set or reset. A shorthand comes after any that it names. */
const SHORTHANDS: Record<string, string[]> = {
  'animation-range': spell('animation-range-%', 'start end'),
  animation: spell(
    'animation-%',
    'name duration timing-function delay iteration-count direction fill-mode play-state timeline range',
  ),
  'background-position': spell('background-position-%', 'x y'),
  background: spell('background-%', 'color image position size repeat attachment origin clip'),
  'border-image': spell('border-image-%', 'source slice width outset repeat'),
  'border-radius': spell('border-%-radius', 'top-left top-right bottom-right bottom-left'),
  'border-spacing': spell('-webkit-border-%-spacing', 'horizontal vertical'),
  'column-rule': spell('column-rule-%', 'width style color'),
  columns: spell('column-%', 'width count height wrap'),
  'contain-intrinsic-size': spell('contain-intrinsic-%', 'width height'),
  container: spell('container-%', 'name type'),
  'corner-shape': spell('corner-%-shape', 'top-left top-right bottom-right bottom-left'),
  flex: spell('flex-%', 'grow shrink basis'),
  'flex-flow': spell('flex-%', 'direction wrap'),
  'font-synthesis': spell('font-synthesis-%', 'weight style small-caps'),
  'font-variant': spell('font-variant-%', 'caps ligatures numeric east-asian alternates position emoji'),
  font: [
    'line-height',
    ...spell('font-%', 'style variant weight stretch size family size-adjust kerning optical-sizing'),
    ...spell('font-%', 'feature-settings variation-settings language-override'),
  ],
  gap: spell('%-gap', 'row column'),
  'grid-template': spell('grid-template-%', 'rows columns areas'),
  grid: spell('grid-%', 'template auto-rows auto-columns auto-flow'),
  'grid-row': spell('grid-row-%', 'start end'),
  'grid-column': spell('grid-column-%', 'start end'),
  'grid-area': spell('grid-%', 'row column'),
  'list-style': spell('list-style-%', 'type position image'),
  marker: spell('marker-%', 'start mid end'),
  'mask-position': spell('mask-position-%', 'x y'),
  mask: spell('mask-%', 'image mode position size repeat origin clip composite'),
  offset: spell('offset-%', 'position path distance rotate anchor'),
  outline: spell('outline-%', 'width style color'),
  overflow: spell('overflow-%', 'x y'),
  'overscroll-behavior': spell('overscroll-behavior-%', 'x y'),
  'place-content': spell('%-content', 'align justify'),
  'place-items': spell('%-items', 'align justify'),
  'place-self': spell('%-self', 'align justify'),
  'position-try': spell('position-try-%', 'order fallbacks'),
  'scroll-timeline': spell('scroll-timeline-%', 'name axis'),
  'text-box': spell('text-box-%', 'trim edge'),
  'text-decoration': spell('text-decoration-%', 'line style color thickness'),
  'text-emphasis': spell('text-emphasis-%', 'style color'),
  'text-wrap': spell('text-wrap-%', 'mode style'),
  'white-space': ['white-space-collapse', 'text-wrap-mode'],
  transition: spell('transition-%', 'property duration timing-function delay behavior'),
  'view-timeline': spell('view-timeline-%', 'name axis inset'),
  '-webkit-text-stroke': spell('-webkit-text-stroke-%', 'width color'),
};

/** Properties that stand for some of these others, depending on the writing mode or the browser. */
const ALIASES: Record<string, string[]> = {
  'word-wrap': ['overflow-wrap'],
  'grid-gap': ['gap'],
  'grid-row-gap': ['row-gap'],
  'grid-column-gap': ['column-gap'],
  'overflow-block': ['overflow'],
  'overflow-inline': ['overflow'],
};

for (const place of ['before', 'after', 'inside']) {
  ALIASES[`page-break-${place}`] = ALIASES[`column-break-${place}`] = [`break-${place}`];
}
for (const corner of ['start-start', 'start-end', 'end-start', 'end-end']) {
  ALIASES[`border-${corner}-radius`] = ['border-radius'];
}
for (const bound of ['', 'min-', 'max-']) {
  ALIASES[`${bound}inline-size`] = ALIASES[`${bound}block-size`] = [`${bound}width`, `${bound}height`];
}
for (const box of ['margin-%', 'padding-%', 'scroll-margin-%', 'scroll-padding-%', 'inset-%']) {
  SHORTHANDS[box.slice(0, -2)] = box === 'inset-%' ? SIDES : spell(box, SIDES);
  for (const name of spell(box, [...ENDS, 'block', 'inline'])) ALIASES[name] = [box.slice(0, -2)];
}
for (const part of ['width', 'style', 'color']) {
  SHORTHANDS[`border-${part}`] = spell(`border-%-${part}`, SIDES);
  for (const name of spell(`border-%-${part}`, [...ENDS, 'block', 'inline'])) {
    ALIASES[name] = [`border-${part}`];
  }
}
for (const side of SIDES) SHORTHANDS[`border-${side}`] = spell(`border-${side}-%`, 'width style color');
SHORTHANDS.border = spell('border-%', 'width style color image');
for (const name of spell('border-%', [...ENDS, 'block', 'inline'])) ALIASES[name] = spell('border-%', SIDES);

/** Related to no other. They are listed so that all their declarations can share one object. */
const USUAL_LONGHANDS = spell(
  '%',
  'color display position float opacity visibility text-align vertical-align text-transform letter-spacing word-break box-sizing box-shadow border-collapse cursor z-index content clear table-layout text-indent text-shadow transform direction hyphens fill',
);

/** It visits each name once, since doing otherwise measured a twentieth of a cold start. */
function buildTable(): Map<string, Property> {
  const longhandsByName = new Map<string, string[]>();
  const families = new Map<string, string[]>();
  const longhandsOf = (name: string): string[] => {
    let longhands = longhandsByName.get(name);
    if (longhands) return longhands;
    const parts = SHORTHANDS[name] ?? ALIASES[name];
    longhands = parts ? parts.flatMap(longhandsOf) : [name];
    longhandsByName.set(name, longhands);
    const family = families.get(longhands[0]) ?? longhands.slice(0, 1);
    for (const longhand of longhands) {
      const other = families.get(longhand);
      if (other === family) continue;
      if (other) family.push(...other);
      for (const member of other ?? family) families.set(member, family);
    }
    return longhands;
  };
  [...Object.keys(SHORTHANDS), ...Object.keys(ALIASES), ...USUAL_LONGHANDS].forEach(longhandsOf);

  const table = new Map<string, Property>();
  longhandsByName.forEach((longhands, name) => {
    const family = families.get(longhands[0])!;
    let reach = 0;
    for (const longhand of longhands) reach |= 1 << family.indexOf(longhand);
    table.set(name, newProperty(name, family[0], name in ALIASES ? 0 : reach, reach));
  });
  return table;
}

const TABLE = buildTable();
const OLD_LOGICAL = /^(?:margin|padding|border)(?=-(?:start|end|before|after))/;

function newProperty(name: string, family: string, sets: number, reach: number): Property {
  const hash =
    family.length * 7 +
    (family === '' ? 0 : charCodeAt.call(family, 0) * 3 + charCodeAt.call(family, family.length - 1));
  const isCustom = name.startsWith('--');
  return { name, isCustom, family, familyBit: 1 << (hash % 30), sets, reach, prefix: undefined };
}

const SLOTS = 1024;
/** The table's last property with each hash of a few characters. */
const BY_HASH = new Array<Property | undefined>(SLOTS).fill(undefined);

/** `propertyNamed` for a name in a text. Hashing whole names measured a third of reading declarations. */
export function propertyAt(text: string, start: number, end: number): Property {
  const name = text.slice(start, end);
  const hash =
    charCodeAt.call(text, start) * 961 +
    charCodeAt.call(text, (start + end) >> 1) * 97 +
    charCodeAt.call(text, end - 1) * 31;
  const slot = (hash + name.length * 7) % SLOTS;
  const known = BY_HASH[slot];
  if (known?.name === name) return known;
  const listed = name.startsWith('--') ? undefined : TABLE.get(name);
  return listed ? (BY_HASH[slot] = listed) : propertyNamed(name);
}

export function propertyNamed(written: string): Property {
  if (written.startsWith('--')) return newProperty(written, written, 1, 1);
  const known = TABLE.get(written);
  if (known) return known;
  const name = written.toLowerCase();
  if (name !== written) return propertyNamed(name);
  const vendor = name[0] === '-' && /^-(?:webkit|moz|ms|o)-(?=[a-z])/.exec(name);
  if (!vendor) return newProperty(name, name, 1, 1);
  const standard = name.slice(vendor[0].length);
  const { family, reach } = propertyNamed(OLD_LOGICAL.exec(standard)?.[0] ?? standard);
  return newProperty(name, family, 0, reach);
}

/** Whether the order of the two can matter. */
export function overlaps(a: Property, b: Property): boolean {
  if (a.family === b.family) return (a.reach & b.reach) !== 0;
  return (a.name === 'all' && isResetByAll(b)) || (b.name === 'all' && isResetByAll(a));
}

function isResetByAll({ name, isCustom }: Property): boolean {
  return !isCustom && name !== 'direction' && name !== 'unicode-bidi';
}

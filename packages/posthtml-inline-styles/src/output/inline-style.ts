import { escapeAttribute } from '@inlinery/html';
import type { CascadedStyle } from '../cascade/cascaded-style.js';
import { type CascadedValue, someAbove } from '../cascade/cascaded-value.js';
import type { DeclaredValue } from '../cascade/matched-rules.js';
import type { StyleSet } from '../cascade/style-set.js';
import { overlaps, type Property } from '../css/properties.js';
import type { Settings } from '../settings.js';
import type { DerivedAttribute } from './derived-attributes.js';

/** One declaration of a `style` attribute. `declaration` and `rule` say where it was written, if anywhere. */
export interface InlineDeclaration extends Readonly<Partial<DeclaredValue>> {
  /** Its `name` is empty for template code that stands in place of declarations. */
  readonly property: Property;
  /** Not escaped for HTML. */
  readonly value: string;
  readonly important: boolean;
}

type Declarations = readonly InlineDeclaration[];

const MARKUP = /[&"<>]/;
const NONE: readonly never[] = [];

/** What is written into a `style` attribute. Like elements share it, in all the emails of one inliner. */
export class InlineStyle {
  /** In the order in which they are written. */
  readonly declarations: Declarations;
  /** The raw value of the attribute. */
  readonly text: string;
  /** What derives from it on the kind of element that last had it. */
  derived: readonly DerivedAttribute[] = NONE;
  derivedFor = '';
  /** What the rewriters made of it, by context. */
  rewritten: Map<unknown, InlineStyle> | undefined;
  /** Which custom properties and `!important`s its email needed, and the last set of styles for which that held. */
  variant = '';
  checkedFor: StyleSet | undefined;
  readonly #own: Declarations;
  readonly #ownText: string;

  /** The element's `own` declarations follow the others, in the bytes of `ownText`. */
  constructor(added: Declarations, own: Declarations, ownText: string, settings: Settings) {
    this.declarations = own.length === 0 ? added : added.concat(own);
    this.#own = own;
    this.#ownText = ownText;
    const { compact } = settings;
    const rest = ownText.trimStart();
    const text = textOf(added, compact, rest !== '');
    if (text === '') this.text = ownText;
    else this.text = (added.every(isWords) ? text : escapeStyle(text, settings)) + rest;
  }

  /** The style with other declarations. The element's own text stays while its declarations do. */
  with(declarations: Declarations, settings: Settings): InlineStyle {
    if (declarations === this.declarations) return this;
    const start = declarations.length - this.#own.length;
    return this.#own.every((own, index) => declarations[start + index] === own)
      ? new InlineStyle(declarations.slice(0, start), this.#own, this.#ownText, settings)
      : new InlineStyle(declarations, NONE, '', settings);
  }
}

function isWords({ declaration, property, value }: InlineDeclaration): boolean {
  return (
    declaration !== undefined &&
    declaration.isWords &&
    declaration.value === value &&
    declaration.property === property
  );
}

/** The end is added here, as adding to the text after it has been searched for markup would copy it twice. */
function textOf(declarations: Declarations, compact: boolean, isFollowed: boolean): string {
  let text = '';
  for (const declaration of declarations) {
    const { property, value, important } = declaration;
    if (text === '') {
      text = declarationText(declaration, compact);
    } else if (compact) {
      text += `;${declarationText(declaration, compact)}`;
    } else if (important || property.isCustom || property.name === '') {
      text += `; ${declarationText(declaration, compact)}`;
    } else {
      text = text + (property.prefix ??= `; ${property.name}: `) + value;
    }
  }
  if (text === '') return text;
  return text + (compact ? (isFollowed ? ';' : '') : isFollowed ? '; ' : ';');
}

export function inlineStyleOf(style: CascadedStyle, styles: StyleSet, settings: Settings): InlineStyle {
  const known = style.written;
  if (known?.checkedFor === styles) return known;
  const variant = variantOf(style, styles);
  const written = known?.variant === variant ? known : compose(style, styles, settings);
  written.variant = variant;
  written.checkedFor = styles;
  return (style.written = written);
}

/** What the rest of the email decides about a style. */
function variantOf({ values, hasCustom, hasPreserved }: CascadedStyle, styles: StyleSet): string {
  const { raised } = styles.importance;
  let variant = '';
  if (!hasCustom && !(hasPreserved && raised.size > 0)) return variant;
  values.forEach((cascaded, index) => {
    if (cascaded.property.isCustom && styles.isWritten(cascaded)) variant += `${index}-`;
    if (raised.has(cascaded)) variant += `${index}!`;
  });
  return variant;
}

function compose(style: CascadedStyle, styles: StyleSet, settings: Settings): InlineStyle {
  const { values, keepsOwn } = style;
  const { own, ownDeclarations, isSealed } = style.declaredStyle;
  if (own === '' && !style.hasPreserved && values.every(isWrittenAsItIs)) {
    return new InlineStyle(values, NONE, own, settings);
  }
  const { raised } = styles.importance;
  const ownStands =
    keepsOwn &&
    (isSealed || raised.size === 0 || !values.some((cascaded) => !cascaded.rule && raised.has(cascaded)));
  const asWritten =
    own === ''
      ? NONE
      : ownDeclarations.map((declaration) => ({
          property: declaration.property,
          value: declaration.value,
          important: declaration.important,
          declaration,
        }));
  if (asWritten.length > 0 && values.some(isImportantRule) && saysItAlready(style, styles)) {
    return new InlineStyle(NONE, asWritten, own, settings);
  }

  const added: InlineDeclaration[] = [];
  for (const cascaded of values) {
    if (!cascaded.isInline) continue;
    const isRaised = raised.size > 0 && raised.has(cascaded);
    if (cascaded.rule ? !styles.isWritten(cascaded) : ownStands && !isRaised) continue;
    addInline(added, cascaded, isRaised);
  }
  return ownStands
    ? new InlineStyle(added, asWritten, own, settings)
    : new InlineStyle(added, NONE, '', settings);
}

function isWrittenAsItIs({ property, important, fallback }: CascadedValue): boolean {
  return !important && fallback === undefined && !property.isCustom;
}

/** Outlook for Windows drops what is important in an attribute, so what we make important follows a plain copy. */
function addInline(list: InlineDeclaration[], cascaded: CascadedValue, isRaised: boolean): void {
  const { property, value, important, hasPlainCopy } = cascaded;
  if (hasPlainCopy || !important) addDeclarations(list, cascaded, false);
  if (!important && !isRaised) return;
  // The author's own pair needs no third.
  const isSaid = someAbove(
    cascaded.above,
    (other) =>
      other.isInline && other.important && other.property.name === property.name && other.value === value,
  );
  if (!isSaid) addDeclarations(list, cascaded, true);
}

/** Adds a value to a list, after its fallback. */
export function addDeclarations(
  list: InlineDeclaration[],
  cascaded: CascadedValue,
  important: boolean,
): void {
  const { property, value, fallback, declaration, rule } = cascaded;
  if (fallback !== undefined) list.push({ property, value: fallback, important, declaration, rule });
  list.push(important === cascaded.important ? cascaded : { property, value, important, declaration, rule });
}

/** Whether the own attribute differs only in an order that cannot matter, as it does in a result that is inlined again. */
function saysItAlready(
  { values, declaredStyle }: CascadedStyle,
  { importance, isWritten }: StyleSet,
): boolean {
  const wanted: InlineDeclaration[] = [];
  for (const cascaded of values) {
    if (!cascaded.isInline || (cascaded.rule && !isWritten(cascaded))) continue;
    addInline(wanted, cascaded, importance.raised.has(cascaded));
  }
  const own = [...declaredStyle.ownDeclarations];
  for (const { property, value, important } of wanted) {
    const index = own.findIndex((one) => one.important === important && overlaps(one.property, property));
    if (own[index]?.property.name !== property.name || own[index].value !== value) return false;
    own.splice(index, 1);
  }
  return own.length === 0;
}

export function declarationText({ property, value, important }: InlineDeclaration, compact: boolean): string {
  const { name, isCustom } = property;
  if (name === '') return value.replace(/;$/, '');
  const text = (isCustom ? escapeName(name) : name) + (compact && value !== '' ? ':' : ': ') + value;
  // Yahoo drops a background image that has no space before its `!important`.
  return important ? `${text} !important` : text;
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
function isImportantRule({ isInline, rule, declaration }: CascadedValue): boolean {
  return isInline && rule !== undefined && declaration.important;
}

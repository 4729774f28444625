import type { CodeBlocks } from './code-blocks.js';
import type { Attributes, AttributeSource, ElementSource } from './node.js';

const SAFE_WITHOUT_QUOTES = /^[^\s"'`=<>]+$/;
/** A longer value is quoted unseen: two bytes cost less than the scan. */
const LONGEST_UNQUOTED = 1024;
const NO_ATTRIBUTES: Attributes = {};

/** The start tag of an element that was not parsed by us. */
export function newStartTag(tag: string, attrs: Attributes | undefined, codeBlocks: CodeBlocks): string {
  let text = `<${tag}`;
  for (const name in attrs) text += newAttribute(name, attrs[name], codeBlocks);
  return `${text}>`;
}

/** The start tag as it was written, but for the name and attributes that have changed since. */
export function editedStartTag(
  source: ElementSource,
  tag: string,
  attrs: Attributes = NO_ATTRIBUTES,
  keepSlash: boolean,
): string {
  const { html, codeBlocks, firstAttribute } = source;
  let isEdited = tag !== source.tag;
  let expected = firstAttribute;
  let last: AttributeSource | undefined;
  let names: Set<string> | undefined;
  let added = '';
  for (const name in attrs) {
    if (expected !== undefined && expected.name === name) {
      isEdited ||= attrs[name] !== expected.value;
      last = expected;
      expected = expected.next;
    } else if (expected === undefined || !(names ??= writtenNames(source)).has(name)) {
      added += newAttribute(name, attrs[name], codeBlocks);
    }
  }
  isEdited ||= expected !== undefined;
  if (!isEdited && added === '' && keepSlash) return html.slice(source.start, source.end);

  for (; expected; expected = expected.next) last = expected;
  const attributesEnd = last ? last.end : source.start + 1 + source.tag.length;
  let text = isEdited ? withEdits(source, tag, attrs) : html.slice(source.start, attributesEnd);
  if (added !== '' && last) text += guardAfter(last, text, attrs);
  return text + added + (keepSlash ? html.slice(attributesEnd, source.end) : '>');
}

function writtenNames({ firstAttribute }: ElementSource): Set<string> {
  const names = new Set<string>();
  for (let attribute = firstAttribute; attribute; attribute = attribute.next) names.add(attribute.name);
  return names;
}

/** The tag up to the end of its last written attribute. */
function withEdits(source: ElementSource, tag: string, attrs: Attributes): string {
  const { html } = source;
  let previousEnd = source.start + 1 + source.tag.length;
  let text = tag === source.tag ? '' : `<${tag}`;
  let copied = tag === source.tag ? source.start : previousEnd;

  for (let attribute = source.firstAttribute; attribute; attribute = attribute.next) {
    const value = attrs[attribute.name];
    if (value !== attribute.value) {
      if (!isPresent(value) || !Object.hasOwn(attrs, attribute.name)) {
        // With no space after it, as in `a="1"b`, the space before it still has to separate its neighbours.
        const touchesNext = !/[\s/>]/.test(html[attribute.end]);
        text += html.slice(copied, touchesNext ? attribute.start : previousEnd);
        if (touchesNext ? previousEnd === attribute.start : html[attribute.end] === '/') text += ' ';
        copied = attribute.end;
      } else if (isFirstOfItsName(attribute, source)) {
        text += html.slice(copied, attribute.start) + editedAttribute(source, attribute, value);
        copied = attribute.end;
      }
    }
    previousEnd = attribute.end;
  }
  return text + html.slice(copied, previousEnd);
}

function isFirstOfItsName(attribute: AttributeSource, { firstAttribute }: ElementSource): boolean {
  let first = firstAttribute!;
  while (first.name !== attribute.name) first = first.next!;
  return first === attribute;
}

/** What keeps the last written attribute from swallowing an added one. `text` is the tag so far. */
function guardAfter({ name, valueStart, end }: AttributeSource, text: string, attrs: Attributes): string {
  if (valueStart === -1) return spaceGuard(name.trimEnd());
  // One that is written as `a=` would take the next for its value.
  return valueStart === end && isPresent(attrs[name]) && /=\s*$/.test(text) ? '""' : '';
}

/** Code that prints nothing, for after a block such as `{% endif -%}` that would eat the space before an attribute. */
function spaceGuard(name: string): string {
  if (name.endsWith('~}}')) return '{{!}}';
  if (name.endsWith('-%}') || name.endsWith('-}}')) return '{{""}}';
  return name.endsWith('_%>') ? '<% %>' : '';
}

function isPresent(value: unknown): value is string | number | true {
  return typeof value === 'string' || typeof value === 'number' || value === true;
}

function newAttribute(name: string, value: unknown, codeBlocks: CodeBlocks): string {
  if (!isPresent(value)) return '';
  return value === true ? ` ${name}` : ` ${name.trimEnd()}=${quoted(String(value), '"', codeBlocks)}`;
}

function editedAttribute(
  source: ElementSource,
  attribute: AttributeSource,
  value: string | number | true,
): string {
  const { html, codeBlocks } = source;
  const { name, start, valueStart, end } = attribute;
  if (value === true) return valueStart === -1 ? name : `${name}=""`;
  const text = String(value);
  if (valueStart === -1) return `${name}=${quoted(text, '"', codeBlocks)}`;
  if (end > valueStart + attribute.value.length) {
    return html.slice(start, valueStart - 1) + quoted(text, html[valueStart - 1], codeBlocks);
  }
  const staysBare = text.length <= LONGEST_UNQUOTED && SAFE_WITHOUT_QUOTES.test(text);
  return html.slice(start, valueStart) + (staysBare ? text : quoted(text, '"', codeBlocks));
}

function quoted(value: string, quote: string, codeBlocks: CodeBlocks): string {
  if (!value.includes(quote)) return quote + value + quote;
  if (quote === "'" && !value.includes('"')) return `"${value}"`;
  const entity = quote === '"' ? '&quot;' : '&#39;';
  return quote + codeBlocks.mapText(value, (part) => part.replaceAll(quote, entity)) + quote;
}

import type { CodeBlocks } from './code-blocks.js';
import type { Attributes, AttributeSource, ElementSource } from './node.js';

const SAFE_WITHOUT_QUOTES = /^[^\s"'`=<>]+$/;
/** A longer value is quoted unseen: two bytes cost less than the scan. */
const LONGEST_UNQUOTED = 1024;
const NO_ATTRIBUTES: Attributes = {};
const NONE_WRITTEN: AttributeSource[] = [];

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
  const { html, attributes = NONE_WRITTEN, codeBlocks } = source;
  const added = addedAttributes(attributes, attrs, codeBlocks);
  let previousEnd = source.start + 1 + source.tag.length;
  let text = tag === source.tag ? '' : `<${tag}`;
  let copied = tag === source.tag ? source.start : previousEnd;

  for (const attribute of attributes) {
    const value = attrs[attribute.name];
    if (value !== attribute.value) {
      if (!isPresent(value) || !Object.hasOwn(attrs, attribute.name)) {
        // With no space after it, as in `a="1"b`, the space before it still has to separate its neighbours.
        const touchesNext = !/[\s/>]/.test(html[attribute.end]);
        text += html.slice(copied, touchesNext ? attribute.start : previousEnd);
        if (touchesNext ? previousEnd === attribute.start : html[attribute.end] === '/') text += ' ';
        copied = attribute.end;
      } else if (attributes.find(({ name }) => name === attribute.name) === attribute) {
        text += html.slice(copied, attribute.start) + editedAttribute(source, attribute, value);
        copied = attribute.end;
      }
    }
    previousEnd = attribute.end;
  }

  if (added !== '') {
    text += html.slice(copied, previousEnd);
    // A last attribute written as `a=` would take the next one for its value.
    const last = attributes.at(-1);
    if (last && last.valueStart === last.end && copied < previousEnd) text += '""';
    if (last?.valueStart === -1) text += spaceGuard(last.name.trimEnd());
    text += added;
    copied = previousEnd;
  }
  if (keepSlash || !source.hasSlash) return text + html.slice(copied, source.end);
  return `${text + html.slice(copied, previousEnd)}>`;
}

/** Code that prints nothing, for after a block such as `{% endif -%}` that would eat the space before an attribute. */
function spaceGuard(name: string): string {
  if (name.endsWith('~}}')) return '{{!}}';
  if (name.endsWith('-%}') || name.endsWith('-}}')) return '{{""}}';
  return name.endsWith('_%>') ? '<% %>' : '';
}

function addedAttributes(known: AttributeSource[], attrs: Attributes, codeBlocks: CodeBlocks): string {
  let text = '';
  let index = 0;
  let names: Set<string> | undefined;
  for (const name in attrs) {
    if (index < known.length && known[index].name === name) index++;
    else if (index === known.length || !(names ??= new Set(known.map((one) => one.name))).has(name)) {
      text += newAttribute(name, attrs[name], codeBlocks);
    }
  }
  return text;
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

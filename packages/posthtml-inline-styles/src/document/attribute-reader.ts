import { type CodeBlocks, decodeAttribute, type Node } from '@inlinery/html';
import type { Element } from './element.js';
import { TagTemplate } from './tag-template.js';

interface ClassList {
  names: readonly string[];
  hasCode: boolean;
}

/** A bit for the length of each name that is read. Lowering the others measured 1% of a large page. */
const READ_LENGTHS = ['id', 'class', 'style', 'data-inline', 'data-css-inline'].reduce(
  (bits, name) => bits | (1 << name.length),
  0,
);
const ONE_WORD = /^[\w-]+$/;
const STARTS_AS_CSS = /^[-\w\s]/;

/** Reads what selectors and the cascade need from the attributes of one document's elements. */
export class AttributeReader {
  readonly #document: { quirks: boolean };
  readonly #codeBlocks: CodeBlocks;
  /** By the attribute as written. Most elements repeat another's. */
  readonly #classLists = new Map<string, ClassList>();

  constructor(document: { quirks: boolean }, codeBlocks: CodeBlocks) {
    this.#document = document;
    this.#codeBlocks = codeBlocks;
  }

  /** Every class in the document, some more than once. */
  get classes(): string[] {
    const classes: string[] = [];
    for (const { names } of this.#classLists.values()) for (const name of names) classes.push(name);
    return classes;
  }

  read(element: Element, attrs: NonNullable<Node['attrs']>): void {
    const codeBlocks = this.#codeBlocks;
    let classes: ClassList | undefined;
    let style: string | undefined;
    let hasCode = false;
    for (const key in attrs) {
      const value = attrs[key];
      if (typeof value !== 'string') continue;
      switch (READ_LENGTHS & (1 << key.length) ? key.toLowerCase() : key) {
        case 'class':
          classes ??= this.#classListOf(value);
          hasCode ||= classes.hasCode;
          break;
        case 'id':
          element.id ??= this.#nameOf(value);
          hasCode ||= codeBlocks.occursIn(value);
          break;
        case 'style':
          style ??= value;
          hasCode ||= value !== '' && !STARTS_AS_CSS.test(value) && codeBlocks.occursIn(value);
          break;
        case 'data-css-inline':
        case 'data-inline':
          element.isBare ||= value === 'ignore';
          break;
        default:
          hasCode ||= value === '' && codeBlocks.occursIn(key);
      }
    }
    if (classes) element.classes = classes.names;
    element.ownStyle = style ?? '';
    if (hasCode) this.#readTemplate(element, new TagTemplate(attrs, codeBlocks));
  }

  /** The element's node, id and classes as they would be with these attributes. */
  identityWith(element: Element, attrs: Record<string, string>): Pick<Element, 'node' | 'id' | 'classes'> {
    return {
      node: { tag: element.name, attrs },
      id: attrs.id && this.#nameOf(attrs.id),
      classes: this.#wordsOf(this.#nameOf(attrs.class ?? '')),
    };
  }

  #readTemplate(element: Element, template: TagTemplate): void {
    element.template = template;
    const { branches } = template;
    if (element.id && branches.all.some(({ siblings }) => siblings.length > 0)) {
      // As with classes, an id between statements counts as present.
      const printed = template.attributesWith(branches.all[0]).id;
      if (printed && this.#wordsOf(element.id).includes(this.#nameOf(printed))) {
        element.id = this.#nameOf(printed);
      }
    }
    const sites = template.sitesOf('style');
    if (sites.length === 1) return;
    template.styleSites = sites;
    element.ownStyle = sites.at(-1)!.value;
  }

  #classListOf(raw: string): ClassList {
    let list = this.#classLists.get(raw);
    if (list) return list;
    const text = this.#nameOf(raw);
    const hasCode = this.#codeBlocks.occursIn(raw);
    list = { names: hasCode ? this.#wordsOf(text) : wordsOf(text), hasCode };
    this.#classLists.set(raw, list);
    return list;
  }

  #nameOf(raw: string): string {
    const name = decodeAttribute(raw);
    return this.#document.quirks ? name.toLowerCase() : name;
  }

  /** The words inside template code are no names. */
  #wordsOf(list: string): string[] {
    const parts: string[] = [];
    this.#codeBlocks.mapText(list, (text) => (parts.push(text), ''));
    return parts.flatMap(wordsOf);
  }
}

function wordsOf(text: string): string[] {
  if (ONE_WORD.test(text)) return [text];
  return text.match(/[^ \t\n\f]+/g) ?? [];
}

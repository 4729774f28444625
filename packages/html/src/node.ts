import type { CodeBlocks } from './code-blocks.js';
import { flagsOf, FORMATTING } from './elements.js';

export type Attributes = Record<string, string | boolean | undefined>;

/** An element in PostHTML's shape. Attribute values are raw: their entities are not decoded. */
export interface Node {
  tag?: string | false;
  attrs?: Attributes;
  content?: Content;
}

/** Text, comments, doctypes and ignored tags are strings. */
export type Content = (Node | string)[];

/** One attribute as it was written. */
export interface AttributeSource {
  name: string;
  value: string;
  start: number;
  /** -1 where there is no `=`. */
  valueStart: number;
  /** After the closing quote. */
  end: number;
  /** A list takes half the memory of an array, and large documents spend their time in the collector. */
  next: AttributeSource | undefined;
}

/** How an element was written. */
export interface ElementSource {
  html: string;
  codeBlocks: CodeBlocks;
  tag: string;
  /** The range of the start tag. */
  start: number;
  end: number;
  firstAttribute: AttributeSource | undefined;
  /** Empty where it was omitted. */
  endTag: string;
  /** Whether the start tag ends in `/>`. */
  hasSlash: boolean;
  /** Whether that slash closed the element. */
  selfClosed: boolean;
}

/** A symbol is invisible to JSON and `Object.keys`, yet survives `{ ...node }`. */
export const SOURCE = Symbol('source');

export interface ParsedNode extends Node {
  [SOURCE]?: ElementSource;
}

/** The element's name in lower case, or '' if it has none. */
export function tagName(node: Node): string {
  return typeof node.tag === 'string' ? node.tag.toLowerCase() : '';
}

/** Whether an element is one that a browser keeps active after its parent ends: a formatting element or a form. */
export function isLeftOpen(node: Node): boolean {
  if ((node as ParsedNode)[SOURCE]?.endTag !== '') return false;
  const name = tagName(node);
  return name === 'form' || (flagsOf(name) & FORMATTING) !== 0;
}

/** Where the element, or the value of one of its attributes, starts in the text that `parser` read. */
export function offsetOf(node: Node, attributeName?: string): number | undefined {
  const source = (node as ParsedNode)[SOURCE];
  if (attributeName === undefined) return source?.start;
  const wanted = attributeName.toLowerCase();
  let attribute = source?.firstAttribute;
  while (attribute && attribute.name.toLowerCase() !== wanted) attribute = attribute.next;
  return attribute && Math.max(attribute.valueStart, attribute.start);
}

/** Where the element's content starts in the text that `parser` read. */
export function contentOffsetOf(node: Node): number | undefined {
  return (node as ParsedNode)[SOURCE]?.end;
}

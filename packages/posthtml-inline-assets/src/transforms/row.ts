import type { AssetKind, Resolution, Task } from '@inlinery/core';
import { getAttribute, type Node, setAttribute } from '@inlinery/html';
import type { Element } from '../page/elements.js';

/** What a built-in transform gets in place of the plain data that a user's does. */
export interface Loaded {
  resolution: Resolution;
  element: Element;
}

/** An element that names one file. Users write the same two functions. */
export interface FileRow {
  tags: string[];
  kind: AssetKind;
  /** Where the reference is, the preferred attribute first. */
  attributes: string[];
  /** The page gets one copy of the file, however many elements name it. */
  isShared?: boolean;
  resolve(node: Node): string | false | undefined;
  transform(node: Node, loaded: Loaded): Task<void> | void;
}

/** An element with a text that holds any number of references. */
export interface TextRow {
  /** Every tag, if left out. */
  tags?: string[];
  applies(node: Node): boolean;
  rewrite(element: Element): Task<void> | void;
}

export type Row = FileRow | TextRow;

export function attributeOf(node: Node, attributes: string[]): string {
  return attributes.find((name) => getAttribute(node, name) !== undefined) ?? attributes[0];
}

export function has(node: Node, ...attributes: string[]): boolean {
  return attributes.some((name) => getAttribute(node, name) !== undefined);
}

/** The usual row: the reference gives way to its data URI. */
export function dataUriRow(
  tags: string[],
  attributes: string[],
  kind: AssetKind,
  when?: (node: Node) => boolean,
): FileRow {
  return {
    tags,
    kind,
    attributes,
    resolve: (node) => (when?.(node) ?? true) && getAttribute(node, attributeOf(node, attributes)),
    transform: (node, { resolution }) =>
      setAttribute(node, attributeOf(node, attributes), resolution.dataUri()),
  };
}

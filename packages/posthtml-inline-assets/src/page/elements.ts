import { limitError, type Source } from '@inlinery/core';
import {
  conditionalComment,
  type Content,
  getAttribute,
  type Node,
  offsetOf,
  parser,
  render,
  tagName,
  walk,
} from '@inlinery/html';
import type { Page } from './page.js';

/** What an element's ancestors mean for it. */
interface Surroundings {
  /** In a template, `<noscript>` or conditional comment: not, or not yet, part of the document. */
  isInert: boolean;
  /** In `<noscript>` or a conditional comment, whose end its text must not spell. */
  isWrapped: boolean;
  /** In SVG or XML, where the text of `<script>` and `<style>` is markup. */
  isXml: boolean;
  /** Under an element whose transform is off. */
  isOff: boolean;
  /** Its tree's offsets are not those of its source's text. */
  isDetached: boolean;
}

export interface Element extends Surroundings {
  node: Node;
  /** As it was at first, in lower case. */
  tag: string;
  siblings: Content;
  parent: Node | undefined;
  source: Source;
  page: Page;
  order: number;
}

export const topLevel: Surroundings = {
  isInert: false,
  isWrapped: false,
  isXml: false,
  isOff: false,
  isDetached: false,
};

/** Tags that matter even when they have no attributes. */
const LANDMARKS = new Set(['head', 'body', 'script', 'style', 'svg']);

/** Lists the elements that may hold or govern a reference, those in conditional comments too. */
export function listElements(tree: Content, source: Source, page: Page, outer: Surroundings): Element[] {
  const { transforms } = page.settings;
  const { limits } = source;
  const elements: Element[] = [];
  const byDepth: Surroundings[] = [];

  walk(tree, (node, siblings, _index, parent, depth) => {
    const around = parent ? byDepth[depth] : outer;
    if (typeof node === 'string') {
      if (!node.startsWith('<!--[') || around.isWrapped || isRawText(parent)) return;
      const isOff = around.isOff || transforms.isOff('conditionalComment');
      const inside = { ...around, isInert: true, isWrapped: true, isDetached: true, isOff };
      for (const element of openComment(node, siblings, source, page, inside)) elements.push(element);
      return;
    }
    if (depth > limits.elementDepth) throw limitError('elementDepth', limits, 'The nesting of elements');
    const tag = tagName(node);
    byDepth[depth + 1] = surroundingsInside(tag, around, page);
    if (node.attrs || LANDMARKS.has(tag) || transforms.hasOwnResolvers) {
      const { isInert, isWrapped, isXml, isOff, isDetached } = around;
      elements.push({
        node,
        tag,
        siblings,
        parent,
        source,
        page,
        order: 0,
        isInert,
        isWrapped,
        isXml,
        isOff,
        isDetached,
      });
    }
  });
  return elements;
}

function isRawText(parent: Node | undefined): boolean {
  return !!parent && /^(?:script|style|textarea|title|xmp|iframe)$/.test(tagName(parent));
}

function surroundingsInside(tag: string, around: Surroundings, page: Page): Surroundings {
  if (tag === 'svg') return { ...around, isXml: true };
  if (tag === 'foreignobject') return { ...around, isXml: page.traits.isXml ?? false };
  if (tag !== 'template' && tag !== 'noscript') return around;
  const isOff = around.isOff || page.settings.transforms.isOff(tag);
  return { ...around, isInert: true, isWrapped: around.isWrapped || tag === 'noscript', isOff };
}

function openComment(
  comment: string,
  siblings: Content,
  source: Source,
  page: Page,
  inside: Surroundings,
): Element[] {
  const parts = conditionalComment(comment);
  if (!parts) return [];
  const tree = parser(parts.html);
  page.lastSteps.push(() => {
    const html = render(tree);
    if (html !== parts.html) siblings[siblings.indexOf(comment)] = parts.open + html + parts.close;
  });
  return listElements(tree, source, page, inside);
}

export function offsetIn({ node, isDetached }: Element, attribute?: string): number | undefined {
  return isDetached ? undefined : offsetOf(node, attribute);
}

export function relationsOf(node: Node): string[] {
  return getAttribute(node, 'rel')?.toLowerCase().split(/\s+/) ?? [];
}

export function textOf({ content }: Node): string {
  return typeof content === 'string'
    ? content
    : (content ?? [])
        .flat()
        .filter((part) => typeof part === 'string')
        .join('');
}

export function remove({ node, siblings }: Element): void {
  const index = siblings.indexOf(node);
  if (index >= 0) siblings.splice(index, 1);
}

/** The children of a node as a list that can be changed. */
export function childrenOf(node: Node): Content {
  if (!Array.isArray(node.content)) node.content = node.content === undefined ? [] : [node.content];
  return node.content;
}

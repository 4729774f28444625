import { checkIntegrity, type Reference, type Resolution, type Task } from '@inlinery/core';
import {
  attributeKey,
  decodeAttribute,
  getAttribute,
  removeAttribute,
  statementOf,
  tagName,
} from '@inlinery/html';
import type { TransformData } from '../options.js';
import { type Element, offsetIn } from '../page/elements.js';
import { rebaseElement } from '../page/rebase-element.js';
import type { MergedRow } from './merge.js';
import { attributeOf, type FileRow } from './row.js';

/** Runs every transform that applies to an element. */
export function* applyTransforms(element: Element): Task<void> {
  const { node, source, page } = element;
  const before = source.isMoved ? { ...node, attrs: { ...node.attrs } } : undefined;

  // All see the node as it came, before any changes it.
  const work: Array<[MergedRow, Reference | undefined]> = [];
  for (const merged of isSwitchedOff(element) ? [] : page.settings.transforms.rowsFor(element.tag)) {
    if (merged.row && 'applies' in merged.row) {
      if (merged.row.applies(node)) work.push([merged, undefined]);
    } else {
      const reference = referenceOf(element, merged);
      if (reference) work.push([merged, reference]);
    }
  }

  const ignored = work.length > 0 && isIgnored(element);
  for (const [merged, reference] of work) {
    if (ignored) {
      if (reference) source.skip(reference, 'data-inline="ignore"');
    } else if (reference) {
      yield* inlineFile(element, merged, reference);
    } else if (merged.row && 'rewrite' in merged.row) {
      yield* merged.row.rewrite(element) ?? [];
    }
  }
  if (before) page.rebases.push(() => rebaseElement(element, before));
}

function mediaParentOf({ parent }: Element): 'picture' | 'video' | 'audio' | undefined {
  const tag = parent && tagName(parent);
  return tag === 'picture' || tag === 'video' || tag === 'audio' ? tag : undefined;
}

function isSwitchedOff(element: Element): boolean {
  const container = element.tag === 'source' ? mediaParentOf(element) : undefined;
  return element.isOff || (container !== undefined && element.page.settings.transforms.isOff(container));
}

function isIgnored(element: Element): boolean {
  const { node, parent } = element;
  const owners = parent && mediaParentOf(element) ? [node, parent] : [node];
  return owners.some((owner) => getAttribute(owner, 'data-inline') === 'ignore');
}

function referenceOf(element: Element, merged: MergedRow): Reference | undefined {
  const { node } = element;
  const row = merged.row as FileRow | undefined;
  const answer = merged.own.resolve ? merged.own.resolve(node) : row?.resolve(node);
  if (typeof answer !== 'string') return undefined;
  // A user's hook hands over an attribute as PostHTML holds it, with its entities.
  const url = merged.own.resolve ? decodeAttribute(answer) : answer;
  const offset = offsetIn(element, row && attributeOf(node, row.attributes)) ?? offsetIn(element);
  return { url, kind: row?.kind ?? 'other', offset, isShared: row?.isShared && !merged.own.transform };
}

/** Under a template's conditional, a file cannot become the element's content, nor stand for another branch's. */
function dependsOnTemplate({ node, tag }: Element, { attributes, kind }: FileRow): boolean {
  const names = Object.keys(node.attrs ?? {});
  if (names.some((name) => name !== name.trimEnd() && attributes.includes(name.trimEnd().toLowerCase()))) {
    return true;
  }
  if (tag !== 'script' && kind !== 'style') return false;
  const before = names.slice(0, names.indexOf(attributeKey(node, attributeOf(node, attributes)) ?? ''));
  const count = (statement: string): number =>
    before.filter((name) => statementOf(name) === statement).length;
  return count('open') > count('close');
}

function* inlineFile(element: Element, { name, row, own }: MergedRow, reference: Reference): Task<void> {
  const { node, source } = element;
  if (row && dependsOnTemplate(element, row as FileRow)) {
    return source.skip(reference, 'a template decides its attributes');
  }
  const resolution = yield* source.load(reference);
  if (!resolution) return;
  try {
    const integrity =
      element.tag === 'script' || element.tag === 'link' ? getAttribute(node, 'integrity') : undefined;
    if (integrity) yield* checkIntegrity(resolution.asset, integrity);
    if (own.transform) {
      yield* source.call(`transforms.${name}.transform`, () => own.transform?.(node, dataOf(resolution)));
    } else {
      yield* (row as FileRow).transform(node, { resolution, element }) ?? [];
    }
    if (integrity !== undefined && !own.transform) removeAttribute(node, 'integrity');
  } catch (error) {
    resolution.fail(error);
  }
}

function dataOf({ asset }: Resolution): TransformData {
  // A copy, since the bytes are shared. Buffer's own `slice` makes none.
  const buffer = Uint8Array.prototype.slice.call(asset.bytes) as Buffer;
  return { buffer, path: asset.location, from: asset.location, mime: asset.type };
}

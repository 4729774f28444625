import { declaredEncoding, each, type Task } from '@inlinery/core';
import { getAttribute, removeAttribute, render } from '@inlinery/html';
import { inlineScripts } from '../scripts/inline-scripts.js';
import { applyTransforms } from '../transforms/apply.js';
import { embedSprites } from '../transforms/sprite.js';
import { type Element, listElements, topLevel } from './elements.js';
import { placeFrames } from './frames.js';
import { keepImageChoices } from './image-choice.js';
import { expandIncludes } from './includes.js';
import type { Page } from './page.js';
import { removePreloads } from './preloads.js';
import { checkSecurityPolicy } from './security-policy.js';
import { positionSheets } from './sheet-position.js';
import { VariableUsers } from './variable-users.js';

export function* inlinePage(page: Page): Task<void> {
  const [first] = page.tree;
  const isXml = page.traits.isXml ?? (typeof first === 'string' && /^\ufeff?<\?xml\s/.test(first));
  const elements = listElements(page.tree, page.source, page, { ...topLevel, isXml });
  readEncoding(page, elements);
  applyBase(page, elements);
  page.elements = yield* expandIncludes(elements);
  page.elements.forEach((element, order) => (element.order = order));
  page.variableUsers = new VariableUsers(page.elements);

  yield* each(page.elements, applyTransforms);

  yield* embedSprites(page);
  yield* inlineScripts(page);
  placeFrames(page);
  removePreloads(page);
  for (const rebase of page.rebases) rebase();
  positionSheets(page);
  keepImageChoices(page);
  for (const step of page.lastSteps) step();
  yield* checkSecurityPolicy(page);
}

function readEncoding(page: Page, elements: Element[]): void {
  const [first] = page.tree;
  const start = typeof first === 'string' ? first : '';
  let declared = start.startsWith('\ufeff') ? 'utf-8' : declaredEncoding(start, 'xml');
  for (const { tag, node, isInert } of elements) {
    if (declared) break;
    if (tag === 'meta' && !isInert) declared = declaredEncoding(render([node]), 'html');
  }
  const encoding = page.traits.encoding ?? declared;
  page.encoding = encoding?.toLowerCase().startsWith('utf-16') ? 'utf-8' : encoding;
  page.isUnicode = page.traits.isNested || declared === 'utf-8';
}

export function applyBase(page: Page, elements: Element[]): void {
  const index = elements.findIndex(
    ({ tag, node, isInert }) => tag === 'base' && !isInert && getAttribute(node, 'href') !== undefined,
  );
  if (index < 0) return;
  const { node } = elements[index];
  const ownUrl = page.source.urlOf('');
  page.source = page.source.withBase(getAttribute(node, 'href') ?? '');
  // A sheet or script above the <base> is on its way before the browser gets there.
  const above = index > 0 && ownUrl ? page.source.branch([ownUrl]) : page.source;
  elements.forEach((element, position) => {
    const isEarly = position < index && (element.tag === 'link' || element.tag === 'script');
    element.source = isEarly ? above : page.source;
  });
  // What stays in a frame is rebased for the outer page.
  if (page.traits.isNested) removeAttribute(node, 'href');
}

import { getAttribute, type Node, tagName } from '@inlinery/html';
import { childrenOf, remove } from './elements.js';
import type { Page } from './page.js';

/** Moves the inlined sheets to the start or end of `<head>`, in their own order. */
export function positionSheets(page: Page): void {
  const { stylePosition = 'original' } = page.settings.options;
  if (stylePosition === 'original') return;
  const sheets = page.elements.filter((element) => page.inlinedSheets.has(element) && !element.isInert);
  const head = page.elements.find(({ tag, isInert }) => tag === 'head' && !isInert);
  const body = page.elements.find(({ tag, isInert }) => tag === 'body' && !isInert);
  if (sheets.length === 0 || !(head ?? body)) return;

  sheets.forEach(remove);
  const nodes = sheets.map(({ node }) => node);
  if (!head) {
    body?.siblings.splice(body.siblings.indexOf(body.node), 0, ...nodes);
    return;
  }
  const children = childrenOf(head.node);
  // The encoding must be declared in the first kilobyte, and a policy or base governs only what follows it.
  const start = children.findLastIndex((child) => typeof child === 'object' && mustLead(child as Node)) + 1;
  children.splice(stylePosition === 'head-start' ? start : children.length, 0, ...nodes);
}

function mustLead(node: Node): boolean {
  const tag = tagName(node);
  return (
    tag === 'base' ||
    (tag === 'meta' && (getAttribute(node, 'charset') ?? getAttribute(node, 'http-equiv')) !== undefined)
  );
}

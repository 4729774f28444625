import { applyEdits, rebaseCss } from '@inlinery/core';
import { getAttribute, type Node, setAttribute } from '@inlinery/html';
import { srcsetUrls } from '../transforms/srcset.js';
import { type Element, textOf } from './elements.js';

export const URL_ATTRIBUTES = new Set([
  'href',
  'xlink:href',
  'src',
  'action',
  'formaction',
  'poster',
  'background',
  'cite',
  'longdesc',
]);

/** Keeps the links and references of a moved element working. `before` is the node as it was: what a transform changed is done. */
export function rebaseElement({ node, tag, source }: Element, before: Node): void {
  if (tag === 'base') return;
  for (const [spelling, raw] of Object.entries(node.attrs ?? {})) {
    const name = spelling.toLowerCase();
    if (raw !== before.attrs?.[spelling]) continue;
    const value = getAttribute(node, name) ?? '';
    let moved = value;
    if (URL_ATTRIBUTES.has(name) || (name === 'data' && tag === 'object')) {
      moved = source.rebase(value);
    } else if (name === 'style') {
      moved = rebaseCss(value, source);
    } else if (name === 'srcset' || name === 'imagesrcset') {
      moved = applyEdits(
        value,
        srcsetUrls(value).map(({ url, start, end }) => ({ start, end, text: source.rebase(url) })),
      );
    }
    if (moved !== value) setAttribute(node, name, moved);
  }
  if (tag === 'style' && node.content === before.content) {
    const css = textOf(node);
    const moved = rebaseCss(css, source);
    if (moved !== css) node.content = [moved];
  }
}

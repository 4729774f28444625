import { attributeKey, setAttribute } from '@inlinery/html';
import { characterReference } from './ascii.js';
import type { Element } from './elements.js';

/** Sets an attribute to text of any kind, so that it reads the same in the page's encoding. */
export function writeAttribute({ node, page }: Element, name: string, value: string): void {
  const attrs = (node.attrs ??= {});
  const key = attributeKey(node, name) ?? name;
  const before = String(attrs[key] ?? '');
  setAttribute(node, name, value);
  if (page.isUnicode) return;
  // A character that was there before is one that the page's encoding has.
  attrs[key] = String(attrs[key]).replace(/[^\0-\x7f]/gu, (found) =>
    before.includes(found) ? found : characterReference(found),
  );
}

/** Whether a text can be the content of this `<script>` or `<style>` without ending what is around it. */
export function fitsSurroundings({ isWrapped, isXml }: Element, text: string): boolean {
  return !(isWrapped && /--!?>|<\/noscript|<!\[endif/i.test(text)) && !(isXml && /[<&]|]]>/.test(text));
}

/** Adds the user's `attributes`. */
export function addAttributes({ node, page }: Element, kind: 'script' | 'style'): void {
  for (const [name, value] of Object.entries(page.settings.options.attributes?.[kind] ?? {})) {
    if (value !== false) setAttribute(node, name, value === true ? '' : String(value));
  }
}

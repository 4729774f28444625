import type { Resolution } from '../resolver/resolution.js';
import { applyEdits, type Edit } from '../text/edits.js';
import { groupsOf, readDeclaration, valueTokens } from './declarations.js';
import { readPreamble } from './imports.js';
import { LONGEST_VARIABLE_VALUE } from './variable-users.js';
import type { CssToken } from './tokens.js';
import { findUrls } from './urls.js';

const IMAGE_PROPERTY =
  /^(?:(?:background|list-style|(?:-webkit-)?mask)(?:-image)?|border-image(?:-source)?|content|cursor)$/;
const COMMON_FUNCTION = /^(?:var|calc|rgba?|hsla?|(?:repeating-)?(?:linear|radial|conic)-gradient)\($/i;

/**
 * Stores each of these images once, in a custom property. `copies` tells how many of each URI the result holds.
 * The name is made from the content, so two stylesheets cannot disagree about it.
 */
export function shareImages(css: string, images: Resolution[]): { css: string; copies: Map<string, number> } {
  const { hasNamespace, end } = readPreamble(css);
  const copies = new Map(images.map((image) => [image.dataUri(), 0]));
  const names = new Map<string, string>();
  const edits: Edit[] = [];
  for (const urls of groupsOf(findUrls(css).urls, ({ declarationStart }) => declarationStart)) {
    const repeated = urls.filter(({ url }) => copies.has(url));
    if (repeated.length === 0) continue;
    // Under a default namespace, :root might match nothing.
    const tokens = hasNamespace ? [] : replaceableUrls(css, urls[0].declarationStart);
    for (const { url, valueStart } of repeated) {
      const token = tokens.find(({ start, end }) => start < valueStart && valueStart < end);
      if (!token || !names.has(url)) copies.set(url, copies.get(url)! + 1);
      if (!token) continue;
      if (!names.has(url)) names.set(url, `--image-${fingerprintOf(url)}`);
      edits.push({ start: token.start, end: token.end, text: `var(${names.get(url)})` });
    }
  }
  if (names.size === 0) return { css, copies };
  const definitions = Array.from(names, ([url, name]) => `${name}:url("${url}")`).join(';');
  return {
    css: applyEdits(css, [{ start: end, end, text: `:root,:host{${definitions}}` }, ...edits]),
    copies,
  };
}

/**
 * A value with `var()` wins over earlier ones even where it turns out to be invalid. So values that some browser
 * may reject, as with a prefix or a hack, stay as they are.
 */
function replaceableUrls(css: string, from: number): CssToken[] {
  const declaration = readDeclaration(css, from);
  if (!declaration || !IMAGE_PROPERTY.test(declaration.property)) return [];
  if (declaration.end - declaration.start > LONGEST_VARIABLE_VALUE) return [];
  const takesNumbers = /^(?:border|cursor)/.test(declaration.property);
  const tokens = valueTokens(css, declaration);
  let depth = 0;
  const isPlain = tokens.every(({ type, text }, index) => {
    if (type === 'function') return ++depth && COMMON_FUNCTION.test(text);
    if (text === ')' || text === '(') depth += text === '(' ? 1 : -1;
    if (text === '!') return tokens[index + 1]?.text.toLowerCase() === 'important';
    if (type !== 'word') return true;
    const lacksUnit = depth === 0 && !takesNumbers && !!Number(text);
    return !lacksUnit && !/^-[a-z]|\\/i.test(text);
  });
  return isPlain ? tokens.filter(({ type }) => type === 'url') : [];
}

/** FNV-1a, with the length. */
function fingerprintOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x1000193);
  }
  return (hash >>> 0).toString(36) + text.length.toString(36);
}

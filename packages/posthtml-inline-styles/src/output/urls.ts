import {
  applyEdits,
  escapeCssUrl,
  findUrls,
  hasScheme,
  InlineError,
  isSelfContained,
  isTemplateExpression,
  readPreamble,
} from '@inlinery/core';
import { type Content, decodeAttribute, getAttribute, type Node, tagName, walk } from '@inlinery/html';
import {
  splitRefresh,
  splitSrcset,
  type UrlAttribute,
  urlAttributeOf,
} from '@inlinery/references/attributes';
import { hasCode, maskCode } from '../css/template-code.js';
import type { UrlKind } from '../options.js';
import type { Rewriter } from '../rewriter.js';
import { type Settings, webBaseOf } from '../settings.js';
import { textOf } from '../stylesheets/document-stylesheet.js';
import { escapeStyle } from './inline-style.js';

type Rewrite = (url: string, kind: UrlKind) => string;

/** Where a sender's merge tag starts: `*|X|*`, `%%x%%`, `%x%`, `${x}`, `{x}`, `[[x]]`, `[x]`, `((x))` or `<x>`. */
const MERGE_TAG =
  /[\ue000\ue001]|\*\||%%|(?<!%[\da-f]{2})%(?!\d|[a-f]\d)[a-z_][\w.:|-]{2,}%|[$#@]?\{|\[[^\]]+\]|\(\(|<|!\*/i;
/** Tags that could also be part of a file's name count only as the whole URL, or at its start: `$x`, `@Model.X`, `-x-`. */
const LEADING_MERGE_TAG = /^(?:\$[a-zA-Z!(]|@[A-Z(]|(-|__|~|::|\||\+\+)[\w.-]+\1$)/;

function checkedUrl(returned: unknown): string {
  if (typeof returned === 'string' || returned instanceof URL) return String(returned);
  const what = returned instanceof Promise ? 'a promise' : typeof returned;
  throw new InlineError('BAD_OPTION', `The function "url" must return a string or nothing, not ${what}`);
}

function rewriterOf(settings: Settings): Rewrite | undefined {
  const { url: option, codeBlocks } = settings;
  if (typeof option === 'function') {
    return (url, kind) => (isSelfContained(url) ? url : checkedUrl(option(url, kind) ?? url));
  }
  const base = webBaseOf(settings);
  if (base === undefined) return undefined;
  return (url) => {
    const trimmed = url.trim();
    const masked = maskCode(trimmed, codeBlocks);
    // Template code at the start may stand for a whole URL. Further on, it must not be percent-encoded.
    const codeStart = LEADING_MERGE_TAG.test(masked) ? 0 : masked.search(MERGE_TAG);
    if (isSelfContained(url) || hasScheme(trimmed) || trimmed.startsWith('//') || codeStart === 0) return url;
    if (codeStart === -1 && isTemplateExpression(url)) return url;
    const plain = codeStart === -1 ? trimmed : trimmed.slice(0, codeStart);
    const absolute = URL.parse(plain, hasScheme(base) ? base : `https:${base}`)?.href;
    return absolute === undefined
      ? url
      : absolute.slice(hasScheme(base) ? 0 : 'https:'.length) + trimmed.slice(plain.length);
  };
}

/** The `url` option. */
export function urlRewriter(settings: Settings): Rewriter {
  const rewrite = rewriterOf(settings);
  return rewrite ? { rewriteTree: (tree) => rewriteUrls(tree, rewrite, settings) } : {};
}

/** Replaces the URLs of links, images and `url()`s. */
export function rewriteUrls(tree: Content, rewrite: Rewrite, settings: Settings): void {
  walk(tree, (item) => {
    if (typeof item === 'string') return;
    rewriteAttributes(item, rewrite, settings);
    if (tagName(item) === 'style') item.content = [rewriteCss(textOf(item), rewrite, settings)];
  });
}

function rewriteAttributes(node: Node, rewrite: Rewrite, settings: Settings): void {
  const { attrs } = node;
  const tag = tagName(node);
  const read = (name: string): string | undefined => getAttribute(node, name);
  for (const key in attrs) {
    const name = key.trimEnd().toLowerCase();
    const raw = attrs[key];
    // A `<base>` is no reference, but has to be absolute too.
    const attribute = urlAttributeOf(tag === 'base' ? 'a' : tag, name, read);
    if (typeof raw !== 'string' || !attribute) continue;
    const text = settings.codeBlocks.mapText(raw, decodeAttribute);
    const kind = kindOf(tag, name, attribute);
    const changed =
      attribute.syntax === 'css'
        ? rewriteCss(text, rewrite, settings)
        : applyEdits(
            text,
            rangesOf(text, attribute, settings).map(({ start, end }) => ({
              start,
              end,
              text: rewrite(text.slice(start, end), kind),
            })),
          );
    if (changed !== text) attrs[key] = escapeStyle(changed, settings);
  }
}

function kindOf(tag: string, name: string, { destination }: UrlAttribute): UrlKind {
  if (name === 'src' || name === 'background' || name === 'poster') return 'image';
  return destination === 'link' || (tag === 'link' && name === 'href') ? 'link' : 'image';
}

function rangesOf(
  text: string,
  { syntax }: UrlAttribute,
  { codeBlocks }: Settings,
): { start: number; end: number }[] {
  if (syntax === 'url') return [{ start: 0, end: text.length }];
  // Masked, the spaces and commas of template code split nothing.
  const masked = maskCode(text, codeBlocks);
  return syntax === 'srcset' ? splitSrcset(masked) : [splitRefresh(masked) ?? []].flat();
}

function rewriteCss(css: string, rewrite: Rewrite, { codeBlocks }: Settings): string {
  const masked = maskCode(css, codeBlocks);
  const edits = [...readPreamble(masked).imports, ...findUrls(masked).urls].flatMap(
    ({ url, valueStart, valueEnd, quote }) => {
      const written = hasCode(url) ? css.slice(valueStart, valueEnd) : url;
      const changed = rewrite(written, 'css');
      const text = codeBlocks.mapText(changed, (part) => escapeCssUrl(part, quote).replaceAll('</', '<\\/'));
      return changed === written ? [] : [{ start: valueStart, end: valueEnd, text }];
    },
  );
  return applyEdits(css, edits);
}

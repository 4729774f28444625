import {
  applyEdits,
  dataUriOfText,
  decodeText,
  each,
  type Edit,
  inlineSheet,
  type Resolution,
  type Source,
  type Task,
} from '@inlinery/core';
import {
  getAttribute,
  isStandardsDoctype,
  type Node,
  parser,
  removeAttribute,
  render,
  setAttribute,
} from '@inlinery/html';
import type { Element } from '../page/elements.js';
import { inlinePage } from '../page/inline-page.js';
import { inDocumentOrder, Page } from '../page/page.js';
import { writeAttribute } from '../page/write.js';
import { type FileRow, has, type Loaded, type TextRow } from './row.js';

/** An `<iframe>` whose document is inlined, and has yet to be written into it. */
export interface PendingFrame extends Loaded {
  inner: Page;
}

/** Chromium does not navigate to a longer URL. */
const longestUrl = 2 * 2 ** 20;

export const xmlSheetInstruction = /(<\?xml-stylesheet\s[^>]*?href\s*=\s*["'])([^"']*)/g;

export const frame = documentRow(['iframe', 'frame'], 'src');
export const object = documentRow(['object'], 'data');
export const embed = documentRow(['embed'], 'src');

export const srcdoc: TextRow = {
  tags: ['iframe'],
  applies: (node) => has(node, 'srcdoc'),
  *rewrite(element) {
    const { node, page } = element;
    const html = getAttribute(node, 'srcdoc') ?? '';
    const inner = new Page(parser(html), element.source.inner(html), page.settings, {
      encoding: page.encoding,
      isNested: true,
    });
    yield* inlinePage(inner);
    const inlined = render(inner.tree);
    if (inlined !== html) writeAttribute(element, 'srcdoc', inlined);
    page.needs.push(...inner.needs);
  },
};

function documentRow(tags: string[], attribute: string): FileRow {
  return {
    tags,
    kind: 'document',
    attributes: [attribute],
    resolve: (node) => !has(node, 'srcdoc') && getAttribute(node, attribute),

    *transform(node: Node, loaded: Loaded) {
      const { resolution, element } = loaded;
      const { type } = resolution.asset;
      if (resolution.isCycle) return resolution.skip('the document is inside itself');
      const isMarkup = type === 'text/html' || type === 'image/svg+xml' || type === 'application/xhtml+xml';
      const inner = isMarkup ? yield* inlineDocument(loaded) : undefined;
      if (inner && type === 'text/html' && element.tag === 'iframe')
        element.page.frames.push({ ...loaded, inner });
      else writeUrl(loaded, attribute, inner ? dataUriOfPage(inner, resolution) : resolution.dataUri());
    },
  };
}

function* inlineDocument({ resolution, element: { page } }: Loaded): Task<Page> {
  const { asset } = resolution;
  const isXml = asset.type !== 'text/html';
  const decoded = decodeText(asset, isXml ? 'xml' : 'html', isXml ? 'utf-8' : page.encoding);
  const source = resolution.enter(decoded.text);
  const text = isXml ? yield* inlineXmlSheets(decoded.text, source) : decoded.text;
  const inner = new Page(parser(text, { xmlMode: isXml }), source, page.settings, {
    text,
    encoding: decoded.encoding,
    isNested: true,
    isXml,
  });
  yield* inlinePage(inner);
  page.needs.push(...inner.needs);
  return inner;
}

function* inlineXmlSheets(xml: string, source: Source): Task<string> {
  const instructions = [...xml.matchAll(xmlSheetInstruction)];
  const edits = yield* each(instructions, function* ({ 1: before, 2: url, index }): Task<Edit> {
    const start = index + before.length;
    const resolution = /\.xslt?\b/.test(url)
      ? undefined
      : yield* source.load({ url, kind: 'style', offset: start });
    return {
      start,
      end: start + url.length,
      text: resolution ? dataUriOfText(yield* inlineSheet(resolution), 'text/css') : url,
    };
  });
  return applyEdits(xml, edits);
}

function dataUriOfPage(inner: Page, resolution: Resolution): string {
  const text = render(inner.tree);
  resolution.source.countBytes((text.length * 4) / 3);
  return dataUriOfText(text, resolution.asset.type) + resolution.fragment;
}

function writeUrl({ resolution, element }: Loaded, attribute: string, url: string): void {
  if (url.length > longestUrl)
    return resolution.skip('browsers do not open a data URI of over 2 MB as a document');
  setAttribute(element.node, attribute, url);
  element.page.needs.push({ directive: element.tag.endsWith('frame') ? 'frame-src' : 'object-src' });
}

/**
 * `srcdoc` keeps a frame's origin and its links, but is never in quirks mode and has no fragment.
 * A data URI is the other way round.
 */
export function placeFrames(page: Page): void {
  for (const pending of inDocumentOrder(page.frames)) {
    const { resolution, element, inner } = pending;
    const { source, reference } = resolution;
    const hasQuirks = !inner.tree.some((item) => typeof item === 'string' && isStandardsDoctype(item.trim()));
    const wantsUrl = hasQuirks || resolution.fragment !== '';
    // Another site's document must not get this page's origin.
    const isForeign =
      /^https?:/.test(resolution.asset.location) &&
      new URL(resolution.asset.location).origin !== new URL(page.source.location ?? '', 'file:').origin;
    const url =
      isForeign || (wantsUrl && !needsOrigin(page, inner)) ? dataUriOfPage(inner, resolution) : undefined;
    if (url && (isForeign || url.length <= longestUrl)) {
      writeUrl(pending, 'src', url);
      continue;
    }

    const readsAddress = reference.url.includes('?') && inner.mentions(/\blocation\b/);
    if (wantsUrl || readsAddress) {
      const lost = hasQuirks ? 'is in standards mode whatever its doctype' : 'has no query or fragment';
      source.warn('INEXACT', `As a srcdoc, "${reference.url}" ${lost}`, {
        reference: reference.url,
        offset: reference.offset,
      });
    }
    inner.elements.forEach(keepLinkInFrame);
    const html = render(inner.tree);
    source.countBytes(html.length);
    removeAttribute(element.node, 'src');
    writeAttribute(element, 'srcdoc', html);
  }
}

function needsOrigin(page: Page, inner: Page): boolean {
  const isRelative = (url: string | undefined): boolean => !!url && !/^(?:#|[a-z][a-z\d+.-]*:)/i.test(url);
  return (
    page.mentions(/\b(?:contentDocument|contentWindow|frames)\b/) ||
    inner.mentions(
      /\b(?:parent|top|frameElement|localStorage|sessionStorage|indexedDB|cookie|currentScript|import\.meta)\b/,
    ) ||
    inner.elements.some(({ node }) =>
      ['href', 'src', 'action'].some((name) => isRelative(getAttribute(node, name))),
    )
  );
}

/** In a srcdoc, `#x` would load the outer page into the frame. */
function keepLinkInFrame({ tag, node }: Element): void {
  const href = tag === 'a' || tag === 'area' ? getAttribute(node, 'href') : undefined;
  if (href?.startsWith('#')) setAttribute(node, 'href', `about:srcdoc${href}`);
}

import { dataUriOfText, type Resolution } from '@inlinery/core';
import { getAttribute, isStandardsDoctype, removeAttribute, render, setAttribute } from '@inlinery/html';
import type { Loaded } from '../transforms/row.js';
import type { Element } from './elements.js';
import { inDocumentOrder, type Page } from './page.js';
import { writeAttribute } from './write.js';

/** An `<iframe>` whose document is inlined, and has yet to be written into it. */
export interface PendingFrame extends Loaded {
  inner: Page;
}

/** Chromium does not navigate to a longer URL. */
const LONGEST_URL = 2 * 2 ** 20;

export function dataUriOfPage(inner: Page, resolution: Resolution): string {
  const text = render(inner.tree);
  resolution.source.countBytes((text.length * 4) / 3);
  return dataUriOfText(text, resolution.asset.type) + resolution.fragment;
}

export function writeUrl({ resolution, element }: Loaded, attribute: string, url: string): void {
  if (url.length > LONGEST_URL) {
    return resolution.skip('browsers do not open a data URI of over 2 MB as a document');
  }
  setAttribute(element.node, attribute, url);
  element.page.needs.push({ directive: element.tag.endsWith('frame') ? 'frame-src' : 'object-src' });
}

/**
 * `srcdoc` keeps a frame's origin and its links, but is never in quirks mode and has no fragment.
 * A data URI is the other way round.
 */
export function placeFrames(page: Page): void {
  const reachesIn = page.frames.length > 0 && page.mentions(/\b(?:contentDocument|contentWindow|frames)\b/);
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
      isForeign || (wantsUrl && !reachesIn && !needsOrigin(inner))
        ? dataUriOfPage(inner, resolution)
        : undefined;
    if (url && (isForeign || url.length <= LONGEST_URL)) {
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

function needsOrigin(inner: Page): boolean {
  const isRelative = (url: string | undefined): boolean => !!url && !/^(?:#|[a-z][a-z\d+.-]*:)/i.test(url);
  return (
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

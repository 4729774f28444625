import { getAttribute, setAttribute } from '@inlinery/html';
import { srcsetUrls } from '../transforms/srcset.js';
import { type Element, relationsOf, remove } from './elements.js';
import type { Page } from './page.js';

/** A preload of a file that is now in the page would be the one request left. */
export function removePreloads(page: Page): void {
  if (page.settings.transforms.isOff('preload')) return;
  const preloads = page.elements.filter(isPreload);
  if (preloads.length === 0) return;
  const { assets } = page.source.report();
  const inlined = new Set(
    assets.filter(({ status }) => status === 'inlined').map(({ location }) => location),
  );

  for (const element of preloads) {
    const { node, source } = element;
    const candidates = srcsetUrls(getAttribute(node, 'imagesrcset') ?? '').map(({ url }) => url);
    const urls = candidates.length ? candidates : [getAttribute(node, 'href') ?? ''];
    if (!urls.every((url) => inlined.has(source.locate(url)))) {
      source.skip({ url: urls[0], kind: 'other' }, 'a preload of something that is not inlined');
    } else if (getAttribute(node, 'onload') === undefined) {
      remove(element);
    } else {
      setAttribute(node, 'href', 'data:,');
    }
  }
}

function isPreload({ tag, node, isOff }: Element): boolean {
  if (tag !== 'link' || isOff || getAttribute(node, 'data-inline') === 'ignore') return false;
  return relationsOf(node).some((relation) => /^(?:preload|modulepreload|prefetch)$/.test(relation));
}

import { dataUriOfText, each, InlineError, type Source, type Task } from '@inlinery/core';
import { getAttribute, setAttribute } from '@inlinery/html';
import { relationsOf } from '../page/elements.js';
import type { FileRow } from './row.js';

interface Image {
  src: string;
}

export const manifest: FileRow = {
  tags: ['link'],
  kind: 'other',
  attributes: ['href'],
  resolve: (node) => relationsOf(node).includes('manifest') && getAttribute(node, 'href'),

  *transform(node, { resolution, element }) {
    const { text } = resolution.asset;
    const images: Image[] = [];
    const members = parseManifest(text, images);
    const source = resolution.enter(text);
    yield* each(images, (image) => inlineImage(image, source));
    setAttribute(node, 'href', dataUriOfText(JSON.stringify(members), 'application/manifest+json'));
    element.page.needs.push({ directive: 'manifest-src' });
  },
};

/** Every `src` in a manifest is an image: an icon, a screenshot, a shortcut's icon. */
function parseManifest(text: string, images: Image[]): unknown {
  try {
    return JSON.parse(text, function (this: Image, key, value: unknown) {
      if (key === 'src' && typeof value === 'string') images.push(this);
      return value;
    });
  } catch (cause) {
    throw new InlineError('SYNTAX', `it is not JSON: ${(cause as Error).message}`, { cause });
  }
}

function* inlineImage(image: Image, source: Source): Task<void> {
  image.src = (yield* source.load({ url: image.src, kind: 'image' }))?.dataUri() ?? image.src;
}

import {
  applyEdits,
  dataUriOfText,
  decodeText,
  each,
  type Edit,
  inlineSheet,
  type Source,
  type Task,
} from '@inlinery/core';
import { getAttribute, type Node, parser, render } from '@inlinery/html';
import { dataUriOfPage, writeUrl } from '../page/frames.js';
import { inlinePage } from '../page/inline-page.js';
import { Page } from '../page/page.js';
import { writeAttribute } from '../page/write.js';
import { type FileRow, has, type Loaded, type TextRow } from './row.js';

export const XML_SHEET_INSTRUCTION = /(<\?xml-stylesheet\s[^>]*?href\s*=\s*["'])([^"']*)/g;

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
    page.inheritNeeds(inner);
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
      if (inner && type === 'text/html' && element.tag === 'iframe') {
        element.page.frames.push({ ...loaded, inner });
      } else {
        writeUrl(loaded, attribute, inner ? dataUriOfPage(inner, resolution) : resolution.dataUri());
      }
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
    encoding: decoded.encoding,
    isNested: true,
    isXml,
  });
  yield* inlinePage(inner);
  page.inheritNeeds(inner);
  return inner;
}

function* inlineXmlSheets(xml: string, source: Source): Task<string> {
  const instructions = [...xml.matchAll(XML_SHEET_INSTRUCTION)];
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

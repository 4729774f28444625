import {
  cssForStyleElement,
  dataUriOfText,
  inlineCss,
  inlineSheet,
  minify,
  shifted,
  type Task,
} from '@inlinery/core';
import { contentOffsetOf, getAttribute, type Node, removeAttribute, setAttribute } from '@inlinery/html';
import { childrenOf, type Element, offsetIn, relationsOf, textOf } from '../page/elements.js';
import { addAttributes, fitsSurroundings, writeAttribute } from '../page/write.js';
import { type FileRow, has, type TextRow } from './row.js';

export const style: FileRow = {
  tags: ['link'],
  kind: 'style',
  attributes: ['href'],
  resolve: (node) => (isSheet(node) || swapsToSheet(node)) && getAttribute(node, 'href'),

  *transform(node, { resolution, element }) {
    const { page } = element;
    const less = relationsOf(node).includes('stylesheet/less');
    const options = {
      less,
      encoding: getAttribute(node, 'charset') ?? page.encoding,
      ascii: !page.isUnicode,
      styleElement: true,
      variableUsers: page.variableUsers,
    };
    const inlined = yield* inlineSheet(resolution, options);
    const minified = minify(inlined, 'css', resolution.source);
    const css = minified === inlined ? inlined : cssForStyleElement(minified);

    if (less || /less/i.test(getAttribute(node, 'type') ?? '')) {
      removeAttribute(node, 'type');
      if (less) setAttribute(node, 'rel', 'stylesheet');
    }
    if (mustStayLink(node) || !fitsSurroundings(element, css)) {
      setAttribute(node, 'href', dataUriOfText(css, 'text/css'));
      page.needs.push({ directive: 'style-src', node });
    } else {
      removeAttribute(node, 'rel');
      removeAttribute(node, 'href');
      node.tag = 'style';
      node.content = [css];
      page.needs.push({ directive: 'style-src', node, text: css });
    }
    addAttributes(element, 'style');
    page.inlinedSheets.add(element);
  },
};

function isSheet(node: Node): boolean {
  return relationsOf(node).some((relation) => relation === 'stylesheet' || relation === 'stylesheet/less');
}

/** `<link rel="preload" as="style" onload="this.rel = 'stylesheet'">` */
function swapsToSheet(node: Node): boolean {
  return has(node, 'onload') && getAttribute(node, 'as')?.toLowerCase() === 'style';
}

/** A `<style>` cannot be an alternate or start out disabled, and a handler expects the link it was written for. */
function mustStayLink(node: Node): boolean {
  return has(node, 'disabled', 'onload') || relationsOf(node).includes('alternate');
}

export const styleElement: TextRow = {
  tags: ['style'],
  applies: (node) => /^(?:text\/css)?$/i.test(getAttribute(node, 'type') ?? ''),

  *rewrite({ node, source, page, isXml, isWrapped, isDetached }) {
    const text = textOf(node);
    const opening = (isXml && /^\s*(?:\/\*\s*)?<!\[CDATA\[(?:\s*\*\/)?/.exec(text)?.[0]) || '';
    const css = text.slice(opening.length);
    const start = isDetached ? undefined : contentOffsetOf(node);
    const inlined = yield* inlineCss(css, source, {
      offset: shifted(start, opening.length),
      encoding: page.encoding,
      ascii: !page.isUnicode,
      styleElement: true,
      variableUsers: page.variableUsers,
      keepImports: isXml || isWrapped,
    });
    if (inlined === css) return;
    // In SVG it may have child elements too.
    node.content = [
      opening + inlined,
      ...childrenOf(node)
        .flat()
        .filter((child) => typeof child === 'object'),
    ];
    page.needs.push({ directive: 'style-src', node, text: opening + inlined });
  },
};

export const styleAttribute: TextRow = {
  applies: (node) => getAttribute(node, 'style')?.includes('(') ?? false,
  rewrite: (element) => inlineAttribute(element, 'style'),
};

export const PAINT_ATTRIBUTES = [
  'fill',
  'stroke',
  'filter',
  'mask',
  'clip-path',
  'cursor',
  'marker-start',
  'marker-mid',
  'marker-end',
];

/** SVG's presentation attributes are CSS values. */
export const svgPaint: TextRow = {
  tags: [
    'svg',
    'g',
    'use',
    'path',
    'rect',
    'circle',
    'ellipse',
    'line',
    'polyline',
    'polygon',
    'text',
    'image',
  ],
  applies: (node) => Object.values(node.attrs ?? {}).some((value) => /^url\((?!#)/i.test(String(value))),
  *rewrite(element) {
    for (const name of PAINT_ATTRIBUTES) yield* inlineAttribute(element, name);
  },
};

function* inlineAttribute(element: Element, name: string): Task<void> {
  const css = getAttribute(element.node, name) ?? '';
  const inlined = yield* inlineCss(css, element.source, {
    offset: offsetIn(element, name),
    declarations: true,
    variableUsers: element.page.variableUsers,
  });
  if (inlined !== css) writeAttribute(element, name, inlined);
}

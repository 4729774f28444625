import { decodeText } from '@inlinery/core';
import { getAttribute, type Node } from '@inlinery/html';
import { textOf } from '../page/elements.js';
import { attributeOf, type FileRow, has, type TextRow } from './row.js';

export type ScriptType = 'classic' | 'module' | 'importmap' | 'data';

export const SOURCE_ATTRIBUTES = ['src', 'href', 'xlink:href'];

/** https://html.spec.whatwg.org/#prepare-the-script-element */
export function scriptTypeOf(node: Node): ScriptType {
  const type = getAttribute(node, 'type')?.trim().toLowerCase() ?? '';
  if (type === 'module' || type === 'importmap') return type;
  return /^$|^(?:text|application)\/(?:x-)?(?:(?:java|ecma)script(?:1\.\d)?|jscript|livescript)$/.test(type)
    ? 'classic'
    : 'data';
}

// Scripts can import one another, so these two rows only collect them. They are written once all are known.

export const script: FileRow = {
  tags: ['script'],
  kind: 'script',
  attributes: SOURCE_ATTRIBUTES,
  resolve: (node) =>
    scriptTypeOf(node) !== 'importmap' && getAttribute(node, attributeOf(node, SOURCE_ATTRIBUTES)),

  transform(node, { resolution, element }) {
    const { page } = element;
    const type = scriptTypeOf(node);
    if (type === 'module' && page.settings.transforms.isOff('module')) {
      resolution.skip('transforms.module is off');
      return;
    }
    const fallback = type === 'module' ? 'utf-8' : (getAttribute(node, 'charset') ?? page.encoding);
    page.scripts.push({
      element,
      type,
      resolution,
      text: decodeText(resolution.asset, 'text', fallback).text,
    });
  },
};

export const inlineScript: TextRow = {
  tags: ['script'],
  applies: (node) => !has(node, ...SOURCE_ATTRIBUTES),
  rewrite(element) {
    const type = scriptTypeOf(element.node);
    if (
      type === 'data' ||
      type === 'importmap' ||
      (type === 'module' && element.page.settings.transforms.isOff('module'))
    ) {
      return;
    }
    element.page.scripts.push({ element, type, text: textOf(element.node) });
  },
};

import { getAttribute } from '@inlinery/html';
import { relationsOf } from '../page/elements.js';
import { embed, frame, object, srcdoc } from './frame.js';
import { manifest } from './manifest.js';
import { dataUriRow, has, type Row, type TextRow } from './row.js';
import { inlineScript, script } from './script.js';
import { use } from './sprite.js';
import { srcset } from './srcset.js';
import { style, styleAttribute, styleElement, svgPaint } from './style.js';

const ICON_RELATION = /(?:^|-)icon(?:-precomposed)?$|^apple-touch-startup-image$/;
const TABLE_PARTS = ['body', 'table', 'thead', 'tbody', 'tfoot', 'tr', 'td', 'th'];

const vml: TextRow = {
  tags: ['v:fill', 'v:image', 'v:imagedata'],
  applies: (node) => has(node, 'src'),
  rewrite: ({ node, source }) =>
    source.skip({ url: getAttribute(node, 'src') ?? '', kind: 'image' }, 'Outlook reads no data URI in VML'),
};

/** What can be inlined, one row for each kind of element. */
export const defaultRows = {
  image: dataUriRow(['img', 'image'], ['src'], 'image'),
  script,
  style,
  favicon: dataUriRow(['link'], ['href'], 'image', (node) =>
    relationsOf(node).some((name) => ICON_RELATION.test(name)),
  ),
  srcset,
  poster: dataUriRow(['video'], ['poster'], 'image'),
  video: dataUriRow(['video'], ['src'], 'media'),
  audio: dataUriRow(['audio'], ['src'], 'media'),
  source: dataUriRow(['source'], ['src'], 'media'),
  track: dataUriRow(['track'], ['src'], 'media'),
  input: dataUriRow(
    ['input'],
    ['src'],
    'image',
    (node) => getAttribute(node, 'type')?.toLowerCase() === 'image',
  ),
  background: dataUriRow(TABLE_PARTS, ['background'], 'image'),
  svgImage: dataUriRow(['image', 'feimage'], ['href', 'xlink:href'], 'image'),
  svgPaint,
  vml,
  use,
  object,
  embed,
  frame,
  srcdoc,
  manifest,
  inlineScript,
  styleElement,
  styleAttribute,
} satisfies Record<string, Row>;

/** Names that have no row, and can only be turned off. */
export const switches = [
  'picture',
  'imageChoice',
  'template',
  'noscript',
  'conditionalComment',
  'include',
  'module',
  'preload',
] as const;

export type TransformName = keyof typeof defaultRows | (typeof switches)[number];

export type TextRowName = {
  [Name in keyof typeof defaultRows]: (typeof defaultRows)[Name] extends TextRow ? Name : never;
}[keyof typeof defaultRows];

/** These go off with another, unless they are set themselves. */
export const followers: Partial<Record<TransformName, TransformName>> = {
  srcset: 'image',
  inlineScript: 'script',
  srcdoc: 'frame',
};

// What Gmail is known to remove from an email, by the records of caniemail.com.
import { InlineError, type Source } from '@inlinery/core';
import { attributeKey, type Content, getAttribute, type Node, offsetOf, tagName, walk } from '@inlinery/html';
import { excerpt } from '../css/declarations.js';
import { textOf } from '../stylesheets/document-stylesheet.js';

const SPACED_RGB = String.raw`rgba?\(\s*(?:[^\s,()]+\s+[^\s,)]|var\([^()]*\)\s*/)`;
const REST_OF_FUNCTION = String.raw`(?:[^;{}()]|\([^()]*\))*\)?`;
const REMOVES_STYLESHEET = new RegExp(SPACED_RGB + REST_OF_FUNCTION, 'iy');
const REMOVES_ATTRIBUTE = new RegExp(String.raw`(?:${SPACED_RGB}|l(?:ch|ab)\()${REST_OF_FUNCTION}`, 'iy');
const DATA_URL = /url\(\s*(?:["']|&quot;)?data:image\//i;
const COLOR_HINT =
  'Set the clients option, which rewrites such colours, or write them as hex or as rgb(r, g, b)';
const DATA_IMAGE = 'Gmail shows no data: image';
const DATA_IMAGE_HINT = 'Put the image on a server, or attach it with the attachImages option';

const CLIPS_AT = 102_400;
const READS_OF_STYLE = 16_384;
const NEAR = 0.9;

/** Warns once of the attributes that Gmail removes, once of each such stylesheet, and once of `data:` images. */
export function warnOfRemovals(tree: Content, html: string, source: Source): void {
  // These two spare nearly every email the walk.
  const hasColor = findColor(html, REMOVES_ATTRIBUTE) !== undefined;
  const hasData = findDataImage(html) !== -1;
  if (!hasColor && !hasData) return;
  const stripped: Node[] = [];
  let color: string | undefined;
  let image: Node | undefined;
  walk(tree, (node) => {
    if (typeof node === 'string' || (image && !hasColor)) return false;
    const key = attributeKey(node, 'style');
    const style = key ? String(node.attrs![key]) : '';
    const css = tagName(node) === 'style' ? textOf(node) : '';
    if (!image && hasData && (hasDataUrl(style) || hasDataUrl(css) || hasDataImage(node))) image = node;
    if (!hasColor) return true;
    const inAttribute = findColor(style, REMOVES_ATTRIBUTE);
    if (inAttribute) stripped.push(node);
    color ??= inAttribute;
    const inStylesheet = findColor(css, REMOVES_STYLESHEET);
    if (inStylesheet) {
      const reason = `Gmail will remove this whole stylesheet, because it has the colour ${excerpt(inStylesheet)}`;
      source.warn('UNSUPPORTED', reason, { offset: offsetOf(node), hint: COLOR_HINT });
    }
    return true;
  });

  const [first] = stripped;
  if (first) {
    const others = stripped.length > 1 ? ` (and likewise ${stripped.length - 1} more)` : '';
    const reason = `Gmail will remove the whole style attribute of <${tagName(first)}>, because it has the colour ${excerpt(color!)}${others}`;
    source.warn('UNSUPPORTED', reason, { offset: offsetOf(first), hint: COLOR_HINT });
  }
  if (image) source.warn('UNSUPPORTED', DATA_IMAGE, { offset: offsetOf(image), hint: DATA_IMAGE_HINT });
}

/** The first colour function that a sticky pattern matches. Jumping from bracket to bracket beats searching for it. */
function findColor(text: string, pattern: RegExp): string | undefined {
  for (let open = text.indexOf('(', 3); open !== -1; open = text.indexOf('(', open + 1)) {
    const last = text.charCodeAt(open - 1) | 0x20;
    if (last !== 0x61 && last !== 0x62 && last !== 0x68) continue;
    // The name is `rgba`, or ends in `rgb`, `lab` or `lch`.
    const start = (pattern.lastIndex = open - (last === 0x61 ? 4 : 3));
    if (pattern.test(text)) {
      return text.slice(text.startsWith('ok', start - 2) ? start - 2 : start, pattern.lastIndex);
    }
  }
  return undefined;
}

/** The offset of the first `data:image/`. Searching for a short part of it measured over twice as fast. */
function findDataImage(text: string): number {
  for (let end = text.indexOf('ge/'); end !== -1; end = text.indexOf('ge/', end + 1)) {
    const start = end - 'data:ima'.length;
    if (start >= 0 && text.startsWith('data:image/', start)) return start;
  }
  return -1;
}

function hasDataUrl(css: string): boolean {
  const start = findDataImage(css);
  return start !== -1 && DATA_URL.test(css.slice(Math.max(0, start - 16)));
}

function hasDataImage(node: Node): boolean {
  return ['src', 'srcset', 'background', 'poster'].some((name) =>
    /^\s*data:image\//i.test(getAttribute(node, name) ?? ''),
  );
}

/** The warning for a caller that embeds images afterwards, unless the email has it already. */
export function dataImageWarnings(warnings: InlineError[], file: string | undefined): InlineError[] {
  if (warnings.some(({ reason }) => reason === DATA_IMAGE)) return [];
  return [new InlineError('UNSUPPORTED', DATA_IMAGE, { file, hint: DATA_IMAGE_HINT })];
}

/** Gmail clips a long message, and ignores the `<style>` elements past a size. */
export function warnOfSize(html: string, preservedCss: string[], source: Source): void {
  const checks: [subject: string, texts: string[], limit: number, what: string][] = [
    ['The email', [html], CLIPS_AT, 'the 102 KB at which Gmail clips a message'],
    ['The CSS in <style>', preservedCss, READS_OF_STYLE, 'the 16 KB that Gmail reads'],
  ];
  for (const [subject, texts, limit, what] of checks) {
    const length = texts.reduce((sum, text) => sum + text.length, 0);
    // No character takes more than three bytes, and none less than one.
    if (length * 3 < limit * NEAR) continue;
    const bytes = length > limit ? length : new TextEncoder().encode(texts.join('')).length;
    if (bytes < limit * NEAR) continue;
    source.warn(
      'MAIL_SIZE',
      `${subject} is about ${Math.round(bytes / 1024)} KB, ${bytes > limit ? 'past' : 'near'} ${what}`,
      {
        hint: 'The clients, minify and removeHtmlSelectors options make it smaller',
      },
    );
  }
}

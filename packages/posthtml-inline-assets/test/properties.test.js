import { runSync, unescapeCss } from '@inlinery/core';
import fc from 'fast-check';
import { parse } from 'parse5';
import { expect, test } from 'vitest';
import { AssetInliner } from '../src/engine.js';

const runs = { seed: 1, numRuns: 300 * Number(process.env.INLINERY_PROPERTY_SCALE ?? 1) };
const joined = (pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((parts) => parts.join(''));
const hostile = [
  '</script',
  '</SCRIPT>',
  '<script>',
  '<script ',
  '<!--',
  '-->',
  '</style>',
  '</noscript>',
  '<![endif]',
  '&amp;',
  '&',
  '"',
  "'",
  '\r\n',
  '\n',
  ' ',
  'a',
  'é',
  '😀',
  '$&',
];
const heads = fc.constantFrom('', '<meta charset="utf-8">', '<meta charset="windows-1252">');

function inline(html, text) {
  return runSync(new AssetInliner({ from: '/site/index.html', hooks: { load: () => text } }).inlineHtml(html))
    .code;
}

/** The page as parse5 reads it: the first element of a name, and whether the page goes on after it. */
function read(html, name) {
  const elements = [];
  (function visit(node) {
    if (node.tagName) elements.push(node);
    node.childNodes?.forEach(visit);
  })(parse(html));
  expect(elements.at(-1).tagName).toBe('hr');
  const { attrs, childNodes } = elements.find(({ tagName }) => tagName === name);
  return {
    ...Object.fromEntries(attrs.map((attribute) => [attribute.name, attribute.value])),
    text: childNodes[0]?.value ?? '',
  };
}

const newlines = (text) => text.replace(/\r\n?/g, '\n');

test('any script reads back the same', async () => {
  await fc.assert(
    fc.asyncProperty(heads, joined([...hostile, '\0']), async (head, code) => {
      const html = inline(`${head}<script src="a.js"></script><hr>`, code);
      const { src, text } = read(html, 'script');
      expect(newlines(src ? await (await fetch(src)).text() : text)).toBe(newlines(code));
      if (!head.includes('utf-8')) expect(html).toMatch(/^[\0-\x7f]*$/);
    }),
    runs,
  );
});

test('any sheet reads back the same', () => {
  fc.assert(
    fc.property(heads, joined(hostile), (head, css) => {
      expect(
        unescapeCss(read(inline(`${head}<link rel="stylesheet" href="a.css"><hr>`, css), 'style').text),
      ).toBe(newlines(css));
    }),
    runs,
  );
});

test('any frame reads back the same', () => {
  fc.assert(
    fc.property(heads, joined(hostile), (head, body) => {
      const frame = `<!doctype html>${body}`;
      expect(read(inline(`${head}<iframe src="a.html"></iframe><hr>`, frame), 'iframe').srcdoc).toBe(frame);
    }),
    runs,
  );
});

test('no page makes it crash, and none changes when nothing can be read', () => {
  const markup = joined([
    '<img src=',
    '<img srcset=',
    '<link rel=stylesheet href=',
    '<script type=module>',
    '<script type=importmap>',
    '</script>',
    '<style>',
    '<base href=',
    '<svg>',
    '<use href=',
    '<iframe srcdoc=',
    '<inline src=',
    '<p style=',
    '<!--[if IE]>',
    '<![endif]-->',
    'import ',
    'import(',
    'import.meta.url',
    '@import ',
    'url(',
    '{"imports":',
    '{"scopes":',
    'null',
    '}',
    '"',
    '"./a"',
    'a',
    '%',
    '//',
    '/',
    '\\',
    ':',
    '[',
    '#',
    ',',
    ' ',
    '>',
    ')',
    'file:',
    'http:',
  ]);
  const inliner = new AssetInliner({ from: '/nowhere/index.html', errors: 'ignore' });
  fc.assert(
    fc.property(markup, (html) => runSync(inliner.inlineHtml(html)).code === html),
    { ...runs, numRuns: runs.numRuns * 5 },
  );
});

test('no asset makes it crash', () => {
  const tags = fc.constantFrom(
    '<script type=module src=a.js></script>',
    '<script src=a.js></script>',
    '<link rel=stylesheet href=a.css>',
    '<link rel=manifest href=a.json>',
    '<svg><use href=a.svg#a>',
    '<object data=a.svg>',
    '<iframe src=a.html>',
    '<inline src=a.html>',
  );
  const content = joined([
    'import ',
    'import(',
    '"./a.js"',
    '"//"',
    'new URL(',
    'new Worker(',
    ',import.meta.url)',
    '__vite__mapDeps([0])',
    '@import "a.css"',
    'url(',
    '<svg id=a>',
    '<use href=a.svg#a>',
    '<use href=#a>',
    '<style>',
    '<iframe src=a.html>',
    '<base href=//>',
    '{',
    '}',
    '"src":',
    '"',
    '`',
    ')',
    ';',
    '/',
    '\\',
    '%',
    '\ud83d',
  ]);
  fc.assert(
    fc.property(tags, content, (html, text) => typeof inline(html, text) === 'string'),
    { ...runs, numRuns: runs.numRuns * 5 },
  );
});

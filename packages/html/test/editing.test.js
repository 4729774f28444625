import fc from 'fast-check';
import { parseFragment } from 'parse5';
import posthtml from 'posthtml';
import posthtml11 from 'posthtml-0.11';
import posthtml13 from 'posthtml-0.13';
import { expect, test } from 'vitest';
import { getAttribute, parser, removeAttribute, render, setAttribute } from '../src/index.ts';

const runs = (count) => ({ seed: 7, numRuns: count * Number(process.env.INLINERY_PROPERTY_SCALE ?? 1) });
const pieces = `" ' & &amp; &copy &#x41; < > = / {{ }} {"a":1} --> </noscript> é a`.split(' ');
const text = fc.array(fc.constantFrom(...pieces, ' ', '\r', '\n')).map((parts) => parts.join(''));
const written = fc.constantFrom('x', 'X=1', 'x = "1"', "x='1'", 'x=""');
const neighbour = fc.constantFrom('', 'a', 'B=2', 'c="&amp;"', "d = '\"'");

function browserAttributes(html) {
  return Object.fromEntries(parseFragment(html).childNodes[0].attrs.map(({ name, value }) => [name, value]));
}

function edit(html, change) {
  const tree = parser(html);
  change(tree[0]);
  return render(tree);
}

test('setting an attribute changes its bytes alone, and the text reads back', () => {
  fc.assert(
    fc.property(neighbour, written, neighbour, text, (before, own, after, value) => {
      const [head, tail] = [`<P\n${before}  ${own[0]}`, `\t${after} >a</p >`];
      const original = head + own.slice(1) + tail;
      const html = edit(original, (node) => {
        setAttribute(node, 'x', value);
        expect(getAttribute(node, 'x')).toBe(value);
      });
      expect(html.startsWith(head) && html.endsWith(tail)).toBe(true);
      expect(browserAttributes(html)).toEqual({ ...browserAttributes(original), x: value });
    }),
    runs(1000),
  );
});

test('adding and removing leave the other attributes as a browser read them', () => {
  const soup = fc.array(
    fc.constantFrom(' ', ' a', ' b=1', ' c="2"', 'x="3"', ' X', ' x=4', '/', ' e=', ' 1'),
  );
  fc.assert(
    fc.property(soup, fc.boolean(), (parts, add) => {
      const original = `<p ${parts.join('')}>`;
      const expected = { ...browserAttributes(original), ...(add && { y: 'z' }) };
      delete expected.x;
      const html = edit(original, (node) => {
        removeAttribute(node, 'x');
        if (add) setAttribute(node, 'y', 'z');
      });
      expect(browserAttributes(html)).toEqual(expected);
    }),
    runs(2000),
  );
});

test.each([
  ['0.11', posthtml11],
  ['0.13', posthtml13],
  ['0.16', posthtml],
])('text reads back under the render of PostHTML %s', (_, host) => {
  fc.assert(
    fc.property(text, (value) => {
      const plugin = (tree) => setAttribute(tree[0], 'x', value);
      expect(browserAttributes(host([plugin]).process('<p X=1></p>', { sync: true }).html).x).toBe(value);
    }),
    runs(300),
  );
});

test('reads attributes as a browser does', () => {
  const [node] = parser('<a HREF="?a&copy=1&amp;b&eacute;" href=second hidden>');
  expect(['href', 'hidden', 'constructor'].map((name) => getAttribute(node, name))).toEqual([
    '?a&copy=1&bé',
    '',
    undefined,
  ]);
});

test('keeps the quote style where it is safe', () => {
  const set = (html, value) => edit(html, (node) => setAttribute(node, 'a', value));
  expect(set("<p a='1'>", '2')).toBe("<p a='2'>");
  expect(set('<p a=1>', '2')).toBe('<p a=2>');
  expect(set('<p a=1>', '2 3')).toBe('<p a="2 3">');
  expect(set('<br b />', '2')).toBe('<br b a="2" />');
});

test('quotes in template code stay, others are escaped', () => {
  const html = edit('<p a="1">', (node) => (node.attrs.a = '"{{t "x"}}'));
  expect(html).toBe('<p a="&quot;{{t "x"}}">');
});

test('renamed, filled, unwrapped and new nodes render', () => {
  const toStyle = (node) => {
    removeAttribute(node, 'href');
    Object.assign(node, { tag: 'style', content: ['a{}'] });
  };
  expect(edit("<LINK href=a.css  media='print' />x", toStyle)).toBe("<style  media='print'>a{}</style>x");
  expect(edit('<svg />', (node) => (node.content = ['a']))).toBe('<svg>a</svg>');
  expect(edit('<b>a</b>', (node) => (node.tag = false))).toBe('a');
  const made = [{ attrs: { a: true, b: false, c: 1 }, content: 'x' }, [{ tag: 'br' }, 2, null]];
  expect(render(made)).toBe('<div a c="1">x</div><br>2');
});

test('serves as parser and render of PostHTML, also for cloned nodes', async () => {
  const plugin = (tree) =>
    tree.match({ tag: 'td' }, (node) => ({ ...node, attrs: { ...node.attrs, id: 'a' } }));
  const { html } = await posthtml([plugin]).process("<?php a() ?><td b='c' {{d}}>e", { parser, render });
  expect(html).toBe(`<?php a() ?><td b='c' {{d}} id="a">e`);
});

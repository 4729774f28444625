import fc from 'fast-check';
import { parse as parseAsBrowser } from 'parse5';
import { describe, expect, test } from 'vitest';
import {
  conditionalComment,
  contentOffsetOf,
  offsetOf,
  parser,
  render,
  tagName,
  walk,
} from '../src/index.ts';

const runs = (count) => ({ seed: 7, numRuns: count * Number(process.env.INLINERY_PROPERTY_SCALE ?? 1) });
const joined = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((parts) => parts.join(''));

/** The nesting of the elements that were written, as `a(b c)`. */
function outline(content = []) {
  const elements = content.filter((item) => typeof item !== 'string');
  return elements.map((node) => withChildren(tagName(node), outline(node.content))).join(' ');
}

function browserOutline({ childNodes = [] }) {
  const parts = childNodes
    .filter((node) => node.tagName)
    .map((node) => {
      const children = browserOutline(node.content ?? node);
      return node.sourceCodeLocation ? withChildren(node.tagName.toLowerCase(), children) : children;
    });
  return parts.filter(Boolean).join(' ');
}

const withChildren = (name, children) => (children ? `${name}(${children})` : name);

function expectBrowserNesting(html) {
  const document = parseAsBrowser(html, { sourceCodeLocationInfo: true, scriptingEnabled: false });
  expect(outline(parser(html))).toBe(browserOutline(document));
}

test('any input comes back unchanged', () => {
  const names =
    'p B a li table tr TD form svg title script style html head body template v:fill h1 br option';
  const pieces = [
    ...names.split(' ').flatMap((name) => [`<${name}`, `<${name}>`, `</${name}>`]),
    ...`< > / /> </ = " ' <!-- --> <! <![CDATA[ ]]> {{ }} <% %> <?php ?> & x 1 __proto__ é`.split(' '),
    ...[' ', '\r\n', '\0', ' a=b', ' a="c"', ' A'],
  ];
  const input = fc.oneof(joined(pieces, 40), fc.string({ unit: 'binary' }));
  fc.assert(
    fc.property(input, fc.boolean(), (html, xmlMode) => render(parser(html, { xmlMode })) === html),
    runs(10_000),
  );
});

describe('nests as a browser does', () => {
  test.each([
    '<P>a<IMG src=x><p>b<div>c</div>',
    '<ul><li>a<ul><li>b</ul><li><div><li></ul><dl><dt>a<dd>b<dt></dl>',
    '<table><caption>a<col><thead><tr><th>a<td><div><tbody><tr><td></table><i></i>',
    '<div><table><tr><td></div><span></span></table></div>',
    '<p><table></table>',
    '<!DOCTYPE html><p><table></table>',
    '<!DOCTYPE HTML PUBLIC "-//W3C//DTD HTML 4.01 Transitional//EN"><p><table></table>',
    '<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Transitional//EN" "x.dtd"><p><table></table>',
    '<html><head><title><b></title><meta><div></div></html>',
    '<body><div><html><head></head><body><i></i></body></html><b></b></div></body>',
    '<table><form><tr><td></td></tr></form></table>',
    '<select><optgroup><option>a<option>b<optgroup><option></select>',
    '<svg><path/><title><b></b></title><foreignObject><div/><br></div></foreignObject><g><p></p>',
    '<div/><span/><a>a<a>b',
    '<script><!--<script></script><b></script><i></i>',
    '<script><!--></script><i></i><textarea></textareas><b></TEXTAREA ><iframe><b></iframe>',
    '<!--><a></a><!---><b></b><!-- <p> --!><i></i><![if !mso]><u></u><![endif]>',
    '<template><tr><td></template><noscript><link></noscript>',
    '<ruby>a<rt>b<rp>c<rt></ruby><h1><h2></h1><p>',
    '<p>open with {{</p><img><p>close with }}</p><a b="{{" c="}}"></a><i></i>',
  ])('%s', expectBrowserNesting);

  test('random start and end tags', () => {
    const names = 'div p ul li dl dd dt h1 h2 span button section object x-y'.split(' ');
    const pieces = [...names.flatMap((name) => [`<${name}>`, `</${name}>`]), '<br>', '<hr>', 'text'];
    const cells = ['<table><tr><td>', '<table><tbody><tr><th>'];
    const html = fc.oneof(
      joined([...pieces, ...cells, '</table>'], 30),
      joined([...pieces, ...cells, '<td>', '<tr><td>', '<tbody><tr><td>'], 30).map((rest) => cells[0] + rest),
    );
    fc.assert(
      fc.property(fc.constantFrom('', '<!doctype html>'), html, (doctype, body) => {
        expectBrowserNesting(doctype + body);
      }),
      runs(2000),
    );
  });
});

test('an element closed across a block ends with that block', () => {
  expect(outline(parser('<b><p>x</b>y</p><i></i>'))).toBe('b(p) i');
});

test('VML closes itself, and so does everything in XML mode', () => {
  expect(outline(parser('<v:rect><v:fill /><v:textbox></v:textbox></v:rect>'))).toBe(
    'v:rect(v:fill v:textbox)',
  );
  expect(outline(parser('<div/><link><a/></link>', { xmlMode: true }))).toBe('div link(a)');
});

test('template code is opaque in text, tags and values', () => {
  const [text, link] = parser(
    '<?php echo "<b>"; ?>{{ "<i></i>" }}<% a<b %><a <?= $a->b ?> href="{{url "x"}}" {% if a > b %} id=c {% endif %}>',
  );
  expect(text).toBe('<?php echo "<b>"; ?>{{ "<i></i>" }}<% a<b %>');
  expect(link.attrs).toMatchObject({ href: '{{url "x"}}', id: 'c' });
  expect(outline(parser('[[ <b> ]]<i>', { codeBlocks: { own: { start: '[[', end: ']]' } } }))).toBe('i');
  expect(outline(parser('{{ <b> }}', { codeBlocks: false }))).toBe('b');
});

test('knows where elements, values and content start', () => {
  const [, node] = parser('ab<p ID="x">text');
  expect([offsetOf(node), offsetOf(node, 'id'), contentOffsetOf(node)]).toEqual([2, 9, 12]);
  expect([offsetOf(node, 'class'), offsetOf({ tag: 'p' })]).toEqual([undefined, undefined]);
});

test.each([
  '<div>',
  '<p><button><div>',
  '<b><div></b>',
  '<span></x>',
  '{{ ',
  '<% ',
  '<a b="<%" ',
  '<a b="{{">',
])('survives 100,000 times %s', { tags: ['stress'] }, (piece) => {
  const html = `${piece.repeat(100_000)}}}%><br>`;
  const tree = parser(html);
  walk(tree, () => {});
  expect(render(tree) === html).toBe(true);
});

test('walk goes in document order through any tree, and skips on false', () => {
  const tree = [{ tag: 'a', content: 'x' }, [[{ tag: 'b', content: ['y'] }], 3, null], 'z'];
  const seen = [];
  walk(tree, (item, siblings, index, parent, depth) => {
    seen.push([item.tag ?? item, siblings[index] === item, parent?.tag, depth].join());
    return item.tag !== 'b';
  });
  expect(seen).toEqual(['a,true,,0', 'x,true,a,1', 'b,true,,0', 'z,true,,0']);
});

test('splits conditional comments, and no others', () => {
  expect(conditionalComment('<!--[if gte mso 9]><td><![endif]-->')).toEqual({
    open: '<!--[if gte mso 9]>',
    html: '<td>',
    close: '<![endif]-->',
  });
  for (const text of ['<!--[if !mso]><!-->', '<!--<![endif]-->', '<!-- a -->', 'a']) {
    expect(conditionalComment(text)).toBeUndefined();
  }
});

test('template code is found at any distance, between braces that are none', () => {
  for (let length = 1015; length < 2060; length += length === 1030 ? 1010 : 1) {
    const filler = `a{${'x'.repeat(length)}`;
    expect(parser(`${filler}{{{ <b> }}}${filler}<%<i>%><p>`).map((item) => item.tag)).toEqual([
      undefined,
      'p',
    ]);
  }
});

test.each(['{', '%', '?'])('template code is found far behind a %s that starts none', (character) => {
  const far = `${'x'.repeat(2000)}${character}`;
  expect(outline(parser(`${far} {{ <b> }}<% <b> %><?= <b> ?><i ${far}>`))).toBe('i');
  expect(parser(`<i ${far}=a>`)[0].attrs).toEqual({ [far]: 'a' });
});

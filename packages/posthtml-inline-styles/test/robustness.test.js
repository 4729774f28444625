import { runSync } from '@inlinery/core';
import { getAttribute, parser } from '@inlinery/html';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { StyleInliner } from '../src/engine.ts';
import { inline, styled } from './inline.js';

const runs = (count) => ({ seed: 8, numRuns: count * Number(process.env.INLINERY_PROPERTY_SCALE ?? 1) });
const soup = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((parts) => parts.join(''));
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');

const css = soup(
  [
    ...`p .a #b * & > + ~ , { { } } ( ) [ ] : :: ; ; " ' \\ /* */ ! - -- --a @ | = % 1 é <!-- --> {{ }} {{#if}} <% %>`.split(
      ' ',
    ),
    ...`p{ p{ top:0 top: color:red; --a: var( var(--a) url( !important :is( :not( :has( :nth-child( :hover ::before content: counter(`.split(
      ' ',
    ),
    ...[
      '@media x{',
      '@layer',
      '@import',
      '@property',
      '@scope',
      '@keyframes',
      '/* juice ignore next */',
      ' ',
      '\n',
      '2n of ',
      '[data-ogsc]',
    ],
  ],
  30,
);
const markup = soup(
  `<p> </p> <p\tclass=a> <table> <tr> <td> <col> </table> <html> <head> <body> </body> <svg> <style> </style> <template> <!doctype\thtml> <!--[if\tmso]> <![endif]--> x`.split(
    ' ',
  ),
  14,
);

test('no input makes it throw', () => {
  const options = fc.constantFrom(
    {},
    { inlinePseudoElements: true, removeHtmlSelectors: true, url: 'https://example.com/' },
    { removeStyleTags: false },
  );
  fc.assert(
    fc.property(css, css, markup, options, (sheet, own, body, settings) => {
      const extraCss = '*{left:0}*:hover{left:1px}';
      const { code } = inline(`<style>${sheet}</style>${body}<p style="${own.replaceAll('"', '&quot;')}">`, {
        ...settings,
        extraCss,
        errors: 'ignore',
      });
      expect(code).toContain('left');
    }),
    runs(3000),
  );
});

test('with nothing to inline, any document comes back unchanged', () => {
  fc.assert(
    fc.property(markup, css, (body, own) => {
      const html = `${body.replaceAll('<style>', '')}<p style="${own}">`;
      fc.pre(!own.includes('var(') && !own.includes('"'));
      return inline(html).code === html;
    }),
    runs(1000),
  );
});

test('any text in a value reads back the same from the attribute', () => {
  fc.assert(
    fc.property(soup(`' & &amp; &copy < > --> ; } ! /* */ é var(--a) !important`.split(' '), 12), (text) => {
      const [node] = parser(inline('<p>', { extraCss: `p{quotes:"'${text}"}` }).code);
      expect(getAttribute(node, 'style')).toBe(`quotes: "'${text}";`);
    }),
    runs(1000),
  );
});

test('a reused inliner gives what a new one does, whatever came before', () => {
  const filler = times(1500, (index) => `.unused-${index}{top:0}`);
  const sheet = `.a{color:red}.b .c,.D{color:var(--c,blue)}.b{--c:green}@media print{.a{color:teal}.c{color:gray}}`;
  const body = soup(
    ['<div class=a>', '<div class=b>', '<div class="c a">', '<div class=d style="color:pink">', '</div>'],
    6,
  );
  const reused = new StyleInliner();
  fc.assert(
    fc.property(fc.constantFrom('', '<!doctype html>'), body, (doctype, html) => {
      const { code } = runSync(reused.inlineHtml(`${doctype}<style>${filler}${sheet}</style>${html}`));
      expect(code).toBe(inline(`${doctype}<style>${sheet}</style>${html}`).code);
    }),
    runs(200),
  );
});

describe('limits', () => {
  test.each([
    [
      'expansion',
      'variables that double',
      `p{--v0:x;${times(60, (n) => `--v${n + 1}:var(--v${n}) var(--v${n});`)}top:var(--v60)}`,
      '<p>',
    ],
    ['expansion', 'lists that double', `${'a,b{'.repeat(60)}top:0`, ''],
    ['expansion', 'ampersands that double', `a{${'& + &{'.repeat(60)}top:0`, ''],
    ['depth', 'nested rules', '@media all{'.repeat(50_000), ''],
    ['depth', 'nested selectors', `${':is('.repeat(50_000)}a${')'.repeat(50_000)}{}`, ''],
    ['depth', 'a long selector', `${'a '.repeat(50_000)}{}`, ''],
    ['depth', 'nested fallbacks', `p{top:${'var(--a,'.repeat(5000)}0${')'.repeat(5000)}}`, '<p>'],
    ['depth', 'a chain of variables', `p{${times(5000, (n) => `--v${n}:var(--v${n + 1});`)}}`, '<p>'],
    ['elementDepth', 'nested elements', '', '<div>'.repeat(100_001)],
  ])('%s stops %s', (limit, _, sheet, body) => {
    expect(() => styled(sheet, body)).toThrow(new RegExp(`past the ${limit} limit.*Raise limits.${limit}`));
  });

  test('outputBytes stops a value that many elements get', () => {
    expect(() =>
      styled(`p{quotes:"${'x'.repeat(1000)}"}`, '<p>'.repeat(100), { limits: { outputBytes: 50_000 } }),
    ).toThrow(/outputBytes limit/);
  });

  // Each of these would take minutes if it were quadratic.
  test.each([
    [
      'deep',
      '.x div,.x div div div,div:has(.x),div:not(:has(b .x)) b{top:0}',
      `${'<div>'.repeat(50_000)}<b>`,
      1,
    ],
    [
      'wide',
      '.x~p,p:has(~.x),p:nth-child(-n+2 of p),p:nth-last-of-type(1),b~p~p~p{top:0}',
      '<p>'.repeat(50_000),
      3,
    ],
    ['varied', 'div{--a:0}b{top:var(--a)}i{--a:1px}', `${'<div><i>'.repeat(20_000)}<div><b>`, 1],
  ])('a %s tree is matched', { tags: ['stress'] }, (_, sheet, body, count) => {
    expect(styled(sheet, body).match(/top: 0/g)).toHaveLength(count);
  });
});

test('the rules of a large stylesheet apply as those of a small one do', () => {
  const filler = times(800, (index) => `.unused-${index} b{top:0}`);
  const selector = soup(['.a', '.B', '.c-1', '#i', 'p', ' ', ' ', ' > ', ', ', 'a'], 6);
  const body = '<div class="a b"><p id=i class="B c-1 {{#if x}}a{{/if}}">555<a class=a></a></p></div>';
  fc.assert(
    fc.property(
      selector,
      fc.constantFrom('', '<!doctype html>'),
      fc.boolean(),
      (list, doctype, isTemplate) => {
        const markup = isTemplate ? body : body.replace(/\{\{.*\}\}/, '');
        const codeWith = (rest) => inline(`${doctype}<style>${rest}${list}{left:0}</style>${markup}`).code;
        expect(codeWith(filler)).toBe(codeWith(''));
      },
    ),
    runs(150),
  );
});

test('a large stylesheet preserves and reports what a small one does, whichever classes the email has', () => {
  const parts = [
    ...['.a', '.absent', '.absent', 'p', 'a', '*', ' ', '>', '+', ',', ',.absent'],
    ...[':hover', ':link', ':first-child', '::before', '::-moz-x', ':nope', ':not(.a)', ':is(:hover)'],
    ...[':nth-child(2)', ':nth-child(x)', '[width]', '[a="]"]', '[a=1]'],
  ];
  const options = [
    {},
    { preservePseudos: false },
    { inlinePseudoElements: true },
    { ignoredPseudos: ['first-child'] },
  ];
  fc.assert(
    fc.property(soup(parts, 4), fc.boolean(), fc.constantFrom(...options), (list, isConditional, option) => {
      const rule = `.absent${list}{left:0}`;
      const resultWith = (filler) => {
        const css = `${filler}td{width:5px}${isConditional ? `@media (a){${rule}}` : rule}`;
        // The second <style> is left in place for a positional selector, and `width` is not derived if one tests it.
        const body =
          '<table><tr><td class=a><style>b{top:0}</style><p>555 <a href=a>b</a></p></td></tr></table>';
        const { code, warnings } = inline(`<style>${css}</style>${body}`, option);
        return [code, warnings.map(({ reason }) => reason)];
      };
      expect(resultWith(`/*${' '.repeat(10_000)}*/`)).toEqual(resultWith(''));
    }),
    runs(600),
  );
});

test.each([
  ['content: "a!bcdefghi"', "content: 'a!bcdefghi';"],
  ['font-family: "A  B", \'C\' !important', "font-family: 'A  B', 'C';"],
  ['content: "var(--a)"', "content: 'var(--a)';"],
  ['background: url("a;b.png")', "background: url('a;b.png');"],
  ['width: calc((1px + 2px) * (3 / 4))', 'width: calc((1px + 2px) * (3 / 4));'],
  ['width: calc(1px/**/)', 'width: calc(1px );'],
  ['content: "<&>"', "content: '<&amp;>';"],
])('%s keeps its meaning in an attribute', (declaration, style) => {
  expect(styled(`p{${declaration}}`, '<p>')).toBe(`<p style="${style}">`);
});

test.each(['"}"', "'{'", '(})', '[}]', '\\}', '/*}*/', 'url(})', '{}', '(a)'.repeat(200) + '"}"'])(
  'the brace in %s ends no rule',
  (value) => {
    expect(styled(`b{--a:${value}}p{top:0}`, '<p>')).toBe('<p style="top: 0;">');
  },
);

test.each(['var(--a)', 'var(--b, var(--a))', '0 var(--a)'])('%s is held to the assetBytes limit', (value) => {
  const css = `p{--a:${'x'.repeat(200)};top:${value}}`;
  expect(() => styled(css, '<p>', { limits: { assetBytes: 100 } })).toThrow(/assetBytes limit/);
});

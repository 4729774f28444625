import { parser, render } from '@inlinery/html';
import ejs from 'ejs';
import Handlebars from 'handlebars';
import { explainStyles, inlineStylesSync } from 'inlinery';
import { Liquid } from 'liquidjs';
import { describe, expect, test } from 'vitest';
import { describeInBrowser, testInBrowser } from '../support/browser.js';
import { blankPage } from './blank-page.js';

const SHEET = '<!doctype html><style>.hot{color:red}.cold{color:blue}</style>\n';
const DATA = [true, false].flatMap((a) => [true, false].map((b) => ({ a, b })));
const liquid = new Liquid();

/** PHP is not among the test tools, so its statements are run as the same ones of EJS. */
const renderPhp = (text, data) =>
  ejs.render(
    text
      .replace(/<\?php if \(\$(\w)\)(?::| \{) \?>/g, '<% if ($1) { %>')
      .replace(/<\?php (?:else:|\} else \{) \?>/g, '<% } else { %>')
      .replace(/<\?php (?:endif;|\}) \?>/g, '<% } %>'),
    data,
  );
const renderHandlebars = (text, data) => Handlebars.compile(text)(data);
const renderLiquid = (text, data) => liquid.parseAndRenderSync(text, data);

const SYNTAXES = [
  ['Handlebars', '{{#if @}}', '{{else}}', '{{/if}}', renderHandlebars],
  ['Handlebars that trims', '{{#if @}}', '{{^}}', '{{/if~}}', renderHandlebars],
  ['Liquid', '{% if @ %}', '{% else %}', '{% endif %}', renderLiquid],
  ['Liquid that trims', '{%if @%}', '{%else%}', '{% endif -%}', renderLiquid],
  ['EJS', '<%if(@){%>', '<%}else{%>', '<%}%>', ejs.render],
  ['EJS that trims', '<% if (@) { %>', '<% } else { %>', '<% } _%>', ejs.render],
  ['PHP', '<?php if ($@): ?>', '<?php else: ?>', '<?php endif; ?>', renderPhp],
  ['PHP with braces', '<?php if ($@) { ?>', '<?php } else { ?>', '<?php } ?>', renderPhp],
];

// `[a` opens a conditional, `|` is its else, and `]` ends it.
const EXACT = [
  '<p class="hot"[a style="margin:0"]>x',
  '<p class="hot" [astyle="margin:0"]>x',
  '<p class="hot" [a STYLE="color:green" ]>x',
  '<p class=hot[a style=margin:0]>x',
  '<p class="hot" [astyle="margin:0"|style="color:green"]>x',
  '<p class="hot" [astyle="margin:0"|title="t"]>x',
  '<p class="hot" [astyle="margin:0"] [bstyle="color:green"]>x',
  '<p class="hot"[a[b style="margin:0"]| style="color:green"]>x',
  '<p [astyle="margin:0"|lang="en"] class="hot" style="top:1px">x',
  '<p class="hot" style="top:1px" [astyle="margin:0"]>x',
  '<p class="hot" [ahidden]>x',
  '<style>p{top:1px}</style><p[a title="t"]>x',
  '<p class="hot [aother]">x',
  '<p class="[ahot one|hot two]">x',
  '<p class="[ahot]" style="color:green">x',
  '<style>td{width:50px}</style><table><tr><td [astyle="width:auto"]>x</table>',
  '<style>@media all{.hot{color:pink}}</style><p class="hot" [astyle="color:green"]>x',
  '<style>p{top:1px}@media all{p{top:2px}}#i{top:3px}</style><p id=i>x<p [aclass="other"]>x',
];
const INEXACT = [
  '<p [aclass="hot"]>x',
  '<p[a class="hot"]>x',
  '<p [aclass=hot]>x',
  '<p class="[ahot|cold]">x',
  '<p [aclass="hot"|class="cold"]>x',
  '<p class="h[aot]">x',
  '<p title="hot" class="[ahot]">x',
  '<style>.\\31 0{top:1px}</style><p class="[a10]">x',
  '<p class=[a"hot"|"cold"]>x',
  '<p class="hot" style=[a"top:1px"|"top:2px"]>x',
  '<style>#i{top:1px}</style><p id="[ai]">x',
  '<style>.on b{top:1px}</style><p class="[aon]"><b>x</b><b>x</b>',
  '<style>.on+p{top:1px}</style><p class="[aon]">x<p>x',
  '<style>.x:not(.y){top:1px}</style><p class="[ax] [by]">x',
  '<style>b{top:var(--t,1px)}</style><p [astyle="--t:2px"]><b>x</b>',
];

describeInBrowser('conditionals in start tags', () => {
  const page = blankPage();
  const computed = (pages) =>
    page.evaluate(
      (texts) =>
        texts.map((text) => {
          const root = globalThis.document.documentElement;
          root.innerHTML = text;
          return Array.from(root.querySelectorAll('body :not(style)'), (element) => {
            const { color, margin, top, display, width } = globalThis.getComputedStyle(element);
            return [element.localName, color, margin, top, display, width].join();
          });
        }),
      pages,
    );

  describe.each(SYNTAXES)('%s', (_, open, otherwise, close, run) => {
    async function compare(body) {
      const marks = { '|': otherwise, ']': close };
      const html =
        SHEET + body.replace(/\[(\w)|[|\]]/g, (mark, name) => marks[mark] ?? open.replace('@', name));
      expect(render(parser(html))).toBe(html);
      const { code, warnings } = inlineStylesSync(html);
      expect(inlineStylesSync(code).code).toBe(code);
      const before = await computed(DATA.map((data) => run(html, data)));
      return { before, after: await computed(DATA.map((data) => run(code, data))), warnings };
    }

    testInBrowser.each(EXACT)('%s is exact', async (body) => {
      const { before, after, warnings } = await compare(body);
      expect(after).toEqual(before);
      expect(warnings).toEqual([]);
    });

    testInBrowser.each(INEXACT)('%s is reported once', async (body) => {
      const { before, after, warnings } = await compare(body);
      expect(after).not.toEqual(before);
      expect(warnings).toMatchObject([{ code: 'INEXACT', line: 2, column: body.indexOf('<p') + 1 }]);
    });
  });
});

test.each(['{{#if a}}class="hot"{{/if}}', '{{#if a}} class="hot" {{/if}}'])(
  '%s counts as present',
  (attribute) => {
    const { code, warnings } = inlineStylesSync(`${SHEET}<p ${attribute}>`);
    expect(code).toContain(`<p ${attribute} style="color: red;">`);
    expect(warnings[0].message).toMatch(/Render the template first.*data-embed/);
  },
);

test.each([
  `<p class="<%= a ? 'hot' : 'cold' %>">`,
  `<p class="<?php if ($a) echo 'hot'; ?>">`,
  `<p class="{{ 'hot' if a else 'cold' }}">`,
  `<p <?= $a ? 'class="hot"' : '' ?>>`,
  `<p class="hot" <%- a ? 'style="margin:0"' : '' %>>`,
  '<p class="hot" {{#if a}}title="t">{{else}}>{{/if}}',
  '<div><!--[if mso]><p class="{{#if a}}hot{{/if}}"><![endif]-->',
])('%s is reported', (body) => {
  expect(inlineStylesSync(SHEET + body).warnings).toMatchObject([{ code: 'INEXACT', line: 2 }]);
});

test('rules that are kept with data-embed draw no warning', () => {
  const html = '<style data-embed>.hot{color:red}</style><p class="{{#if a}}hot{{/if}}">';
  expect(inlineStylesSync(html).warnings).toEqual([]);
});

test('a conditional that is part of a name or value stays in it', () => {
  const [tag, key, value] = ['h', 'data-', ''].map((start) => `${start}{{#if a}}1{{else}}2{{/if}}`);
  expect(parser(`<${tag} ${key}=${value}>`)[0]).toMatchObject({ tag, attrs: { [key]: value } });
});

test('the url option leaves a conditional name alone', () => {
  const html = '<a {{#if a}}href{{else}}title{{/if}}="#b">';
  expect(inlineStylesSync(html, { url: 'https://example.com/' }).code).toBe(html);
});

test('the url option reaches every branch', () => {
  const html = '<a {{#if a}}href="a"{{else}}href="b"{{/if}}>';
  const { code } = inlineStylesSync(html, { url: 'https://example.com/' });
  expect(renderHandlebars(code, { a: true })).toBe('<a href="https://example.com/a">');
  expect(renderHandlebars(code, { a: false })).toBe('<a href="https://example.com/b">');
});

test('an element in an Outlook comment is explained with its place', async () => {
  const comment = '<!--[if mso]>\n <p><![endif]-->';
  expect(await explainStyles(`<div>${comment}\n${comment}</div>${comment}`, 'p')).toMatchObject(
    [2, 4, 5].map((line) => ({ line, column: 2 })),
  );
});

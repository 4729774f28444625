import { describe, expect, test } from 'vitest';
import { inline, styled } from './inline.js';

const media = '@media print{p{left:0}}';
const everything = `@font-face{font-family:a}@keyframes k{}${media}@container (width>1px){p{left:0}}p:hover{left:0}`;

test.each([
  [
    { extraCss: 'p{top:1px}p:hover{left:0}' },
    'p{top:0}',
    '<style>p:hover{left:0}</style><p style="top: 1px;">',
  ],
  [{ extraCss: 'p:hover{content:"</style>"}' }, '', '<style>p:hover{content:"<\\/style>"}</style><p>'],
  [{ extraCss: media, insertPreservedExtraCss: false }, '', '<p>'],
  [{ extraCss: media, insertPreservedExtraCss: 'p' }, '', `<p><style>${media}</style>`],
  [{ applyStyleTags: false, removeStyleTags: false }, 'p{top:0}', '<style>p{top:0}</style><p>'],
  [{ removeStyleTags: false }, '/**/p{top:0}', '<style>/**/p{top:0}</style><p style="top: 0;">'],
  [
    { removeStyleTags: false, removeInlinedSelectors: true },
    'p,a{top:0}p{left:0}',
    '<style>a{top:0}</style><p style="top: 0; left: 0;">',
  ],
  [{ preservedSelectors: ['.keep'] }, '.keep a,p{top:0}', '<style>.keep a{top:0}</style><p style="top: 0;">'],
  [{ preserveLayers: true }, '@layer a{p{top:0}}', '<style>@layer a{p{top:0}}</style><p style="top: 0;">'],
  [
    { removeUninlinable: true },
    `${everything}@supports (top:0){p{left:0}}#outlook p{left:0}p{top:0}`,
    '<p style="top: 0;">',
  ],
  [{ preserveImportant: true }, 'p{top:0!important}', '<p style="top: 0 !important;">'],
  [
    { promoteImportant: false },
    'p{top:0}p:hover{top:1px}',
    '<style>p:hover{top:1px}</style><p style="top: 0;">',
  ],
  [{ inlineDuplicateProperties: true }, 'p{top:0}p{top:1px}', '<p style="top: 0; top: 1px;">'],
  [{ resolveCSSVariables: false }, 'p{--a:0;top:var(--a)}', '<p style="--a: 0; top: var(--a);">'],
  [{ ignoredPseudos: ['first-child'] }, 'p:first-child{top:0}', '<style>p:first-child{top:0}</style><p>'],
  [{ excludedProperties: ['TOP'] }, 'p{top:0;left:0}', '<p style="left: 0;">'],
  [{ nonVisualElements: ['P'] }, 'p{top:0}', '<p>'],
  [
    { widthElements: ['P'], applyHeightAttributes: false, heightElements: ['p'] },
    'p{width:1px;height:1px}',
    '<p style="width: 1px; height: 1px;" width="1">',
  ],
  [
    { tableElements: ['p'], styleToAttribute: { direction: 'dir' } },
    'p{direction:rtl}',
    '<p style="direction: rtl;" dir="rtl">',
  ],
  [
    { minify: true },
    'p { top: 0; left: 0 } p:hover { right: 0px }',
    '<style>p:hover{right:0}</style><p style="top:0;left:0">',
  ],
])('%j', (options, css, expected) => expect(styled(css, '<p>', options)).toBe(expected));

test.each([
  ['preserveFontFaces', '@font-face{font-family:a}'],
  ['preserveKeyFrames', '@keyframes k{}'],
  ['preserveMediaQueries', media],
  ['preserveContainerQueries', '@container (width>1px){p{left:0}}'],
  ['preservePseudos', 'p:hover{left:0}'],
])('%s: false drops just %s', (name, css) => {
  expect(styled(everything, '', { [name]: false })).toBe(`<style>${everything.replace(css, '')}</style>`);
});

test('ignoredPseudos without link inlines :link', () => {
  expect(styled('a:link{top:0}', '<a href=x></a><a></a>', { ignoredPseudos: [] })).toBe(
    '<a href=x style="top: 0;"></a><a></a>',
  );
});

test('applyTableAttributes fills in what is missing', () => {
  expect(
    styled('.a{border-spacing:2px}', '<table border=1></table><table class=a></table>', {
      applyTableAttributes: true,
    }),
  ).toBe(
    '<table border=1 cellpadding="0" cellspacing="0"></table><table class=a style="border-spacing: 2px;" border="0" cellpadding="0" cellspacing="2"></table>',
  );
});

test('removeHtmlSelectors leaves what kept rules, links and templates need', () => {
  const body = '<a href="#x" class="a sm:b" id=y></a><p id=x class=a></p><i class="a {{c}}"></i>';
  expect(styled('.sm\\:b:hover{top:0}', body, { removeHtmlSelectors: true })).toBe(
    '<style>.sm\\:b:hover{top:0}</style><a href="#x" class="sm:b"></a><p id=x></p><i class="a {{c}}"></i>',
  );
});

test('xmlMode closes any element, and writes well-formed values', () => {
  expect(styled('<![CDATA[div>p{top:0}p{quotes:"<" "&"}]]>', '<div/><p/>', { xmlMode: true })).toBe(
    `<div/><p style="quotes: '&lt;' '&amp;';"/>`,
  );
});

test('xmlMode reads the entities of a sheet', () => {
  expect(styled('a &gt; b{top:0}b::after{content:"&lt;"}', '<a><b/></a>', { xmlMode: true })).toBe(
    '<style>/*<![CDATA[*/b::after{content:"<"}/*]]>*/</style><a><b style="top: 0;"/></a>',
  );
});

test('inlinePseudoElements writes text, images and counters', () => {
  const css = `ol{counter-reset:n}li{counter-increment:n}li::before{content:counters(n,".",upper-roman) "<" attr(title);color:red}
    b::after{content:url(a.png)}img::after{content:"x"}`;
  const span = (text) => `<span style="color: red;">${text}</span>`;
  const code = styled(css, '<ol><li title=t><ol><li><li></ol><li></ol><b></b><img>', {
    inlinePseudoElements: true,
  });
  expect(code.replace(/ style="counter[^"]*"/g, '')).toBe(
    `<ol><li title=t>${span('I&lt;t')}<ol><li>${span('I.I&lt;')}<li>${span('I.II&lt;')}</ol><li>${span('II&lt;')}</ol><b><img src="a.png"></b><img>`,
  );
});

describe('url', () => {
  const body =
    '<a href="b?c&amp;d"></a><a href="#e"></a><a href="{{f}}"></a><a href="/g/{{ h }}"></a><img srcset="i.png 2x, j.png 3x">';

  test('as a base', () => {
    expect(
      styled('img{background:url(k.png)}a:hover{cursor:url(../l.png)}', body, {
        url: 'https://example.com/a/',
      }),
    ).toBe(
      '<style>a:hover{cursor:url(https://example.com/l.png)}</style><a href="https://example.com/a/b?c&amp;d"></a><a href="#e"></a>' +
        '<a href="{{f}}"></a><a href="https://example.com/g/{{ h }}"></a><img srcset="https://example.com/a/i.png 2x, https://example.com/a/j.png 3x" ' +
        'style="background: url(https://example.com/a/k.png);">',
    );
  });

  test('as a function', () => {
    const url = (value, kind) => (value === 'a' ? `${kind}:"` : undefined);
    expect(styled('p{background:url(a)}', '<a href=a></a><img src=a><img src=b><p>', { url })).toBe(
      '<a href=link:&quot;></a><img src=image:&quot;><img src=b><p style="background: url(css:\\&quot;);">',
    );
  });
});

describe('markup', () => {
  test.each(
    [
      ['<style data-embed>p{top:0}</style><p>', '<style>p{top:0}</style><p>'],
      ['<style data-css-inline="ignore">p{top:0}</style><p>'],
      ['<style data-inline="ignore">p{top:0}</style><p>'],
      ['<style>/* juice ignore */p{top:0}</style><p>'],
      ['<style type="text/less">p{top:0}</style><p>'],
      [
        '<style data-css-inline="keep">p{top:0}</style><p>',
        '<style data-css-inline="keep">p{top:0}</style><p style="top: 0;">',
      ],
      [
        '<style>p{top:0}</style><p data-css-inline="ignore"><p>',
        '<p data-css-inline="ignore"><p style="top: 0;">',
      ],
      [
        '<style>/* juice ignore next */p{top:0}p{left:0}</style><p>',
        '<style>/* juice ignore next */ p{top:0}</style><p style="left: 0;">',
      ],
      [
        '<style>p{left:0;/* juice ignore next */top:0;right:0}</style><p>',
        '<style>/* juice ignore next */ p {top:0;}</style><p style="left: 0; right: 0;">',
      ],
      [
        '<style>/* juice start ignore */p{top:0}a{top:0}/* juice end ignore */p{left:0}</style><p>',
        '<style>/* juice ignore next */ p{top:0}/* juice ignore next */ a{top:0}</style><p style="left: 0;">',
      ],
    ].map(([html, expected = html]) => [html, expected]),
  )('%s', (html, expected) => expect(inline(html).code).toBe(expected));
});

test('a misspelt option is a warning, and a value of the wrong type an error', () => {
  expect(inline('', { preserveImportent: true }).warnings[0].message).toContain('"preserveImportant"');
  for (const options of [
    { extraCss: 1 },
    { widthElements: 'td' },
    { codeBlocks: { a: { start: '[' } } },
    { styleToAttribute: { top: 'a b' } },
  ]) {
    expect(() => inline('', options)).toThrow(expect.objectContaining({ code: 'BAD_OPTION' }));
  }
});

test.each(['p:hover{left:0}', 'p{top:0}@media print{p{top:1px}}', 'p{top:0!important}'])(
  'extraCss %s is not added again to a result',
  (extraCss) => {
    const { code } = inline('<html><head></head><body><p style="top:2px">', { extraCss });
    expect(inline(code, { extraCss }).code).toBe(code);
  },
);

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeInBrowser } from '../support/browser.js';
import { png } from '../support/site.js';
import { judge, page } from './judge.js';

const link = (href, rest = '') => `<link rel="stylesheet" href="${href}" ${rest}>`;
const showColor =
  '<p>text</p><script>onload = () => document.body.append(getComputedStyle(document.querySelector("p")).color)</script>';
const green = { shows: 'rgb(0, 128, 0)' };

describeInBrowser('sheets', () => {
  test.each([
    ['media swap', link('a.css', `media="print" onload="this.media='all'"`)],
    [
      'preload swap',
      `<link rel="preload" as="style" href="a.css" onload="this.onload=null;this.rel='stylesheet'"><noscript>${link('a.css')}</noscript>`,
    ],
    ['enabled by a script', `${link('a.css', 'id="a" disabled')}<script>a.disabled = false</script>`],
    ['preferred set', link('a.css', 'title="one"') + link('red.css', 'title="two"')],
  ])('%s', (_, head) =>
    judge({ 'index.html': page(head, '<p>text'), 'a.css': 'p{color:green}', 'red.css': 'p{color:red}' }),
  );

  test.each([
    ['an open block', 'p{color:red'],
    ['an open comment', 'p{color:red}/* open'],
    ['an open string', 'p{color:red;content:"open'],
    ['a stray brace', 'p{color:red}}'],
    ['a stray semicolon', 'p{color:red};'],
    ['a selector without a block', 'p{color:red} b'],
    ['an unfinished import', '@import "red.css'],
    ['a default namespace', '@namespace "urn:x";p{color:red!important}'],
    ['an import after a rule', 'b{}@import "important.css";'],
    ['an HTML comment around it', '<!-- p{color:red} -->'],
  ])('an imported sheet with %s does not reach into the next', (_, css) =>
    judge(
      {
        'index.html': page(link('a.css'), showColor),
        'a.css': '@import "b.css";@import "b.css" screen;p{color:green}',
        'b.css': css,
        'red.css': 'p{color:red}',
        'important.css': 'p{color:red!important}',
      },
      green,
    ),
  );

  test('layers keep their order, also around an import that stays', () =>
    judge(
      {
        'index.html': page(
          '<style>@layer b, a;@import "a.css" layer(a);@import "data:text/css,p{color:blue}" layer(a);@import url(c.css) layer(a);@import "red.css" layer(b);</style>',
          showColor,
        ),
        'a.css': 'p{color:red;background:url(img/a.png)}',
        'c.css': '@import "red.css" layer;p{color:green}',
        'red.css': 'p{color:red}',
        'img/a.png': png(),
      },
      green,
    ));

  test('a URL in a custom property is relative to the sheet that uses it', () =>
    judge({
      'index.html': page(
        link('css/a.css'),
        '<div class="tile" style="--picture: url(../img/a.png)">text</div>',
      ),
      'css/a.css': '.tile{background:var(--picture)}',
      'img/a.png': png(),
    }));

  test('a sheet is read in the encoding of the one that imports it', () =>
    judge({
      'index.html': page(link('a.css'), '<p>text'),
      'a.css': '@charset "shift_jis";@import "b.css";',
      'b.css': Buffer.from('p::after{content:"\x93\xfa\x95\x5c";color:green}', 'latin1'),
    }));

  test('random import graphs cascade as in the browser', async () => {
    const names = ['a', 'b', 'c', 'd'];
    const condition = fc.constantFrom(
      '',
      '',
      ' screen',
      ' print',
      ' layer',
      ' layer(x)',
      ' layer(y) supports(color: red) (min-width: 1px)',
      ' supports(not (color: red))',
    );
    const target = fc.constantFrom(
      ...names.map((name) => `${name}.css`),
      'data:text/css,p{color:teal;margin-left:7px}',
    );
    const sheet = fc.record({
      start: fc.constantFrom('', '', '@layer y, x;'),
      imports: fc.array(fc.tuple(target, condition), { maxLength: 3 }),
      property: fc.constantFrom('color:#%00', 'color:#0%0!important', 'margin-left:%0px', 'background:#aa%'),
      end: fc.constantFrom('}', '}', '', '}}', '};', '}/*'),
    });
    const graphs = fc.sample(fc.tuple(sheet, sheet, sheet, sheet), {
      seed: 7,
      numRuns: 24 * Number(process.env.INLINERY_PROPERTY_SCALE ?? 1),
    });
    while (graphs.length) {
      const files = { 'index.html': page('') };
      graphs.splice(0, 12).forEach((sheets, folder) => {
        files['index.html'] += `<iframe width=200 height=60 src="${folder}/page.html"></iframe>`;
        files[`${folder}/page.html`] = page(link('a.css'), '<p>text');
        sheets.forEach(({ start, imports, property, end }, index) => {
          const rules = imports.map(([url, conditions]) => `@import "${url}"${conditions};`).join('');
          files[`${folder}/${names[index]}.css`] =
            `${start}${rules}p{${property.replace('%', String(index * 2 + 3))}${end}`;
        });
      });
      expect((await judge(files)).assets.length).toBeGreaterThan(24);
    }
  });
});

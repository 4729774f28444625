import path from 'node:path';
import { formatComparison } from 'inlinery/verify';
import { expect, test } from 'vitest';
import { compare, describeInBrowser, expectSameStyles } from '../support/browser.js';
import { makeSite, png } from '../support/site.js';

const mail = (css, body) => `<!doctype html><head>${css && `<style>${css}</style>`}</head><body>${body}`;
const compareMails = (original, result, options) =>
  compare({ content: original }, { content: result }, { styles: true, ...options });

const [red, green, black] = ['rgb(255, 0, 0)', 'rgb(0, 128, 0)', 'rgb(0, 0, 0)'];
const greenLink = '<a id=x href=# style="color:green">a <b>b</b></a>';

describeInBrowser('verify with styles', () => {
  test.each([
    ['mobile', '@media (max-width: 400px) { a { color: red } }'],
    ['dark', '@media (prefers-color-scheme: dark) { a { color: red } }'],
    ['hover', 'a:hover { color: red; }'],
  ])('names the element and property that differ for the %s reader alone', async (reader, kept) => {
    const original = mail(`a { color: green } ${kept}`, '<a id=x href=#>a <b>b</b></a>');
    const { differences } = await compareMails(original, mail(kept, greenLink));
    expect(differences).toEqual([
      { kind: 'style', element: 'a#x', property: 'color', original: red, result: green, readers: [reader] },
    ]);
    await expectSameStyles(original, mail(kept.replace('red', 'red !important'), greenLink));
  });

  test('fails a result that still needs its sheet, unless that reader is left out', async () => {
    const original = mail('p + p { color: green }', '<p>a<p class=b>b');
    const comparison = await compareMails(original, original);
    expect(formatComparison(comparison)).toContain(
      `body > p.b:nth-of-type(2) { color: ${green} → ${black} } for no-style`,
    );
    await expectSameStyles(original, original, { readers: ['desktop', 'mobile'] });
  });

  test('asks of the reader without sheets only what is unconditional', async () => {
    const kept = `@media (min-width: 1px) { p { margin: 1px } } @supports (color: red) { p { padding: 2px } }
      p::before { content: "a"; display: block } a:link { color: red }
      @keyframes k { to { opacity: 0 } }`;
    const original = `<style media=screen>@layer a { p, p::after { color: green } }</style>
      <style media=print>p { color: red }</style><style>${kept}</style><p><a href=#>a</a>`;
    const result = `<style>p::after { color: green } ${kept}</style><p style="color:green"><a href=#>a</a>`;
    await expectSameStyles(original, result);
  });

  test('compares ::before and ::after', async () => {
    const { differences } = await compareMails(mail('p::after { content: "a" }', '<p>b'), mail('', '<p>b'));
    expect(differences).toContainEqual(
      expect.objectContaining({ element: 'body > p::after', property: 'content', original: '"a"' }),
    );
  });

  test('sees the end of a transition', async () => {
    const css = (color) => `a:hover { color: ${color}; transition: color 100s }`;
    const { differences } = await compareMails(mail(css('red'), '<a>a</a>'), mail(css('green'), '<a>a</a>'));
    expect(differences).toMatchObject([{ original: red, result: green, readers: ['hover'] }]);
  });

  test('fails when the elements differ', async () => {
    const { differences } = await compareMails(mail('', '<p><b>a</b>'), mail('', '<p></p><b>a</b>'));
    expect(differences).toEqual([{ kind: 'structure', original: 'body > p > b', result: 'body > b' }]);
  });

  test('follows linked sheets, and knows an embedded image by its bytes', async () => {
    const folder = makeSite({ 'css/a.css': 'p { background: url(a.png) }', 'css/a.png': png() });
    const original = {
      content: '<link rel=stylesheet href=css/a.css><p>a',
      from: path.join(folder, 'a.html'),
    };
    const sameWith = async (url) =>
      (await compare(original, { content: `<p style="background:url(${url})">a` }, { styles: true })).same;
    const embedded = (image) => `data:image/png;base64,${image.toString('base64')}`;
    expect(await sameWith('css/a.png')).toBe(true);
    expect(await sameWith(embedded(png()))).toBe(true);
    expect(await sameWith(embedded(png([0, 0, 1])))).toBe(false);
  });
});

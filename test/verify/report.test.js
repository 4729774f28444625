import { renderReport } from 'inlinery/verify';
import { beforeAll, expect, test } from 'vitest';
import { compare, describeInBrowser, expectSame } from '../support/browser.js';
import { png } from '../support/site.js';

/** The report's text in a browser. Served alone, it must ask for nothing and throw nothing. */
async function read(report) {
  const afterLoad = () =>
    document.body.append(`${[...document.images].filter((i) => i.naturalWidth > 999).length} pictures`);
  const { result } = await expectSame({ content: report }, { content: report }, { afterLoad });
  expect([result.requests, result.errors]).toEqual([[], []]);
  return result.text;
}

describeInBrowser('the report', () => {
  const uri = `data:image/png;base64,${png().toString('base64')}`;
  let comparison;
  beforeAll(async () => {
    const result = `<p>&lt;img src=x onerror=alert(1)>\n<img src="${uri}"><img src="${uri}">
      <img src="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'/%3E"><style>p { margin: 0 }</style>`;
    comparison = await compare({ content: '<p>before' }, { content: result });
  });

  test("shows three pictures, a page's text as text, and the assets that the result holds", async () => {
    const text = await read(renderReport(comparison));
    expect(text).toContain('3 pictures');
    expect(text).toContain('+ <img src=x onerror=alert(1)>');
    expect(text).toContain(`data URI, line 2 2 copies of ${uri.length} B`);
    expect(text).toMatch(/image\/png[^]*image\/svg\+xml\t64 B[^]*<style>, line 3\tstyle\t15 B/);
  });

  test('lists the records of an inliner by the room they take, repeats marked', async () => {
    const record = (name, bytes) => ({
      reference: name,
      location: `/site/${name}`,
      bytes,
      kind: 'image',
      status: 'inlined',
    });
    const assets = [record('<b>.png', 3000), record('img/twice.png', 2000), record('img/twice.png', 2000)];
    const text = await read(renderReport(comparison, { assets }));
    expect(text).toContain('2 inlined, 7.0 kB, of which 2.0 kB is repeats');
    expect(text).toMatch(/\nimg\/twice\.png 2 copies of 2\.0 kB\timage\t4\.0 kB\s+<b>\.png\timage\t3\.0 kB/);
  });
});

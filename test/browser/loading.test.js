/* global inlinery */
import { expect, test } from 'vitest';
import { redirect, typed } from '../mirror/static-server.js';
import { describeInBrowser } from '../support/browser.js';
import { serve } from '../support/server.js';
import { png } from '../support/site.js';
import { bundleWithEsbuild, openSite } from './bundle.js';

const open = { 'access-control-allow-origin': '*', 'access-control-allow-headers': '*' };

/** What becomes of each image. */
function outcomesOf(page, urls, options) {
  return page.evaluate(
    async ([html, options]) => {
      const { assets } = await inlinery.inlineAssets(html, options);
      return assets.map(({ code, reason, status }) => code ?? reason ?? status);
    },
    [urls.map((url) => `<img src="${url}">`).join(''), options],
  );
}

describeInBrowser('loading in a browser', () => {
  test("obeys CORS and remote, and sends headers to the page's origin alone", async () => {
    const other = await serve({ '/open.png': typed('image/png', png(), open), '/closed.png': png() });
    const routes = { '/index.html': '', '/a.png': png(), '/away.png': redirect(`${other.origin}/open.png`) };
    const { page, site } = await openSite(routes, [other]);
    const urls = [`${other.origin}/open.png`, 'a.png', 'away.png', `${other.origin}/closed.png`, 'gone.png'];

    expect(await outcomesOf(page, urls)).toEqual([
      'inlined',
      'inlined',
      'inlined',
      'REMOTE_FAILED',
      'NOT_FOUND',
    ]);
    expect(await outcomesOf(page, urls.slice(0, 3), { remote: false })).toEqual([
      'remote loading is off',
      'inlined',
      'NOT_ALLOWED',
    ]);
    await outcomesOf(page, urls.slice(0, 3), { headers: { 'x-token': 'secret' } });
    expect(
      site.requests
        .filter(({ headers }) => headers['x-token'])
        .map(({ url }) => url)
        .sort(),
    ).toEqual(['/a.png', '/away.png']);
    expect(JSON.stringify(other.requests)).not.toContain('x-token');
  });

  test('works in a worker', async () => {
    const { code } = await bundleWithEsbuild();
    const { page } = await openSite({
      '/index.html': '',
      '/js/a.css': 'p{color:red}',
      '/js/worker.js': `${code};inlinery.inlineAssets('<link rel=stylesheet href=a.css>').then(({ code }) => postMessage(code))`,
    });
    const answer = () =>
      new Promise((resolve) => (new Worker('js/worker.js').onmessage = ({ data }) => resolve(data)));
    expect(await page.evaluate(answer)).toBe('<style>p{color:red}</style>');
  });

  test('stops at the limits', async () => {
    const endless = (_request, response) => {
      const write = () => response.write(Buffer.alloc(65536), (error) => error || write());
      write();
    };
    const { page } = await openSite({ '/index.html': '', '/endless.png': endless, '/stalls.png': () => {} });
    expect(await outcomesOf(page, ['endless.png'], { maxSize: 100_000 })).toEqual(['larger than maxSize']);
    expect(await outcomesOf(page, ['endless.png'], { limits: { assetBytes: 100_000 } })).toEqual(['LIMIT']);
    expect(await outcomesOf(page, ['stalls.png'], { limits: { requestTime: 50 } })).toEqual(['LIMIT']);
  });

  test('takes assets from hooks.load and blob: URLs, and checks integrity', async () => {
    const { page, site } = await openSite({ '/index.html': '' });
    const result = await page.evaluate(async () => {
      const blob = URL.createObjectURL(new Blob(['WEBVTT'], { type: 'text/vtt' }));
      const html = `<script src=a.js></script><track src="${blob}"><script src=b.js integrity=sha256-AAAA></script>`;
      const load = async (location) => (location.endsWith('.js') ? 'go()' : undefined);
      const { code, warnings } = await inlinery.inlineAssets(html, { hooks: { load } });
      return { code, warnings: warnings.map((warning) => warning.code) };
    });
    expect(result.code).toContain(
      `<script>go()</script><track src="data:text/vtt;base64,${btoa('WEBVTT')}">`,
    );
    expect(result.warnings).toEqual(['INTEGRITY']);
    expect(site.requests.filter(({ url }) => url.endsWith('.js'))).toEqual([]);
  });
});

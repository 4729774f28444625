import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { createAssetInliner, inlineAssets } from 'inlinery';
import { expect, test } from 'vitest';
import { serve } from '../support/server.js';
import { makeSite } from '../support/site.js';
import { image, inlinedImage, inlineImage, redirectTo } from './loading.js';

const refused = [{ code: 'NOT_ALLOWED' }];

test.each(['127.0.0.1', 'localhost', '2130706433', '0x7f.1', '[::ffff:127.0.0.1]'])(
  'remote: true does not connect to this machine as %s, and says so even under ignore',
  async (name) => {
    const { server } = await serve({ '/a.png': image });
    let connections = 0;
    server.on('connection', () => connections++);
    const url = `http://${name}:${server.address().port}/a.png`;
    expect((await inlineImage(url, { remote: true, errors: 'ignore' })).warnings).toMatchObject(refused);
    expect(connections).toBe(0);
  },
);

test.each([
  ['remote: true', () => true],
  ['a list', (host) => [host]],
  ['remote off', () => false],
])('with %s, a URL as input allows its own host, and not where that redirects to', async (_name, remote) => {
  const other = await serve({ '/a.png': image });
  const { origin, host } = await serve({ '/a.png': image, '/b.png': redirectTo(`${other.origin}/a.png`) });
  const options = { from: `${origin}/`, remote: remote(host) };
  const { code, warnings } = await inlineAssets('<img src="a.png"><img src="b.png">', options);
  expect(code).toBe(`${inlinedImage}<img src="${origin}/b.png">`);
  expect(warnings).toMatchObject(refused);
  expect(other.requests).toEqual([]);
});

test("neither the cache nor an open connection lends one document another's host", async () => {
  const { server, requests } = await serve({ '/a.png': image });
  const origin = `http://localhost:${server.address().port}`;
  const inliner = createAssetInliner({ remote: true });
  const html = `<img src="${origin}/a.png">`;
  expect((await inliner.inline(html, { from: `${origin}/` })).code).toBe(inlinedImage);
  expect((await inliner.inline(html)).warnings).toMatchObject(refused);
  expect(requests).toHaveLength(1);
});

test('a remote document names no local file, by a reference or a redirect', async () => {
  const cwd = makeSite({ 'local.png': image });
  const file = path.join(cwd, 'local.png');
  const { origin, host } = await serve({
    '/a.css': `a { background: url(${pathToFileURL(file)}), url(moved.png), url(${file}), url(local.png) }`,
    '/moved.png': redirectTo(pathToFileURL(file).href),
  });
  const options = { remote: [host], cwd, search: cwd };
  const { code, warnings } = await inlineAssets(`<link rel="stylesheet" href="${origin}/a.css">`, options);
  expect(code).not.toContain('base64');
  expect(warnings.map((warning) => warning.code)).toEqual([
    'NOT_ALLOWED',
    'NOT_ALLOWED',
    'NOT_FOUND',
    'NOT_FOUND',
  ]);
});

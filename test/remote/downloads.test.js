import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { createAssetInliner, inlineAssets } from 'inlinery';
import { expect, test } from 'vitest';
import { serve } from '../support/server.js';
import { answer, image, inlinedImage, inlineImage, redirectTo } from './loading.js';

test('nothing is requested unless remote is on', async () => {
  const { origin, requests } = await serve({ '/a.png': image });
  const html = `<img src="${origin}/a.png">`;
  expect(await inlineAssets(html)).toMatchObject({
    code: html,
    warnings: [],
    assets: [{ status: 'skipped' }],
  });
  expect(requests).toEqual([]);
});

test('references resolve against the URL that a redirect ends at', async () => {
  const { origin, host } = await serve({
    '/latest.css': answer(301, { location: 'v2/' }),
    '/v2/': answer(308, { location: Buffer.from('é/site.css#top').toString('latin1') }),
    '/v2/%C3%A9/site.css': 'p { background: url(a.png) }',
    '/v2/%C3%A9/a.png': image,
  });
  const { code } = await inlineAssets(`<link rel="stylesheet" href="${origin}/latest.css">`, {
    remote: [host],
  });
  expect(code).toBe(
    `<style>p { background: url(data:image/png;base64,${image.toString('base64')}) }</style>`,
  );
});

test('a protocol-relative URL loads, in a local page too', async () => {
  const { origin, host } = await serve({ '/a.png': image });
  const html = `<img src="//${host}/a.png">`;
  expect((await inlineAssets(html, { from: `${origin}/` })).code).toBe(inlinedImage);
  expect((await inlineAssets(html, { remote: [host] })).code).toBe(inlinedImage);
});

test('Content-Type gives the type and the encoding', async () => {
  const { origin, host } = await serve({
    '/clip.php': answer(200, { 'content-type': 'audio/aac' }, 'sound'),
    '/a.js': answer(200, { 'content-type': 'text/javascript; charset=koi8-r' }, Buffer.of(0x22, 0xd1, 0x22)),
  });
  const html = `<meta charset="utf-8"><audio src="${origin}/clip.php"></audio><script src="${origin}/a.js"></script>`;
  const { code } = await inlineAssets(html, { remote: [host] });
  expect(code).toContain('src="data:audio/aac;base64,c291bmQ="');
  expect(code).toContain('<script>"я"</script>');
});

test.each([
  ['gzip', gzipSync],
  ['br', brotliCompressSync],
  ['deflate', deflateSync],
  ['deflate', deflateRawSync],
  ['gzip, BR', (bytes) => brotliCompressSync(gzipSync(bytes))],
])('unpacks %s', async (encoding, pack) => {
  const { origin } = await serve(answer(200, { 'content-encoding': encoding }, pack(image)));
  expect((await inlineImage(`${origin}/a.png`)).code).toBe(inlinedImage);
});

test('tries again after 503, a dropped connection and 429, no sooner than Retry-After', async () => {
  const times = [];
  const inTurn =
    (...routes) =>
    (request, response) =>
      routes.shift()(request, response);
  const timed = (route) => (request, response) => {
    times.push(performance.now());
    route(request, response);
  };
  const { origin } = await serve({
    '/a.png': inTurn(answer(503), (request) => request.socket.destroy(), answer(200, {}, image)),
    '/b.png': timed(inTurn(answer(429, { 'retry-after': '1' }), answer(200, {}, image))),
  });
  expect((await inlineImage(`${origin}/a.png`)).code).toBe(inlinedImage);
  expect((await inlineImage(`${origin}/b.png`)).code).toBe(inlinedImage);
  expect(times[1] - times[0]).toBeGreaterThan(990);
});

test('loads eight at a time, each asset once', async () => {
  const held = [];
  let most = 0;
  const { origin, host, requests } = await serve((_request, response) => {
    most = Math.max(most, held.push(response));
    // The pause gives a ninth request the time to show itself.
    if (held.length === 8) setTimeout(() => held.splice(0).forEach((each) => each.end(image)), 50);
  });
  const html = Array.from({ length: 48 }, (_, index) => `<img src="${origin}/${index % 24}.png">`).join('');
  expect((await inlineAssets(html, { remote: [host] })).code).toBe(inlinedImage.repeat(48));
  expect([most, requests.length]).toEqual([8, 24]);
});

test('an inliner keeps a download for as long as its server allows', async () => {
  const { origin, host, requests } = await serve({
    '/kept.png': answer(200, { 'cache-control': 'max-age=600' }, image),
    '/fresh.png': answer(200, { 'cache-control': 'no-store' }, image),
  });
  const inliner = createAssetInliner({ remote: [host] });
  const html = `<img src="${origin}/kept.png"><img src="${origin}/fresh.png">`;
  await inliner.inline(html);
  await inliner.inline(html);
  expect(requests.map(({ url }) => url).sort()).toEqual(['/fresh.png', '/fresh.png', '/kept.png']);
});

test('own headers follow neither a redirect nor a reference to another origin', async () => {
  const other = await serve({ '/a.png': image, '/b.png': image });
  const home = await serve({
    '/a.css': `a { background: url(moved.png), url(${other.origin}/b.png) }`,
    '/moved.png': redirectTo(`${other.origin}/a.png`),
  });
  const { warnings } = await inlineAssets(`<link rel="stylesheet" href="${home.origin}/a.css">`, {
    remote: [home.host, other.host],
    headers: { 'X-Token': 'home', [other.origin]: { 'X-Other': 'other' } },
  });
  const seenBy = ({ requests }) => requests.map(({ headers }) => [headers['x-token'], headers['x-other']]);
  expect(warnings).toEqual([]);
  expect(seenBy(home)).toEqual(Array(2).fill(['home', undefined]));
  expect(seenBy(other)).toEqual(Array(2).fill([undefined, 'other']));
});

import { randomBytes } from 'node:crypto';
import { readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { inflateRawSync } from 'node:zlib';
import { getAttribute, parser, walk } from '@inlinery/html';
import { describe, expect, test } from 'vitest';
import { serve } from '../../../test/support/server.js';
import { makeSite } from '../../../test/support/site.js';
import { pack } from '../src/index.ts';

/** Reads a packed file with Node's zlib. */
function unpack(code) {
  const blocks = Array.from(code.matchAll(/<template>([^<]*)</g), ([, base64]) =>
    inflateRawSync(Buffer.from(base64, 'base64')),
  ).slice(1);
  const index = JSON.parse(blocks[0]);
  const contents = index.files.map(([name, , block, start, size]) => [
    name,
    blocks[block].toString('utf8', start, start + size),
  ]);
  return { index, files: Object.fromEntries(contents) };
}

const packed = (files, options) => pack(makeSite(files), options);
const reasonsOf = ({ warnings }) =>
  warnings.map(({ code, reason, hint }) => `${code} ${reason}${hint ? `. ${hint}` : ''}`);

describe('what goes in', () => {
  test('every file, but for hidden ones, packages, source maps, secrets and the output', async () => {
    const kept = { 'index.html': 'a', 'b/c #?%.txt': 'c', 'level.map': 'd', 'empty.js': '', 'https:x': 'e' };
    const left = ['.env', '.cache/a', 'node_modules/a/b.js', 'a.js.map', 'a.css.map', 'server.key'];
    const folder = makeSite({ ...kept, ...Object.fromEntries(left.map((name) => [name, 'x'])) });
    const output = path.join(folder, 'out.html');
    const result = await pack(folder, { output });
    expect(unpack(readFileSync(output, 'utf8')).files).toEqual(kept);
    expect(reasonsOf(result)).toEqual([expect.stringMatching(/^NOT_ALLOWED .*server.key/)]);
    expect((await pack(folder, { output })).code).toBe(result.code);
  });

  test('no file of the site is replaced by the output', async () => {
    const folder = makeSite({ 'index.html': '', 'docs/b.html': 'B' });
    const output = path.join(folder, 'docs/b.html');
    await expect(pack(folder, { output })).rejects.toThrow(
      /would replace .*b\.html, which is a file of the site/,
    );
    expect(readFileSync(output, 'utf8')).toBe('B');
  });

  test('what the filters choose', async () => {
    const files = {
      'index.html': '<img src="b.png">',
      'a.css': '',
      'b.png': 'b',
      'big.css': 'x'.repeat(100),
      'c.txt': '',
    };
    const result = await packed(files, {
      include: ['*.html', '*.css', '*.png'],
      exclude: '*.png',
      maxSize: 50,
    });
    expect(Object.keys(unpack(result.code).files).sort()).toEqual(['a.css', 'index.html']);
    expect(result.assets.filter(({ status }) => status === 'skipped')).toHaveLength(3);
    expect(result.warnings).toEqual([]);
  });

  test('nothing that a link leads to outside the folder', async () => {
    const folder = makeSite({ 'index.html': '' });
    symlinkSync(path.join(makeSite({ 'a.txt': 'private' }), 'a.txt'), path.join(folder, 'a.txt'));
    const result = await pack(folder);
    expect(unpack(result.code).files).toEqual({ 'index.html': '' });
    expect(result.warnings.map(({ code }) => code)).toEqual(['NOT_ALLOWED']);
  });

  test('each content once, across blocks, and 40 KB besides', async () => {
    const noise = randomBytes(1_500_000);
    const { code } = await packed({ 'index.html': '', 'a.bin': noise, 'b/c.dat': noise });
    expect(code.length).toBeLessThan((noise.length * 1.001 * 4) / 3 + 40_000);
    expect((await packed({ 'index.html': '' })).code.length).toBeLessThan(40_000);
  });

  test('files from memory', async () => {
    const files = { 'index.html': 'a', 'b/c.js': Buffer.from('c') };
    const { code } = await pack(path.join(makeSite(), 'dist'), { files });
    expect(code).toBe((await packed(files)).code);
  });

  test('no name, content or title can end an element', async () => {
    const attack = '</script><script>alert(1)</script><!--';
    const title = '&lt;/title>&lt;script>alert(2)&lt;/script><img src=x> é';
    const { code } = await packed({
      'index.html': `<title>${title}</title>${attack}`,
      [attack.replaceAll('/', '\\')]: attack,
      '<script>.js': attack,
    });
    const tags = [];
    walk(
      parser(code),
      (node) =>
        void (
          node.tag && tags.push(node.tag === 'script' ? (getAttribute(node, 'type') ?? 'code') : node.tag)
        ),
    );
    expect(tags.filter((tag) => tag === 'code' || tag === 'img')).toEqual(['code']);
    expect(code).not.toMatch(/<!--|[^\0-\x7f]/);
  });
});

describe('refusals', () => {
  test.each([
    [{ 'index.html': '', 'package.json': '{}' }, {}, /probably a project.*--include/],
    [{ 'index.html': '', '.git/HEAD': '' }, {}, /probably a project/],
    [{ 'a/b/c.html': '', 'a/start.html': '' }, {}, /has no index.html.*--entry a\/start.html/],
    [{ 'a.txt': '' }, {}, /has no page/],
    [{ 'index.html': '' }, { exclude: '*.html' }, /entry page index.html was left out/],
    [{ 'index.html': '' }, { base: 'ftp://a/' }, /The base must be/],
    [{ 'index.html': 'x'.repeat(100) }, { limits: { outputBytes: 50 } }, /outputBytes/],
    [{ 'index.html': '<img src="a.png">' }, { errors: 'throw' }, /Cannot pack "a.png"/],
  ])('%j with %j', (files, options, message) => expect(packed(files, options)).rejects.toThrow(message));

  test('a file, a URL and a missing folder', async () => {
    const folder = makeSite({ 'a.html': '' });
    await expect(pack(path.join(folder, 'a.html'))).rejects.toThrow(/takes a folder.*--entry a.html/);
    await expect(pack(path.join(folder, 'none'))).rejects.toThrow(/There is no folder/);
    await expect(pack('https://example.invalid/')).rejects.toThrow(/inlinery mirror/);
  });

  test('but not a project whose files are chosen', async () => {
    expect((await packed({ 'index.html': '', 'package.json': '{}' }, { include: '*.html' })).pages).toEqual([
      'index.html',
    ]);
  });
});

describe('the base', () => {
  const files = { 'js/a.js': '', 'a.css': '' };
  test.each([
    ['<script src="/repo/js/a.js"></script>', '/repo/'],
    ['<link rel="stylesheet" href="/a/b/a.css"><a href="/other/a.css">', '/a/b/'],
    ['<base href="/app/"><script src="js/a.js"></script>', '/app/'],
    ['<script src="/js/a.js"></script><link rel="stylesheet" href="/gone/a.css">', '/'],
    ['<link rel="stylesheet" href="gone/a.css">', '/'],
  ])('of %s is %s', async (html, base) => {
    expect((await packed({ ...files, 'index.html': html })).base).toBe(base);
  });

  test("may be a URL, which is advised where the pages name the site's own host", async () => {
    const site = { ...files, 'index.html': '<link rel="stylesheet" href="https://docs.example/v1/a.css">' };
    expect(reasonsOf(await packed(site))).toEqual([
      expect.stringContaining('--base https://docs.example/v1/'),
    ]);
    const result = await packed(site, { base: 'https://docs.example/v1' });
    expect([result.warnings, unpack(result.code).index.entry]).toEqual([[], 'https://docs.example/v1/']);
  });
});

describe('warnings', () => {
  test('name each missing file once, and say why one was left out', async () => {
    const page = '<img src="/none.png"><script src="node_modules/a/a.js"></script><a href="dead.html">';
    const result = await packed({ 'index.html': page, 'b.html': page, 'node_modules/a/a.js': '' });
    expect(reasonsOf(result)).toEqual([
      'NOT_FOUND Cannot pack "/none.png": the folder has no such file',
      expect.stringMatching(/a\.js": hidden files, node_modules/),
    ]);
    expect(result.warnings[0]).toMatchObject({ line: 1, column: 11 });
  });

  test.each([
    [{ 'a.js': 'navigator.serviceWorker?.register("sw.js")' }, /service worker/],
    [{ 'a.html': '<script>navigator.serviceWorker.register("sw.js")</script>' }, /service worker/],
    [{ 'a.html': '<FORM METHOD=POST action="/send">' }, /POST/],
    [{ 'a.js': 'fetch("/api", { method: "POST" })' }, /POST/],
    [
      { 'a.html': '<meta http-equiv="Content-Security-Policy" content="default-src \'self\'">' },
      /not applied/,
    ],
  ])('tell of %j', async (files, reason) => {
    expect(reasonsOf(await packed({ 'index.html': '', ...files }))).toEqual([expect.stringMatching(reason)]);
  });

  test('are not given for text, comments or other hosts', async () => {
    const result = await packed({
      'index.html': '<code>serviceWorker.register()</code><form method="post" action="https://a.example/">',
      'a.js': '// serviceWorker.register()\nfetch("https://a.example/", { method: "POST" })',
    });
    expect(result.warnings).toEqual([]);
  });
});

test('other hosts are asked only with remote, for all that pages, stylesheets and modules name', async () => {
  const { origin, host, requests } = await serve({
    '/old.css': (_, response) => response.writeHead(302, { location: '/v2/a.css' }).end(),
    '/v2/a.css': 'a { background: url(b.svg?v=1) }',
    '/v2/b.svg': '<svg/>',
    '/lib/m.js': 'import "./n.js"',
    '/lib/n.js': '',
  });
  const folder = makeSite({
    'index.html': `<link rel="stylesheet" href="${origin}/old.css"><a href="${origin}/page">a</a>
      <script type="importmap">{ "imports": { "lib/": "${origin}/lib/" } }</script><script type="module" src="app.js"></script>`,
    'app.js': 'import "lib/m.js"',
  });
  const offline = await pack(folder);
  expect(offline.assets.at(-1)).toMatchObject({
    reference: `${origin}/old.css`,
    reason: 'remote loading is off',
  });
  expect(requests).toEqual([]);

  const { index, files } = unpack((await pack(folder, { remote: [host], include: ['*.html', '*.js'] })).code);
  const remote = Object.keys(files).filter((name) => name.startsWith(origin));
  expect(remote.map((name) => name.slice(origin.length)).sort()).toEqual([
    '/lib/m.js',
    '/lib/n.js',
    '/old.css',
    '/v2/b.svg?v=1',
  ]);
  expect(index.files.find(([name]) => name.endsWith('old.css'))[5]).toBe(`${origin}/v2/a.css`);
});

import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test, vi } from 'vitest';
import { each, InlineError, Resolver, run, runSync } from '../src/index.js';
import { folderWith, png, pngUri, resolve } from './folder.js';

describe('a reference is a URL', () => {
  test.each([
    ['my%20logo.png', 'my logo.png'],
    [' my logo.png\n', 'my logo.png'],
    ['img\\a.png', 'img/a.png'],
    ['a.png?v=1#x', 'a.png'],
    ['caf%C3%A9.png', 'café.png'],
    ['100%.png', '100%.png'],
    ['a#1.png', 'a#1.png'],
    ['/img/../a.png', 'a.png'],
    ['a.\npng', 'a.png'],
    ['../../above-the-root.png', 'above-the-root.png'],
  ])('%j names %j', (url, file) => {
    expect(resolve(url, { cwd: folderWith({ [file]: png }) }).uri).toBe(pngUri);
  });

  test.each(['', '#id', 'data:,x', ' DATA:,x', 'about:blank', 'javascript:0'])('%j loads nothing', (url) => {
    expect(resolve(url, { errors: 'throw' })).toEqual({ uri: undefined, record: undefined, warnings: [] });
  });

  test.each([
    'cid:logo',
    'https://example.test/a.png',
    '//example.test/a.png',
    '{{ logo }}',
    '<?= $a ?>',
    '${a}.png',
    '<%= a %>',
    '#{a}',
  ])('%j is skipped, with a reason', (url) => {
    expect(resolve(url, { errors: 'throw' }).record).toMatchObject({
      status: 'skipped',
      reason: expect.any(String),
    });
  });

  test('/x is under root, and only without a root may it be a path on disk', () => {
    const folder = folderWith({ 'site/a.png': png, 'site/pages/b.txt': '' });
    expect(resolve('/a.png', { cwd: `${folder}/site/pages`, root: `${folder}/site` }).uri).toBe(pngUri);
    expect(resolve(`${folder}/site/a.png`, { cwd: `${folder}/site` }).uri).toBe(pngUri);
    expect(resolve(`${folder}/site/a.png`, { root: `${folder}/site` }).record.code).toBe('NOT_FOUND');
  });

  test('a folder whose name has # or % is no trouble', () => {
    const folder = folderWith({ 'c# 100%/a.png': png });
    expect(resolve('a.png', { from: `${folder}/c# 100%/index.html` }).uri).toBe(pngUri);
  });
});

describe('types', () => {
  const svg = '<svg xmlns="http://www.w3.org/2000/svg"/>';
  test.each([
    ['a.jpg', png, 'image/png'],
    ['a', png, 'image/png'],
    ['a', `<?xml version="1.0"?>\n<!-- c -->\n${svg}`, 'image/svg+xml'],
    ['a.png', svg, 'image/svg+xml'],
    ['a.woff', 'wOF2....', 'font/woff2'],
    ['a.ttf', '\0\x01\0\0\0', 'font/ttf'],
    ['a.EOT', 'x', 'application/vnd.ms-fontobject'],
    ['a.m4a', '\0\0\0\x18ftypM4A ', 'audio/mp4'],
    ['a.unheard', 'x', 'application/octet-stream'],
  ])('%s with %j is %s', (name, content, type) => {
    expect(resolve(name, { cwd: folderWith({ [name]: content }) }).record.type).toBe(type);
  });

  test('SVG is URL-encoded only where that is shorter, and keeps its fragment', async () => {
    const plain = `<svg><path id="${'a'.repeat(200)}"/></svg>`;
    const cwd = folderWith({ 'plain.svg': plain, 'dense.svg': `<svg>${'<g a="#"/>'.repeat(50)}</svg>` });
    const { uri } = resolve('plain.svg#view', { cwd });
    expect(uri).toMatch(/^data:image\/svg\+xml,[^\s"'()<>&\\,#]+#view$/);
    expect(await (await fetch(uri)).text()).toBe(plain);
    expect(resolve('dense.svg', { cwd }).uri).toContain(';base64,');
    expect(resolve('plain.svg', { cwd, encoding: 'base64' }).uri).toContain(';base64,');
  });
});

describe('selection', () => {
  const status = (url, options) =>
    resolve(url, { cwd: folderWith({ 'img/a.png': png }), ...options }).record.status;

  test.each([
    [{ exclude: 'a.png' }, 'skipped'],
    [{ exclude: '*.png' }, 'skipped'],
    [{ exclude: 'img' }, 'skipped'],
    [{ exclude: './img/' }, 'skipped'],
    [{ exclude: ['im', 'tmp', ''] }, 'inlined'],
    [{ exclude: './img/**' }, 'skipped'],
    [{ exclude: '**/img/*' }, 'skipped'],
    [{ exclude: /^img\//g }, 'skipped'],
    [{ exclude: (location) => path.isAbsolute(location) }, 'skipped'],
    [{ exclude: ['*.svg'] }, 'inlined'],
    [{ include: '*.svg' }, 'skipped'],
    [{ include: ['*.svg', 'img/*.png'] }, 'inlined'],
    [{ maxSize: png.length }, 'inlined'],
    [{ maxSize: png.length - 1 }, 'skipped'],
    [{ maxSize: { font: 0 } }, 'inlined'],
    [{ maxSize: { image: 0 } }, 'skipped'],
    [{ only: 'font' }, 'skipped'],
    [{ remoteOnly: true }, 'skipped'],
    [{ marker: '__inline' }, 'skipped'],
  ])('%o: %s', (options, expected) => expect(status('img/a.png', options)).toBe(expected));

  test('a marked URL beats maxSize', () => {
    expect(status('img/a.png?__inline', { maxSize: 0 })).toBe('inlined');
    expect(status('img/a.png?v=1&put=true', { marker: 'put', maxSize: 0 })).toBe('inlined');
    expect(status('img/a.png?__inline=false', { marker: true })).toBe('skipped');
  });

  test('search finds a file by name, and refuses to choose between two that differ', () => {
    const cwd = folderWith({ 'a/x/logo.png': png, 'a/y/logo.png': png, 'b/logo.png': 'other' });
    expect(resolve('img/logo.png', { cwd, search: `${cwd}/a` }).uri).toBe(pngUri);
    const { record } = resolve('logo.png', { cwd, search: [`${cwd}/a/x`, `${cwd}/b`] });
    expect(record).toMatchObject({
      code: 'AMBIGUOUS',
      reason: expect.stringMatching(/a.x.logo\.png, .*b.logo\.png/),
    });
  });
});

describe('errors', () => {
  test('the policy throws, warns or only records', () => {
    const cwd = folderWith({});
    expect(() => resolve('gone.png', { cwd, errors: 'throw' })).toThrow(InlineError);
    expect(resolve('gone.png', { cwd }).warnings).toMatchObject([
      { code: 'NOT_FOUND', reference: 'gone.png' },
    ]);
    expect(resolve('gone.png', { cwd, errors: 'ignore' })).toMatchObject({
      warnings: [],
      record: { status: 'failed' },
    });
  });

  test('an error says where', () => {
    const from = path.join(folderWith({}), 'a.html');
    const source = new Resolver({ errors: 'throw' }).open({ from, text: 'one\r\n  gone.png' });
    expect(() => runSync(source.load({ url: 'gone.png', kind: 'image', offset: 7 }))).toThrow(
      `${from}:2:3: `,
    );
  });

  test('a misspelt option gets the nearest name, and a wrong value is refused', () => {
    expect(resolve('', { maxsize: 1, limits: { dept: 1 } }).warnings.map(({ hint }) => hint)).toEqual([
      expect.stringContaining('"maxSize"'),
      expect.stringContaining('"limits.depth"'),
    ]);
    for (const options of [
      { errors: 'warning' },
      { maxSize: '1kb' },
      { allow: [1] },
      { hooks: { load: 1 } },
      'x',
    ]) {
      expect(() => new Resolver(options)).toThrow(/must be/);
    }
  });
});

describe('hooks', () => {
  test('resolve redirects, skips or passes', () => {
    const cwd = folderWith({ 'lib/a.png': png, 'b.png': png });
    const hooks = {
      resolve: (url) =>
        url === 'no.png' ? false : url.startsWith('~') ? `${cwd}/lib/${url.slice(1)}` : undefined,
    };
    expect(['~a.png', 'no.png', 'b.png'].map((url) => resolve(url, { cwd, hooks }).uri)).toEqual([
      pngUri,
      undefined,
      pngUri,
    ]);
  });

  test('load and transform give the content', async () => {
    const hooks = { load: async () => 'one', transform: ({ text }) => `${text} two` };
    const { uri } = await resolve('virtual.txt', { hooks });
    expect(await (await fetch(uri)).text()).toBe('one two');
  });

  test('a hook that throws is named, with its error as the cause', () => {
    const cause = new Error('boom');
    const load = () => {
      throw cause;
    };
    expect(resolve('a.png', { hooks: { load } }).warnings).toMatchObject([{ code: 'HOOK_FAILED', cause }]);
  });

  test('a promise in a synchronous call is an error under every policy', () => {
    const source = new Resolver({
      errors: 'ignore',
      hooks: { load: () => Promise.reject(new Error('late')) },
    }).open({ sync: true });
    expect(() => runSync(source.load({ url: 'a.png', kind: 'image' }))).toThrow(/hooks\.load.*synchronous/);
  });

  test('an asset is loaded once, and the report keeps its order however long each takes', async () => {
    const load = vi.fn(
      (location) => new Promise((done) => setTimeout(done, location.endsWith('slow.png') ? 20 : 0, png)),
    );
    const source = new Resolver({ hooks: { load } }).open();
    const urls = ['slow.png', 'quick.png', './slow.png?again'];
    await run(each(urls, (url) => source.load({ url, kind: 'image' })));
    expect(load).toHaveBeenCalledTimes(2);
    expect(source.report().assets.map(({ reference }) => reference)).toEqual(urls);
  });
});

test('the cache serves an unchanged file, and notices a changed one of the same size', async () => {
  const cwd = folderWith({ 'a.txt': 'one' });
  await new Promise((done) => setTimeout(done, 50));
  const resolver = new Resolver({ cwd: pathToFileURL(cwd) });
  const load = () => runSync(resolver.open().load({ url: 'a.txt', kind: 'other' })).asset;
  expect(load()).toBe(load());
  for (const text of ['two', 'six', 'ten']) {
    fs.writeFileSync(path.join(cwd, 'a.txt'), text);
    expect(load().text).toBe(text);
  }
});

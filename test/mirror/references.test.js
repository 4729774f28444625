import { createHash } from 'node:crypto';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { collect } from 'inlinery';
import { describe, expect, test } from 'vitest';
import { serve } from '../support/server.js';
import { makeSite, png } from '../support/site.js';
import { redirect, typed } from './static-server.js';

const hashOf = (text) => `sha256-${createHash('sha256').update(text).digest('base64')}`;
const pathsOf = ({ resources }) => resources.map((resource) => resource.path);
const textOf = ({ resources }, index = 0) => Buffer.from(resources[index].content).toString();

function collectSite(files, options) {
  const site = makeSite(files);
  return collect(path.join(site, Object.keys(files)[0]), { root: site, ...options });
}

test('lists each resource once, with its URL, name, type and referrers, and the rewrites', async () => {
  const site = makeSite({
    'index.html': '<link rel=stylesheet href="/css/a.css?v=2"><img src="img/a.png"><img src="/img/a.png">',
    'css/a.css': '@import "b.css"; a { background: url(../img/a.png) }',
    'css/b.css': '@import "a.css";',
    'img/a.png': png(),
  });
  const url = (name) => pathToFileURL(path.join(site, name)).href;
  const { resources, rewrites, left, warnings } = await collect(path.join(site, 'index.html'));
  expect(resources).toMatchObject([
    { url: url('index.html'), path: 'index.html', type: 'text/html', referrers: [] },
    {
      url: url('css/a.css'),
      path: 'css/a.css',
      type: 'text/css',
      referrers: [url('index.html'), url('css/b.css')],
    },
    {
      url: url('img/a.png'),
      path: 'img/a.png',
      type: 'image/png',
      referrers: [url('index.html'), url('css/a.css')],
    },
    { url: url('css/b.css'), path: 'css/b.css', type: 'text/css', referrers: [url('css/a.css')] },
  ]);
  expect(rewrites).toEqual([
    { file: 'index.html', from: '/css/a.css?v=2', to: 'css/a.css' },
    { file: 'index.html', from: '/img/a.png', to: 'img/a.png' },
  ]);
  expect([left, warnings]).toEqual([[], []]);
});

describe('only the URL changes, wherever it stands', () => {
  test.each([
    `<IMG alt = '&nbsp;' SRC = /a.png >`,
    `<p style="content:'&eacute;';background:url(&quot;/a.png&quot;),\r\nurl( /a.png )">`,
    `<picture><source srcset="/a.png 1x,\n/a.png 2x"></picture><video poster='/a.png'></video>`,
    `<link rel=preload as=image imagesrcset="/a.png 9w"><link rel="apple-touch-icon" href=/a.png>`,
    `<template><img src="/a.png"></template><noscript><img src="/a.png"></noscript>`,
    `<!--[if mso]><table background="/a.png"></table><v:fill src="/a.png"/><![endif]-->`,
    `<style>/* é */ a { background: image-set("/a.png" 1x) }</style>`,
    `<svg><style>a &gt; b { fill: url(/a.png) }</style><image xlink:href="/a.png#x"/><rect fill="url(/a.png#y)"/></svg>`,
    `<svg><style><![CDATA[ a > b { fill: url('/a.png') } ]]></style></svg>`,
    `<iframe srcdoc="<img src=/a.png>"></iframe>`,
    `<script type=module>new URL( '/a.png', import.meta.url)</script>`,
    `<img data-inline="ignore" src="/a.png"><img src="{{ logo }}"><img src="data:,x"><a href="#top"></a>`,
  ])('%s', async (html) => {
    const result = await collectSite({ 'index.html': html, 'a.png': png() });
    expect(textOf(result)).toBe(html.replaceAll('/a.png', 'a.png'));
    expect(pathsOf(result)).toEqual(['index.html', 'a.png']);
  });

  test('in a web app manifest', async () => {
    const json = '{ "name": "src",\n "icons": [{ "src" : "\\/a.png" }], "start_url": "/" }';
    const result = await collectSite({
      'index.html': '<link rel=manifest href=app/m.json>',
      'app/m.json': json,
      'a.png': png(),
    });
    expect(textOf(result, 1)).toBe(json.replace('\\/a.png', '../a.png').replace('"/"', '"../index.html"'));
  });

  test('in Shift JIS that a sheet inherits, and beside bytes that are no text', async () => {
    const bytes = (text) => Buffer.from(text, 'latin1');
    // The second byte of 表 is a backslash.
    const sheet = (prefix) =>
      bytes(`a { content: "\x95\x5c"; background: url(${prefix}\x95\x5c.png) } /* \xff */`);
    const result = await collectSite({
      'index.html':
        '<meta charset=shift_jis><link rel=stylesheet href=a.css><link rel=stylesheet href=b.css>',
      'a.css': sheet(''),
      'b.css': sheet('/'),
      '表.png': png(),
    });
    expect(pathsOf(result)).toContain('表.png');
    expect(Buffer.from(result.resources[1].content)).toEqual(sheet(''));
    expect(Buffer.from(result.resources[2].content)).toEqual(
      bytes('a { content: "\x95\x5c"; background: url(%E8%A1%A8.png) } /* \xff */'),
    );
  });

  test("a server's charset adds no mark to a file that will inherit the same", async () => {
    const files = { '/': '<meta charset=utf-8><script src=a.js></script>é', '/a.js': '"é"' };
    const site = await serve({
      '/': typed('text/html;charset=utf-8', files['/']),
      '/a.js': typed('text/javascript;charset=utf-8', files['/a.js']),
    });
    const result = await collect(site.origin);
    expect([textOf(result, 0), textOf(result, 1)]).toEqual(Object.values(files));
  });
});

describe('what is not mirrored', () => {
  test("keeps its meaning without the page's address and <base>", async () => {
    const site = await serve({
      '/docs/page': typed(
        'text/html',
        `<base href="/v2/" target=_top><a href="next?a=1&amp;b='"></a><form action="../go"></form><a href="/docs/page#x"></a><meta http-equiv=refresh content="9; url=later"><img src=big.png><img src=gone.png><img src="//other.invalid/a.png">`,
      ),
      '/v2/big.png': png(),
    });
    const result = await collect(`${site.origin}/docs/page`, { exclude: 'big.png' });
    expect(textOf(result).replaceAll(site.origin, '…')).toBe(
      `<base target=_top><a href="…/v2/next?a=1&amp;b=%27"></a><form action="…/go"></form><a href="page.html#x"></a><meta http-equiv=refresh content="9; url=…/v2/later"><img src=…/v2/big.png><img src=…/v2/gone.png><img src="http://other.invalid/a.png">`,
    );
    expect(result.left.map(({ status, reason, code }) => code ?? `${status}: ${reason}`)).toEqual([
      'skipped: excluded',
      'NOT_FOUND',
      'skipped: remote loading is off',
    ]);
    expect(result.warnings.map(({ message }) => message)).toEqual([
      expect.stringMatching(/page:1:\d+: Cannot mirror "gone.png"/),
    ]);
  });

  test('a local file that was skipped is reached from the output folder', async () => {
    const top = makeSite({
      'site/index.html': '<img src=a.png><img src=gone.png><a href=b.html></a>',
      'site/a.png': png(),
    });
    const result = await collect(path.join(top, 'site/index.html'), {
      maxSize: 1,
      output: path.join(top, 'copy'),
    });
    expect(textOf(result)).toBe('<img src=../site/a.png><img src=gone.png><a href=b.html></a>');
  });

  test("a password in the input's URL is written nowhere", async () => {
    const site = await serve({
      '/': typed('text/html', '<a href=next></a><img src=a.png>'),
      '/a.png': png(),
    });
    const result = await collect(`http://user:secret@${site.host}/`);
    expect(pathsOf(result)).toEqual(['index.html', 'a.png']);
    expect(textOf(result) + JSON.stringify([result.manifest, result.rewrites])).not.toContain('secret');
  });
});

describe('integrity', () => {
  const css = 'a { background: url(/a.png) }';
  const link = (name, text) => `<link rel=stylesheet href=${name} integrity="${hashOf(text)}">`;

  test('stays on a local file that is copied as it is, and goes where the file changes', async () => {
    const files = {
      'index.html': link('same.css', 'a{}') + link('changed.css', css),
      'same.css': 'a{}',
      'changed.css': css,
      'a.png': png(),
    };
    expect(textOf(await collectSite(files))).toBe(
      `${link('same.css', 'a{}')}<link rel=stylesheet href=changed.css>`,
    );
  });

  test('a file that fails it is not taken, whatever errors says', async () => {
    const result = await collectSite(
      { 'index.html': link('a.css', 'other'), 'a.css': css },
      { errors: 'ignore' },
    );
    expect([pathsOf(result), textOf(result)]).toEqual([['index.html'], link('a.css', 'other')]);
    expect(result.warnings).toMatchObject([{ code: 'INTEGRITY' }]);
  });
});

describe("core's rules apply", () => {
  test('allow', async () => {
    const top = makeSite({ 'site/index.html': '<img src=../shared/a.png>', 'shared/a.png': png() });
    const page = path.join(top, 'site/index.html');
    expect((await collect(page)).warnings).toMatchObject([{ code: 'NOT_ALLOWED' }]);
    expect(pathsOf(await collect(page, { allow: top }))).toEqual(['site/index.html', 'shared/a.png']);
  });

  test('a remote page gets no local file, and no host that is not listed', async () => {
    const secret = pathToFileURL(path.join(makeSite({ 'a.png': png() }), 'a.png'));
    const other = await serve({ '/a.png': png() });
    const site = await serve({
      '/': typed('text/html', `<img src="${secret}"><img src=away.png>`),
      '/away.png': redirect(`${other.origin}/a.png`),
    });
    const result = await collect(site.origin);
    expect(result.left.map(({ code }) => code)).toEqual(['NOT_ALLOWED', 'NOT_ALLOWED']);
    expect([pathsOf(result), other.requests]).toEqual([['index.html'], []]);
  });

  test('errors, limits and option checks', async () => {
    const files = { 'index.html': '<img src=a.png>' };
    await expect(collectSite(files, { errors: 'throw' })).rejects.toMatchObject({
      code: 'NOT_FOUND',
      line: 1,
      column: 10,
    });
    await expect(collectSite(files, { extraAttributes: 'x' })).rejects.toMatchObject({ code: 'BAD_OPTION' });
    await expect(collect(7)).rejects.toThrow('An input must be');
    const endless = await serve((request, response) =>
      typed('text/css', `@import "${request.url}x";`)(request, response),
    );
    await expect(collect(`${endless.origin}/x`, { limits: { depth: 5 } })).rejects.toThrow('depth limit');
  });

  test('hooks', async () => {
    const hooks = {
      resolve: (reference) => (reference === 'alias' ? 'a.css' : undefined),
      transform: (asset) => asset.text.replace('red', 'blue'),
    };
    const result = await collectSite(
      { 'index.html': '<link rel=stylesheet href=alias>', 'a.css': 'a{color:red}' },
      { hooks },
    );
    expect([textOf(result, 0), textOf(result, 1)]).toEqual([
      '<link rel=stylesheet href=a.css>',
      'a{color:blue}',
    ]);
  });
});

test('links between several inputs stay in the mirror, and what they share is asked for once', async () => {
  const page = (link) =>
    typed('text/html', `<a href="${link}"></a><img src=/a.png>`, { 'cache-control': 'no-store' });
  const site = await serve({ '/one/': page('/two#end'), '/two': page('/one/'), '/a.png': png() });
  const result = await collect([`${site.origin}/one/`, new URL(`${site.origin}/two`)]);
  expect(result.manifest.entries).toEqual(['one/index.html', 'two.html']);
  expect(textOf(result, 0)).toBe('<a href="../two.html#end"></a><img src=../a.png>');
  expect(textOf(result, 1)).toBe('<a href="one/index.html"></a><img src=a.png>');
  expect(site.requests).toHaveLength(3);
});

test('warns of a script whose URL cannot be right for pages in two folders', async () => {
  const html = '<script src=/a.js></script>';
  const root = makeSite({ 'a.html': html, 'b/b.html': html, 'a.js': 'new Worker("/w.js")', 'w.js': '' });
  const { warnings } = await collect([path.join(root, 'a.html'), path.join(root, 'b/b.html')], { root });
  expect(warnings).toMatchObject([{ code: 'INEXACT', reason: expect.stringContaining('b/b.html') }]);
});

test('takes a page from memory, and attributes of lazy loaders', async () => {
  const site = await serve({ '/a.png': png(), '/b.png': png([1, 2, 3]) });
  const content = '<img data-src="/a.png" DATA-SRCSET="/b.png 2x">';
  const result = await collect(
    { content, from: `${site.origin}/blog/` },
    { extraAttributes: ['data-src', 'data-srcset'] },
  );
  expect(textOf(result)).toBe('<img data-src="../a.png" DATA-SRCSET="../b.png 2x">');
});

test.each(['UTF-8', 'Latin1', 'nonsense'])('reads a script with charset=%s', async (charset) => {
  const result = await collectSite({
    'index.html': `<script charset=${charset} src=a.js></script>`,
    'a.js': 'new Worker("/a.js")',
  });
  expect(textOf(result, 1)).toBe('new Worker("a.js")');
});

test('on any input, nothing but a found URL changes', async () => {
  const root = makeSite({ 'a.png': png() });
  // Values are quoted, since one that is not may get quotes when it changes.
  const piece = fc.constantFrom(
    ...[
      '<img ',
      '<p ',
      '>',
      ' src="',
      " srcset='",
      ' style="',
      '"',
      "'",
      ' /a.png ',
      'url(',
      ')',
      ',',
      ' ',
      '\r\n',
      '\\',
      'é',
    ],
    ...[
      '&quot;',
      '&eacute',
      '&#x1F600;',
      '<svg>',
      '<style>',
      '</style>',
      '<![CDATA[',
      ']]>',
      '@import ',
      ';',
      '/*',
    ],
    ...[
      '<!--[if mso]>',
      '<![endif]-->',
      '<script type=module>',
      '<script type=importmap>',
      '</script>',
      'import(',
      '{',
      '}',
    ],
    ...['<img src="/a.png">', '<p style="', 'url( /a.png )', 'url(&quot;/a.png&quot;)', '<noscript>'],
  );
  const plain = (html) => html.replaceAll(/\s*\/?a\.png\s*/g, 'a.png');
  let rewritten = 0;
  await fc.assert(
    fc.asyncProperty(fc.array(piece, { maxLength: 30, size: 'max' }), async (pieces) => {
      const html = pieces.join('');
      const result = await collect({ content: Buffer.from(html), from: path.join(root, 'index.html') });
      rewritten += result.rewrites.length;
      expect(plain(textOf(result))).toBe(plain(html));
    }),
    { seed: 6, numRuns: 300 * Number(process.env.INLINERY_PROPERTY_SCALE ?? 1) },
  );
  expect(rewritten).toBeGreaterThan(0);
});

test('compiles LESS', async () => {
  const result = await collectSite({
    'index.html': '<link rel="stylesheet/less" href="a.less">',
    'a.less': '@c: red; a { color: @c }',
  });
  expect(textOf(result)).toBe('<link rel="stylesheet" href="a.less.css">');
  expect(textOf(result, 1)).toMatch(/color: red/);
});

test('warns of a policy that names a host which is now a folder', async () => {
  const cdn = await serve({ '/a.png': png() });
  const html = `<meta http-equiv=Content-Security-Policy content="img-src ${cdn.origin}"><img src=${cdn.origin}/a.png>`;
  expect((await collectSite({ 'index.html': html }, { remote: [cdn.host] })).warnings).toMatchObject([
    { code: 'CSP' },
  ]);
});

import fs from 'node:fs';
import path from 'node:path';
import { inlineAssetsSync } from 'inlinery';
import { expect, test } from 'vitest';
import { runInlinery } from '../support/command.js';
import { makeSite } from '../support/site.js';

/** Files 0 to `length`, each of which names the next. */
const chain = (length, extension, refer, last = '') =>
  Object.fromEntries(
    Array.from({ length: length + 1 }, (_, index) => [
      `${index}.${extension}`,
      index < length ? refer(`${index + 1}.${extension}`) : last,
    ]),
  );

const sheet = '<link rel="stylesheet" href="0.css">';
const frame = (name) => `<!doctype html><iframe src="${name}"></iframe>`;
const include = (name) => `<inline src="${name}"></inline>`;

async function inlineUnderCap(folder, ...flags) {
  return runInlinery(['assets', 'index.html', '-o', 'out.html', '--errors', 'throw', ...flags], {
    cwd: folder,
    timeout: 60_000,
    env: { NODE_OPTIONS: '--max-old-space-size=1536' },
  });
}

test.each([
  ['a chain of imports', 'depth', sheet, chain(300, 'css', (next) => `@import "${next}";`)],
  ['a chain of includes', 'depth', include('0.html'), chain(300, 'html', include)],
  ['a chain of frames', 'depth', frame('0.html'), chain(300, 'html', frame)],
  ['imports that double', 'expansion', sheet, chain(40, 'css', (next) => `@import "${next}";`.repeat(2))],
  [
    'includes that double',
    'expansion',
    include('0.html'),
    chain(40, 'html', (next) => include(next).repeat(2)),
  ],
  ['frames that double', 'expansion', frame('0.html'), chain(40, 'html', (next) => frame(next).repeat(2))],
  [
    'worker imports that double',
    '(?:expansion|outputBytes)',
    '<script>new Worker("0.js")</script>',
    chain(40, 'js', (next) => `import "./${next}";`.repeat(2)),
  ],
  [
    'LESS imports that double',
    'expansion',
    '<link rel="stylesheet" href="0.less">',
    chain(40, 'less', (next) => `@import (multiple) "${next}";`.repeat(2)),
  ],
  [
    'LESS mixins that double',
    'expansion',
    '<link rel="stylesheet" href="0.less">',
    { '0.less': '.m(@n) when (@n > 0) { .m(@n - 1); .m(@n - 1); } a { .m(40); }' },
  ],
  [
    'sheets that grow as nested data URIs',
    'outputBytes',
    sheet,
    chain(100, 'css', (next) => `@import "${next}";}`),
  ],
  [
    'a large sheet imported often',
    'outputBytes',
    sheet,
    { '0.css': '@import "1.css";'.repeat(1000), '1.css': `/*${'x'.repeat(2 ** 20)}*/` },
  ],
  ['deep elements', 'elementDepth', '<div>'.repeat(200_000), {}],
])('%s stop at the %s limit', async (_, limit, html, files) => {
  const { status, stderr } = await inlineUnderCap(makeSite({ ...files, 'index.html': html }));
  expect(stderr).toMatch(new RegExp(`${limit} limit.*Raise limits\\.${limit}`));
  expect(status).toBe(1);
});

test.each([
  ['depth=10000', "JavaScript's stack", chain(5000, 'css', (next) => `@import "${next}";`)],
  [
    'outputBytes=2GB',
    "JavaScript's limit for one text",
    { '0.css': '@import "1.css";'.repeat(600), '1.css': `/*${'x'.repeat(2 ** 20)}*/` },
  ],
])('past --limit %s comes %s', async (limit, cause, files) => {
  const folder = makeSite({ ...files, 'index.html': sheet });
  const { status, stderr } = await inlineUnderCap(folder, '--limit', limit);
  expect(stderr).toMatch(new RegExp(`^error: .*${cause}.*\\n$`));
  expect(status).toBe(1);
});

test('an asset past its limit is refused unread', async () => {
  const folder = makeSite({ 'index.html': '<video src="film.mp4"></video>', 'film.mp4': '' });
  fs.truncateSync(path.join(folder, 'film.mp4'), 2 ** 33);
  expect((await inlineUnderCap(folder)).stderr).toMatch(
    /film\.mp4.*assetBytes limit.*Raise limits\.assetBytes/,
  );
});

test('nesting just inside the limits works', async () => {
  const files = {
    ...chain(60, 'html', frame, sheet),
    ...chain(60, 'css', (next) => `@import "${next}";`, 'deepest{}'),
    'index.html': '<div>'.repeat(90_000) + frame('0.html'),
  };
  const folder = makeSite(files);
  expect((await inlineUnderCap(folder)).status).toBe(0);
  expect(fs.statSync(path.join(folder, 'out.html')).size).toBeGreaterThan(
    files['index.html'].length + 60 * frame('').length,
  );
});

test('a sprite file counts once against outputBytes, however many elements use it', () => {
  const folder = makeSite({ 'icons.svg': `<svg><symbol id="a"/>${'<g/>'.repeat(10_000)}</svg>` });
  const html = '<svg><use href="icons.svg#a"/></svg>'.repeat(100);
  const inline = (outputBytes) =>
    inlineAssetsSync(html, { cwd: folder, errors: 'throw', limits: { outputBytes } });
  expect(inline(100_000).code).not.toContain('icons.svg');
  expect(() => inline(10_000)).toThrow(expect.objectContaining({ code: 'LIMIT', limit: 'outputBytes' }));
});

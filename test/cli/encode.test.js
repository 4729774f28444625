import { pathToFileURL } from 'node:url';
import { encode, encodeSync } from 'inlinery';
import { expect, test } from 'vitest';
import { blue, red, siteWith, uriOf, woff2 } from './site.js';

const svg = '<svg xmlns="http://www.w3.org/2000/svg"/>';
const site = siteWith({
  'a.png': red,
  '50% #1.png': blue,
  'icons/a.svg': svg,
  'fonts/deep/f.woff2': woff2,
  'fonts/f.woff': 'wOFF',
  'fonts/f.ttf': Buffer.of(0, 1, 0, 0, 0),
  'fonts/f.otf': 'OTTO\0',
  'fonts/f.eot': 'eot',
  '.env': 'A=1',
});
const font = uriOf(woff2, 'font/woff2');

test('encodes one file or several, with or without waiting', async () => {
  expect(encodeSync(site.at('a.png'))).toBe(uriOf(red));
  expect(await encode(pathToFileURL(site.at('50% #1.png')), { as: 'src' })).toBe(`url(${uriOf(blue)})`);
  expect(await encode(['a.png', 'icons/a.svg'], { cwd: site.folder })).toEqual([
    uriOf(red),
    uriOf(svg, 'image/svg+xml'),
  ]);
  expect(encodeSync([])).toEqual([]);
});

test.each([
  ['deep/f.woff2', 'font/woff2', 'woff2'],
  ['f.woff', 'font/woff', 'woff'],
  ['f.ttf', 'font/ttf', 'truetype'],
  ['f.otf', 'font/otf', 'opentype'],
  ['f.eot', 'application/vnd.ms-fontobject', 'embedded-opentype'],
])('the font source of %s', (name, type, format) => {
  const source = encodeSync(site.at(`fonts/${name}`), { as: 'font-src' });
  expect(source.replace(/,[^)]+/, ',…')).toBe(`url(data:${type};base64,…) format('${format}')`);
});

test.each([
  ['gone.png', {}, 'NOT_FOUND'],
  ['fonts', {}, 'NOT_A_FILE'],
  ['.env', {}, 'NOT_ALLOWED'],
  ['a.png', { as: 'font-src' }, 'WRONG_TYPE'],
  ['a.png', { as: 'uri' }, 'BAD_OPTION'],
])('%s with %j is refused', async (name, options, code) => {
  await expect(encode(site.at(name), options)).rejects.toMatchObject({ code });
});

test('the command prints a line for each file, found by path, name, glob or folder', async () => {
  expect((await site.run('encode a.png icons *1.png')).stdout).toBe(
    `${uriOf(red)}\n${uriOf(svg, 'image/svg+xml')}\n${uriOf(blue)}\n`,
  );
  expect((await site.run('encode f.woff2 --search fonts --as font-src')).stdout).toBe(
    `url(${font}) format('woff2')\n`,
  );
  expect((await site.run('encode -', { input: woff2 })).stdout).toBe(`${font}\n`);
  const { status, stdout, stderr } = await site.run('encode gone.png a.png --json');
  expect({ status, encoded: JSON.parse(stdout) }).toEqual({ status: 1, encoded: { 'a.png': uriOf(red) } });
  expect(stderr).toContain('gone.png');
});

import path from 'node:path';
import fc from 'fast-check';
import { collect } from 'inlinery';
import { expect, test } from 'vitest';
import { png } from '../support/site.js';

const from = 'https://site.invalid/index.html';
const image = png();

/** No request is made: every URL is answered by the hook, each with bytes of its own unless `same` is set. */
async function collectImages(urls, { same = false } = {}) {
  const content = urls
    .map((url) => `<img src="${url.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}">`)
    .join('');
  const load = (location) => (same ? image : Buffer.concat([image, Buffer.from(location)]));
  return collect({ content, from }, { hooks: { load } });
}

const namesOf = async (urls, options) =>
  (await collectImages(urls, options)).resources.slice(1).map((file) => file.path);

test.each([
  [
    'follow the folders',
    ['a/b/../c/d.png', '/../../up.png', '/%2e%2e/x.png'],
    ['a/c/d.png', 'up.png', 'x.png'],
  ],
  ['are decoded', ['my%20caf%C3%A9.png', '100%.png', '%E9.png'], ['my café.png', '100%.png', '%E9.png']],
  ['drop queries', ['a.png?size=1', 'a.png?size=2', 'a-2.png'], ['a.png', 'a-3.png', 'a-2.png']],
  [
    'differ in more than case',
    ['a.png', 'A.png', 'Img/b.png', 'img/b.png'],
    ['a.png', 'A-2.png', 'Img/b.png', 'img-2/b.png'],
  ],
  ['differ in more than composition', ['\u00e9.png', 'e\u0301.png'], ['\u00e9.png', 'e\u0301-2.png']],
  ['keep files and folders apart', ['a.png', 'a.png/b.png'], ['a.png', 'a-2.png/b.png']],
  [
    'get the extension of their type',
    ['a', 'b.php', 'c/', 'd.jpg'],
    ['a.png', 'b.php.png', 'c/index.png', 'd.jpg'],
  ],
  ['avoid devices', ['nul.png', 'COM1.x.png', 'aux/con'], ['nul_.png', 'COM1_.x.png', 'aux_/con_.png']],
  [
    'avoid what Windows forbids',
    ['./a:b*%3F%22.png', 'dot./a.png', 'a//b.png'],
    ['a_b___.png', 'dot_/a.png', 'a/_/b.png'],
  ],
  ['hold no separator', ['..%2F..%2Fa.png', '..%5Ca.png', 'a%00.png'], ['_._.._a.png', '_._a.png', 'a_.png']],
  ['are not hidden', ['.git/config', '.htaccess'], ['_git/config.png', '_htaccess.png']],
  ["leave the manifest's alone", ['Inlinery-Mirror.json/a.png'], ['Inlinery-Mirror-2.json/a.png']],
  [
    'have a folder for each other host',
    ['//cdn.invalid/a.png', 'http://cdn.invalid:81/a.png', 'http://cdn.invalid/a.png'],
    ['cdn.invalid/a.png', 'cdn.invalid_81/a.png', 'cdn.invalid/a-2.png'],
  ],
])('names %s', async (_name, urls, expected) => {
  expect(await namesOf(urls)).toEqual(expected);
});

test('URLs that differ only by query share a file if they give the same bytes', async () => {
  expect(await namesOf(['a.png?v=1', 'a.png?v=2', 'b.png'], { same: true })).toEqual(['a.png', 'b.png']);
});

test('whatever the URLs, names are legal and distinct, and each reference leads to its own bytes', async () => {
  const segment = fc.oneof(
    fc.constantFrom(
      'a',
      'A',
      'a.png',
      'A.PNG',
      'a-2.png',
      '..',
      '.',
      '%2e',
      '',
      'CON',
      'nul.txt',
      'a ',
      'a.',
      'ß',
      'SS',
      'index.html',
    ),
    fc.string({ unit: 'binary', maxLength: 6 }).map(encodeURIComponent),
    fc.string({ maxLength: 6 }).map(encodeURIComponent),
    fc
      .tuple(fc.constantFrom('x', '語', '😀'), fc.integer({ min: 30, max: 300 }))
      .map(([unit, count]) => unit.repeat(count)),
  );
  const url = fc
    .tuple(
      fc.constantFrom('site.invalid', 'a', 'nul'),
      fc.array(segment, { maxLength: 5 }),
      fc.constantFrom('?1', '?2'),
    )
    .map(([host, segments, query]) => `https://${host}/${segments.join('/')}${query}`);

  await fc.assert(
    fc.asyncProperty(fc.array(url, { minLength: 1, maxLength: 12 }), async (urls) => {
      const { resources } = await collectImages(urls);
      const names = resources.map((file) => file.path);
      for (const name of names) {
        expect(name.length).toBeLessThan(220);
        expect(path.win32.join('C:\\out', name)).toBe(`C:\\out\\${name.replaceAll('/', '\\')}`);
        for (const part of name.split('/')) {
          expect(part).not.toMatch(/^$|[<>:"\\|?*\p{Cc}]|[. ]$|^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/iu);
          expect(Buffer.byteLength(part)).toBeLessThanOrEqual(255);
        }
      }
      const folded = names.map((name) => `${name.toUpperCase().normalize()}/`);
      for (const name of folded) expect(folded.filter((other) => other.startsWith(name))).toHaveLength(1);

      const written = [
        ...Buffer.from(resources[0].content)
          .toString()
          .matchAll(/src="([^"]*)"/g),
      ];
      urls.forEach((original, index) => {
        const name = decodeURIComponent(new URL(written[index][1], from).pathname.slice(1));
        const { content } = resources[names.indexOf(name)];
        expect(Buffer.from(content).subarray(image.length).toString()).toBe(new URL(original).href);
      });
    }),
    { seed: 6, numRuns: 150 * Number(process.env.INLINERY_PROPERTY_SCALE ?? 1) },
  );
});

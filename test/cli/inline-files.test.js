import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { pathToFileURL } from 'node:url';
import { createInlineStream, inlineFile, inlineFiles } from 'inlinery';
import { expect, test } from 'vitest';
import { serve } from '../support/server.js';
import { red, siteWith, uriOf } from './site.js';

const files = {
  'in/a.html': '<img src="a.png">',
  'in/b.html': '<p>',
  'in/c.html': '<img src=gone.png>',
  'in/a.png': red,
};
const inlined = `<img src="${uriOf(red)}">`;

test('inlineFile returns the result, and writes it only if told where', async () => {
  const site = siteWith(files);
  expect(await inlineFile(pathToFileURL(site.at('in/a.html')))).toMatchObject({
    code: inlined,
    changed: true,
    written: false,
    bytesAfter: inlined.length,
    dependencies: [site.at('in/a.png')],
  });
  expect(site.read('in/a.html')).toBe(files['in/a.html']);
  await inlineFile(site.at('in/a.html'), { output: site.at('one.html') });
  expect(site.read('one.html')).toBe(inlined);
});

test.each([
  ['in/none.html', {}, 'NOT_FOUND'],
  ['in', {}, 'NOT_A_FILE'],
  ['in/*.html', { inPlace: true }, 'BAD_OPTION'],
  ['in/c.html', { errors: 'throw' }, 'NOT_FOUND'],
  ['in/a.html', { inPlace: 'yes' }, 'BAD_OPTION'],
  ['in/a.html', { command: 'asset' }, 'BAD_OPTION'],
])('inlineFile rejects %s with %j', async (name, options, code) => {
  await expect(inlineFile(siteWith(files).at(name), options)).rejects.toMatchObject({ code });
});

test('inlineFiles says of each file whether it changed or failed, and logs', async () => {
  const site = siteWith(files);
  const levels = [];
  const logger = { info: () => levels.push('info'), error: (message) => levels.push(message) };
  const results = await inlineFiles(site.at('in/*.html'), {
    output: site.at('out'),
    errors: 'throw',
    logger,
  });
  expect(results.map(({ changed, error }) => error?.code ?? changed)).toEqual([true, false, 'NOT_FOUND']);
  expect(levels).toEqual(['info', 'info', expect.stringContaining('gone.png')]);
  expect(site.list('out')).toEqual(['a.html', 'b.html']);
});

test('the output of inlineFiles is a folder even for one file, and one is needed', async () => {
  const site = siteWith(files);
  await inlineFiles([site.at('in/a.html')], { output: site.at('out') });
  expect(site.read('out/a.html')).toBe(inlined);
  await expect(inlineFiles([site.at('in/a.html')], {})).rejects.toMatchObject({ code: 'BAD_OPTION' });
});

test('a stream pipes into an HTTP response, however its input is cut', async () => {
  const site = siteWith(files);
  const bytes = [...Buffer.from('<p>é😀<img src="a.png">')].map((byte) => Buffer.of(byte));
  const { origin } = await serve((_request, response) => {
    const stream = createInlineStream({ from: site.at('in/page.html') });
    stream.on('report', ({ bytesAfter }) => response.setHeader('content-length', bytesAfter));
    return pipeline(Readable.from(bytes), stream, response);
  });
  const response = await fetch(origin);
  expect(await response.text()).toBe(`<p>é😀${inlined}`);
  expect(Number(response.headers.get('content-length'))).toBe(9 + inlined.length);
});

test('a stream takes a sheet or nothing, and a failure is its error', async () => {
  const cwd = siteWith(files).at('in');
  const through = async (text, options) =>
    String(await buffer(createInlineStream({ cwd, ...options }).end(text)));
  expect(await through('p{background:url(a.png)}')).toBe(`p{background:url(${uriOf(red)})}`);
  expect(await through('')).toBe('');
  await expect(through(files['in/c.html'], { errors: 'throw' })).rejects.toMatchObject({ code: 'NOT_FOUND' });
});

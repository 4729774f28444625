// The file API, with `path.win32` and a disk that has drive letters.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { afterAll, afterEach, beforeEach, expect, test, vi } from 'vitest';
import { png, writeFiles } from '../support/site.js';
import { drives, onDisk, windowsFs } from '../support/windows.js';

const { win32 } = await import('node:path');
const { getBuiltinModule } = process;
vi.doMock('node:path', () => ({ default: win32 }));
vi.spyOn(process, 'getBuiltinModule').mockImplementation((name) =>
  name === 'node:fs' ? windowsFs : getBuiltinModule(name),
);
const { encodeSync, inlineFile, inlineFiles, mirror, readMirrorManifest } = await import('inlinery');
const { Backup } = await import('../../packages/inlinery/src/cli/imports/backup.ts');

const image = png();
const uri = `data:image/png;base64,${image.toString('base64')}`;
const read = (file) => readFileSync(onDisk(file), 'utf8');

beforeEach(() => {
  rmSync(drives, { recursive: true, force: true });
  writeFiles(drives, {
    'c/work/site/index.html': '<link rel="stylesheet" href="/css/a.css"><img src="img\\a b.png">',
    'c/work/site/sub/page.html': '<img src="../img/a%20b.png">',
    'c/work/site/css/a.css': 'p{background:url(../img/a%20b.png)}',
    'c/work/site/img/a b.png': image,
    'c/work/site2/secret.png': image,
    'd/other/far.html': '<img src="far.png">',
    'd/other/far.png': image,
  });
  vi.spyOn(process, 'cwd').mockReturnValue('C:\\work');
});
afterEach(() => process.cwd.mockRestore());
afterAll(() => rmSync(drives, { recursive: true, force: true }));

test('a folder keeps its layout on another drive', async () => {
  const results = await inlineFiles('site', { output: 'D:\\out', errors: 'throw' });
  expect(results.map(({ output }) => output)).toEqual(['D:\\out\\index.html', 'D:\\out\\sub\\page.html']);
  expect(read('D:\\out\\index.html')).toBe(`<style>p{background:url(${uri})}</style><img src="${uri}">`);
  expect(results[1].dependencies).toEqual(['C:\\work\\site\\img\\a b.png']);
});

test('inputs on two drives get a folder for each drive', async () => {
  const results = await inlineFiles(['site\\sub\\page.html', 'D:/other/far.html'], {
    output: 'out',
    allow: 'site',
  });
  expect(results.map(({ output }) => output)).toEqual([
    'C:\\work\\out\\C\\work\\site\\sub\\page.html',
    'C:\\work\\out\\D\\other\\far.html',
  ]);
  expect(read('out\\D\\other\\far.html')).toBe(`<img src="${uri}">`);
});

test('an output folder inside the input is no input, in whatever letter case it is given', async () => {
  await inlineFiles('C:\\work\\site', { output: 'c:\\WORK\\site\\out' });
  expect(await inlineFiles('C:\\work\\site', { output: 'c:\\WORK\\site\\out' })).toHaveLength(2);
});

test('a file is taken as a path or as a URL', async () => {
  for (const input of ['D:\\other\\far.html', new URL('file:///D:/other/far.html')]) {
    expect((await inlineFile(input)).code).toBe(`<img src="${uri}">`);
  }
  expect(encodeSync('site\\img\\a b.png')).toBe(uri);
});

test.each([
  '..\\site2\\secret.png',
  'C:\\work\\site2\\secret.png',
  'D:/other/far.png',
  'file:///D:/other/far.png',
])('a reference to %s obeys allow', async (reference) => {
  writeFiles(drives, { 'c/work/site/index.html': `<img src="${reference}">` });
  const inline = (allow) => inlineFile('site\\index.html', { errors: 'throw', allow });
  await expect(inline()).rejects.toMatchObject({ code: 'NOT_ALLOWED' });
  expect((await inline(['SITE2', 'd:\\other'])).code).toBe(`<img src="${uri}">`);
});

test('globs in include and exclude have forward slashes', async () => {
  const { assets } = await inlineFile('site\\index.html', { exclude: 'site/img/*.png' });
  expect(assets.map(({ status }) => status)).toEqual(['inlined', 'skipped', 'skipped']);
});

test('removeInlined deletes what nothing needs, and the folders that this empties', async () => {
  writeFiles(drives, { 'c/work/site/app.js': 'load("css/a.css")' });
  await inlineFiles('site', { inPlace: true, removeInlined: true });
  expect(existsSync(onDisk('site\\img\\a b.png'))).toBe(true);

  writeFiles(drives, { 'd/other/far.html': '<img src="in/far.png">', 'd/other/in/far.png': image });
  const [{ removed }] = await inlineFiles('d:\\other', { inPlace: true, removeInlined: true });
  expect(removed).toEqual(['D:\\other\\in\\far.png']);
  expect(existsSync(onDisk('D:\\other\\in'))).toBe(false);
});

test('a mirror has forward slashes in its references and its manifest', async () => {
  await mirror(['site\\index.html', 'site\\sub\\page.html'], {
    output: 'D:\\copy',
    root: 'site',
    errors: 'throw',
  });
  expect(readMirrorManifest('D:\\copy').files.map(({ path }) => path)).toEqual([
    'index.html',
    'sub/page.html',
    'css/a.css',
    'img/a b.png',
  ]);
  expect(read('D:\\copy\\index.html')).toContain('href="css/a.css"');
});

test('a backup takes in files from other drives, and puts them back', () => {
  const files = ['C:\\work\\site\\index.html', 'D:\\other\\far.html'];
  const originals = files.map(read);
  const result = Buffer.from('changed');
  new Backup('C:\\work\\.backup').keep(
    files.map((file) => ({ file, content: readFileSync(onDisk(file)), result })),
  );
  writeFiles(drives, { 'c/work/site/index.html': result, 'd/other/far.html': result });
  expect(new Backup('C:\\work\\.backup').restore()).toBe(2);
  expect(files.map(read)).toEqual(originals);
});

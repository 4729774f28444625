import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { mirror, readMirrorManifest } from 'inlinery';
import { describe, expect, test } from 'vitest';
import { runInlinery } from '../support/command.js';
import { serve } from '../support/server.js';
import { makeSite, png } from '../support/site.js';

const files = { 'index.html': '<img src="/img/a.png">', 'img/a.png': png() };
const page = path.join(makeSite(files), 'index.html');
const read = (...names) => readFileSync(path.join(...names), 'utf8');

describe('the output folder', () => {
  test('keeps what else is in it, and can be written again', async () => {
    const output = makeSite({ 'notes.txt': 'mine', 'index.html': 'old' });
    await mirror(page, { output });
    await mirror(page, { output });
    expect(readdirSync(output).sort()).toEqual(['img', 'index.html', 'inlinery-mirror.json', 'notes.txt']);
    expect(read(output, 'index.html')).toBe('<img src="img/a.png">');
  });

  test.each([
    ['img', '.'],
    ['index.html', 'victim'],
    ['inlinery-mirror.json', 'nothing yet'],
  ])('is not left by a link at %s', async (name, target) => {
    const [output, outside] = [makeSite(), makeSite({ victim: 'whole' })];
    symlinkSync(path.join(outside, target), path.join(output, name));
    await expect(mirror(page, { output })).rejects.toThrow('it is a symbolic link');
    expect([readdirSync(output), readdirSync(outside), read(outside, 'victim')]).toEqual([
      [name],
      ['victim'],
      'whole',
    ]);
  });

  test('may itself be a link', async () => {
    const [top, real] = [makeSite(), makeSite()];
    symlinkSync(real, path.join(top, 'link'));
    await mirror(page, { output: path.join(top, 'link') });
    expect(existsSync(path.join(real, 'img/a.png'))).toBe(true);
  });

  test.each([
    [{ img: '' }, 'it is not a folder'],
    [{ 'index.html/x': '' }, 'it is not a file'],
  ])('is unchanged if %j is in the way', async (obstacle, reason) => {
    const output = makeSite(obstacle);
    await expect(mirror(page, { output })).rejects.toThrow(reason);
    expect(readdirSync(output)).toHaveLength(1);
  });

  test('never has a source replaced', async () => {
    await expect(mirror(page, { output: path.dirname(page) })).rejects.toThrow('being mirrored');
    expect(read(page)).toBe(files['index.html']);
  });

  test('is unchanged by a run that fails', async () => {
    const output = makeSite({ 'index.html': 'old' });
    const broken = path.join(
      makeSite({ ...files, 'index.html': '<img src=img/a.png><img src=gone.png>' }),
      'index.html',
    );
    await expect(mirror(broken, { output, errors: 'throw' })).rejects.toMatchObject({ code: 'NOT_FOUND' });
    expect([readdirSync(output), read(output, 'index.html')]).toEqual([['index.html'], 'old']);
  });
});

describe('the manifest', () => {
  const firstRelease = fileURLToPath(new URL('manifests/version-1', import.meta.url));

  test('of version 1 stays readable', () => {
    expect(readMirrorManifest(firstRelease).files.map(({ path, type }) => [path, type])).toEqual([
      ['index.html', 'text/html'],
      ['cdn.example/a.png', 'image/png'],
    ]);
  });

  test('is written in that form, without local paths', async () => {
    const output = makeSite();
    const image = Buffer.concat([png()], 79);
    const input = { content: '<img src=//a/b.png>', from: page };
    const hooks = { resolve: () => 'https://cdn.example/a.png', load: () => image };
    await mirror(input, { output, hooks });
    const expected = readMirrorManifest(firstRelease);
    expected.files[0].bytes = '<img src=cdn.example/a.png>'.length;
    expect(readMirrorManifest(output)).toEqual(expected);
  });

  test.each([
    ['{"version":2}', 'Update inlinery'],
    ['{', 'Cannot read the manifest'],
    ['null', 'not a mirror'],
    ['{"version":1,"entries":[],"files":[{"path":"../a","type":"a/b"}]}', 'not a mirror'],
    ['{"version":1,"entries":["/a"],"files":[]}', 'not a mirror'],
  ])('%s is refused', (json, reason) => {
    expect(() => readMirrorManifest(makeSite({ 'inlinery-mirror.json': json }))).toThrow(reason);
  });
});

describe('inlinery mirror', () => {
  test('downloads a URL, and tells on standard error what it did and left', async () => {
    const cwd = makeSite();
    const site = await serve({
      '/index.html': `${files['index.html']}<img src=gone.png>`,
      '/img/a.png': png(),
    });
    const { status, stdout, stderr } = await runInlinery(
      ['mirror', `${site.origin}/index.html`, '-o', 'out'],
      { cwd },
    );
    expect([status, stdout]).toEqual([0, '']);
    expect(stderr).toMatch(
      /warning: .*Cannot mirror "gone.png".*\nout.index.html: 2 files, \d+ B; 2 references rewritten\n {2}1 left/,
    );
    expect(readFileSync(path.join(cwd, 'out/img/a.png'))).toEqual(png());
  });

  test('takes a folder as the root, and does not mirror its own output', async () => {
    const cwd = makeSite({ 'book/one.html': files['index.html'], 'img/a.png': png() });
    await runInlinery(['mirror', '.', '-o', 'out'], { cwd });
    const { stdout } = await runInlinery(['mirror', '.', '-o', 'out', '--json'], { cwd });
    expect(JSON.parse(stdout)).toMatchObject({
      resources: [{ path: 'book/one.html' }, { path: 'img/a.png', bytes: png().length }],
      rewrites: [{ file: 'book/one.html', from: '/img/a.png', to: '../img/a.png' }],
    });
  });

  test('lists a sheet from standard input with --dry-run', async () => {
    const cwd = makeSite(files);
    const { stdout } = await runInlinery(['mirror', '-', '--dry-run', '-o', 'out'], {
      cwd,
      input: 'a { background: url(img/a.png) }',
    });
    expect(stdout).toMatch(/^index.css\ttext\/css\tfile:.*\nimg\/a.png\timage\/png\tfile:.*\n$/);
    expect(existsSync(path.join(cwd, 'out'))).toBe(false);
  });

  test.each([
    [['index.html'], 2, 'No output folder'],
    [['-o', 'out'], 2, 'No input'],
    [['gone.html', '-o', 'out'], 1, 'no such file'],
  ])('%j exits with %i', async (args, status, message) => {
    const result = await runInlinery(['mirror', ...args], { cwd: makeSite(files) });
    expect(result).toMatchObject({ status, stderr: expect.stringContaining(message) });
  });
});

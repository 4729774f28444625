import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, lstatSync, statSync, symlinkSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inlineryBin, runProgram } from '../support/command.js';
import { red, siteWith, uriOf } from './site.js';

const large = Buffer.concat([red, Buffer.alloc(1_500_000, 7)]);
const page = '<img src="a.png">';

test('with --errors throw, a failure leaves the old output as it was', async () => {
  const site = siteWith({ 'a.html': `${page}<img src=gone.png>`, 'a.png': red, 'out.html': 'old' });
  for (const args of ['-o out.html', '--in-place', '-q']) {
    expect(await site.run(`assets a.html --errors throw ${args}`)).toMatchObject({ status: 1, stdout: '' });
  }
  expect(site.list()).toEqual(['a.html', 'a.png', 'out.html']);
  expect([site.read('out.html'), site.read('a.html')]).toEqual(['old', `${page}<img src=gone.png>`]);
});

test('a batch that is killed at any moment leaves each file whole, and the next one tidies up', async () => {
  const names = Array.from({ length: 12 }, (_, index) => `${index}.html`);
  const inlined = `<img src="${uriOf(large)}">`;
  const runs = 8 * Number(process.env.INLINERY_PROPERTY_SCALE ?? 1);
  const moments = fc.sample(fc.tuple(fc.integer({ min: 1, max: 9 }), fc.nat(15), fc.boolean()), {
    seed: 8,
    numRuns: runs,
  });
  const site = siteWith({ 'a.png': large });
  let interrupted = 0;

  for (const [linesFirst, delay, removes] of moments) {
    site.write({ 'a.png': large, ...Object.fromEntries(names.map((name) => [name, page])) });
    const args = ['assets', '.', '--in-place', ...(removes ? ['--remove-inlined'] : [])];
    const child = spawn(process.execPath, [inlineryBin, ...args], { cwd: site.folder });
    let lines = 0;
    child.stderr.on('data', (chunk) => {
      lines += String(chunk).split('\n').length - 1;
      if (lines >= linesFirst) setTimeout(() => child.kill('SIGKILL'), delay);
    });
    await once(child, 'close');

    const states = names
      .map(site.read)
      .map((text) => (text === page ? 'old' : text === inlined ? 'new' : 'broken'));
    expect(states).not.toContain('broken');
    if (!states.includes('old')) continue;
    interrupted++;
    expect(existsSync(site.at('a.png'))).toBe(true);
  }
  expect(interrupted).toBeGreaterThan(0);
  await site.run('assets . --in-place --remove-inlined');
  expect(site.list().filter((name) => name !== 'a.png')).toEqual(names.toSorted());
});

describe.skipIf(process.platform === 'win32')('on a POSIX system', () => {
  const inShell = (site, script) =>
    runProgram('sh', ['-c', script.replace('inlinery', '"$0" "$1"'), process.execPath, inlineryBin], {
      cwd: site.folder,
    });

  test('a file keeps its mode, and a link stays a link', async () => {
    const site = siteWith({ 'real.html': page, 'a.png': red });
    chmodSync(site.at('real.html'), 0o751);
    symlinkSync('real.html', site.at('link.html'));
    await site.run('assets link.html --in-place');
    expect(site.read('real.html')).toContain(uriOf(red));
    expect(statSync(site.at('real.html')).mode & 0o777).toBe(0o751);
    expect(lstatSync(site.at('link.html')).isSymbolicLink()).toBe(true);
  });

  test('a new file obeys the umask', async () => {
    const site = siteWith({ 'a.html': '<p>' });
    await inShell(site, 'umask 027; inlinery assets a.html -o b.html');
    expect(statSync(site.at('b.html')).mode & 0o777).toBe(0o640);
  });

  test('a write that runs out of room leaves the old file, its assets and nothing else', async () => {
    const site = siteWith({ 'a.html': page, 'a.png': large });
    const { status, stderr } = await inShell(
      site,
      'ulimit -f 100; inlinery assets a.html --in-place --remove-inlined',
    );
    expect(status).toBe(1);
    expect(stderr).toContain('error: Cannot write a.html: the file would be too large\n');
    expect(site.list()).toEqual(['a.html', 'a.png']);
    expect(site.read('a.html')).toBe(page);
  });

  test('standard output that is cut short is an error', async () => {
    const site = siteWith({ 'a.html': page, 'a.png': Buffer.alloc(200_000) });
    const { status, stderr } = await inShell(site, 'ulimit -f 100; inlinery assets a.html > out');
    expect(status).toBe(1);
    expect(stderr).toContain('Cannot write to standard output');
  });

  test.skipIf(!existsSync('/dev/full'))('a full disk is one clear line', async () => {
    const { status, stderr } = await inShell(
      siteWith({ 'a.html': '<p>' }),
      'inlinery assets a.html > /dev/full',
    );
    expect(status).toBe(1);
    expect(stderr).toBe('error: a.html: Cannot write to standard output: no space is left on the disk\n');
  });

  test('a named pipe as the output is written to, not replaced', async () => {
    const site = siteWith({ 'a.html': '<p>' });
    const { stdout } = await inShell(site, 'mkfifo pipe; inlinery assets a.html -o pipe & cat pipe; wait');
    expect(stdout).toBe('<p>');
    expect(lstatSync(site.at('pipe')).isFIFO()).toBe(true);
  });

  test('a closed pipe ends quietly, and a slow one gets everything', async () => {
    const site = siteWith({ 'a.html': page, 'a.png': large });
    const closed = await inShell(site, '(inlinery assets a.html -q; echo "exit $?" >&2) | head -c 4');
    expect(closed).toMatchObject({ stdout: '<img', stderr: 'exit 0\n' });
    const slow = await inShell(site, 'cat a.html | inlinery assets -q 2>&1 | (sleep 0.5; wc -c)');
    expect(Number(slow.stdout)).toBe(uriOf(large).length + 12);
  });

  test('a closed standard error does not stop a batch', async () => {
    const site = siteWith({ 'a.html': '<p>', 'b.html': '<p>' });
    await inShell(site, 'inlinery assets . -o out 2>&1 | true');
    expect(site.list('out')).toEqual(['a.html', 'b.html']);
  });
});

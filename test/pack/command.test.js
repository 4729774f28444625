import { spawn } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { pack } from 'inlinery';
import { expect, onTestFinished, test } from 'vitest';
import { testInBrowser } from '../support/browser.js';
import { inlineryBin, runInlinery, runProgram } from '../support/command.js';
import { makeSite, writeFiles } from '../support/site.js';

const site = {
  'site/index.html': '<!doctype html><title>A</title><a href="b.html">next</a>',
  'site/b.html':
    '<!doctype html><title>B</title><button onclick="this.textContent = location.pathname">go</button>',
  ...Object.fromEntries([1, 2, 3, 4, 5].map((size) => [`site/${size}.txt`, 'x'.repeat(size * 1000)])),
};

test('prints the file, and a summary with the five largest', async () => {
  const cwd = makeSite(site);
  const { status, stdout, stderr } = await runInlinery(['pack', 'site'], { cwd });
  expect(status).toBe(0);
  expect(stdout).toBe((await pack(path.join(cwd, 'site'))).code);
  expect(stderr).toMatch(/^site: 2 pages, 7 files; 15\.2 kB → \d+\.\d kB\n/);
  expect(stderr.match(/\S+\.\w+$/gm)).toEqual(['5.txt', '4.txt', '3.txt', '2.txt', '1.txt']);
});

test('leaves out a file that its own output is redirected to', async () => {
  const cwd = makeSite(site);
  const { stderr } = await runProgram('sh', ['-c', `node "${inlineryBin}" pack site > site/out.html`], {
    cwd,
  });
  expect(stderr).toContain('2 pages, 7 files');
});

test('takes the config file, --json and --dry-run', async () => {
  const config = { pack: { entry: 'b.html', exclude: ['*.txt'], output: 'out.html' } };
  const cwd = makeSite({ ...site, 'inlinery.config.json': JSON.stringify(config) });
  const { stdout } = await runInlinery(['pack', 'site', '--json', '--dry-run', '--base', '/repo'], { cwd });
  const report = JSON.parse(stdout);
  expect(report).toMatchObject({
    ok: true,
    entry: 'b.html',
    base: '/repo/',
    pages: ['b.html', 'index.html'],
  });
  expect(report.assets.filter(({ reason }) => reason === 'excluded')).toHaveLength(5);
  expect(existsSync(path.join(cwd, 'out.html'))).toBe(false);
});

test.each([
  [[], 2, /No input/],
  [['site', 'site'], 2, /one folder/],
  [['site', '-o', 'site'], 2, /is a folder/],
  [['site', '-o', 'site/index.html'], 2, /would replace the entry page/],
  [['site', '-o', 'site/b.html'], 2, /output would replace site.b\.html/],
  [['site', '--report', 'site/b.html'], 2, /report would replace site.b\.html/],
  [['site', '-o', 'out.html', '--report', 'out.html'], 2, /report would replace/],
  [['site', '--watch'], 2, /needs an output/],
  [['none'], 1, /There is no folder none/],
  [['site', '--limit', 'outputBytes=1kB'], 1, /outputBytes/],
])('refuses %j', async (args, code, message) => {
  const cwd = makeSite(site);
  const { status, stderr } = await runInlinery(['pack', ...args], { cwd });
  expect([status, stderr]).toEqual([code, expect.stringMatching(message)]);
  for (const page of ['site/index.html', 'site/b.html']) {
    expect(readFileSync(path.join(cwd, page), 'utf8')).toBe(site[page]);
  }
});

test('--watch follows files that come, change and go', async () => {
  const cwd = makeSite(site);
  const output = path.join(cwd, 'site/out.html');
  const child = spawn(process.execPath, [inlineryBin, 'pack', 'site', '-o', output, '--watch'], {
    cwd,
    stdio: 'ignore',
  });
  onTestFinished(() => child.kill());
  const isCurrent = async () =>
    existsSync(output) &&
    readFileSync(output, 'utf8') === (await pack(path.join(cwd, 'site'), { output, dryRun: true })).code;
  for (const change of [
    () => {},
    () => writeFiles(cwd, { 'site/new/c.css': 'a {}' }),
    () => writeFiles(cwd, { 'site/new/c.css': 'b {}' }),
    () => rmSync(path.join(cwd, 'site/1.txt')),
  ]) {
    change();
    await expect.poll(isCurrent, { timeout: 30_000, interval: 200 }).toBe(true);
  }
});

testInBrowser('--report verifies with links and steps, and fails for a file that was left out', async () => {
  const cwd = makeSite({ ...site, 'steps.json': '[{ "click": "a" }, { "click": "button" }]' });
  const args = ['pack', 'site', '-o', 'out.html', '--steps', 'steps.json'];
  const good = await runInlinery([...args, '--report', 'report.html'], { cwd });
  expect(good.status, good.stderr).toBe(0);
  expect(good.stderr).toMatch(/2 steps.*1 of 1 local link/);
  expect(existsSync(path.join(cwd, 'report.html'))).toBe(true);
  expect((await runInlinery([...args, '--exclude', 'b.html'], { cwd })).status).toBe(1);
});

import { spawn } from 'node:child_process';
import { renameSync, rmSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { inlineryBin } from '../support/command.js';
import { blue, red, siteWith, uriOf } from './site.js';

const soon = (check) => vi.waitFor(check, { timeout: 30_000, interval: 20 });

async function watching(site, args) {
  const child = spawn(process.execPath, [inlineryBin, ...args.split(' '), '--watch'], { cwd: site.folder });
  onTestFinished(() => child.kill());
  const log = { text: '' };
  child.stderr.on('data', (chunk) => (log.text += chunk));
  await soon(() => expect(log.text).toContain('Watching'));
  return log;
}

test('follows inputs, inlined files and new files, and redoes only what changed', async () => {
  const site = siteWith({
    'site/a.html': '<link rel=stylesheet href=css/a.css>',
    'site/other.html': '<p>',
    'site/css/a.css': 'p{background:url(../../shared/a.png)}',
    'shared/a.png': red,
  });
  const log = await watching(site, 'assets site -o site/out --allow shared');
  const shows = (name, text) => soon(() => expect(site.read(`site/out/${name}`)).toContain(text));

  // Editors save by renaming.
  for (const image of [blue, red]) {
    site.write({ 'shared/new': image });
    renameSync(site.at('shared/new'), site.at('shared/a.png'));
    await shows('a.html', uriOf(image));
  }
  rmSync(site.at('shared'), { recursive: true });
  await shows('a.html', 'a.png');
  site.write({ 'shared/a.png': blue });
  await shows('a.html', uriOf(blue));
  site.write({ 'site/new/b.html': 'new' });
  await shows('new/b.html', 'new');
  site.write({ 'site/new/b.html': 'newer' });
  await shows('new/b.html', 'newer');
  expect(log.text.match(/site\/other\.html →/g)).toHaveLength(1);
});

test('recovers from a failure, and reads a changed config file again', async () => {
  const site = siteWith({
    'a.html': '<img src=img/deep/a.png>',
    'inlinery.config.mjs': 'export default { errors: "throw" }',
  });
  const log = await watching(site, 'assets a.html -o b.html');
  expect(log.text).toContain('error: a.html');
  site.write({ 'img/deep/a.png': red });
  await soon(() => expect(site.read('b.html')).toContain(uriOf(red)));
  site.write({ 'inlinery.config.mjs': 'export default {{' });
  await soon(() => expect(log.text).toContain('Cannot load inlinery.config.mjs'));
  site.write({ 'inlinery.config.mjs': 'export default { maxSize: 1 }' });
  await soon(() => expect(site.read('b.html')).toBe('<img src=img/deep/a.png>'));
});

import { readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { testInBrowser } from '../support/browser.js';
import { runInlinery } from '../support/command.js';
import { makeSite, png } from '../support/site.js';
import { openTab } from '../support/tabs.js';

const cwd = fileURLToPath(new URL('../..', import.meta.url));
const file = path.join(makeSite(), 'playground.html');
const eventually = (read) => expect.poll(read, { timeout: 20_000 });
let build;

beforeAll(async () => {
  const { scripts } = JSON.parse(readFileSync(path.join(cwd, 'package.json'), 'utf8'));
  const args = /inlinery\.js (.*) playground\.html$/.exec(scripts.playground)[1].split(' ');
  build = await runInlinery([...args, file], { cwd });
});

test('the npm script builds it with no warning', () => {
  expect(build).toMatchObject({ status: 0, stderr: expect.not.stringMatching(/warning|left/) });
});

testInBrowser('opens alone from disk, with its sample inlined', async () => {
  const { page, problems } = await openTab(pathToFileURL(file));
  await eventually(() => page.innerText('#result')).toMatch(/<h1 style="[^"]*#0f766e/);
  await eventually(() => page.frameLocator('#preview').locator('h1').innerText()).toBe(
    'Your order is on its way',
  );
  expect([await page.innerText('#warnings'), problems]).toEqual(['', []]);
});

testInBrowser('inlines what is pasted and added, warns, and keeps the preview in its sandbox', async () => {
  const { page } = await openTab(pathToFileURL(file));
  const preview = page.frameLocator('#preview').locator('p');
  await page.fill('#css', 'p { color: rgb(1, 2, 3) }');
  await page.fill(
    '#html',
    '<p>calm</p><img src="<b>.png"><img src="img/a.png"><script>document.querySelector("p").append("!")</script>',
  );
  await eventually(() => page.innerText('#result')).toMatch(/^<p style="color: ?rgb\(1, 2, 3\)/);

  await page.click('text=Files into the page');
  await page.setInputFiles('#files', { name: 'a.png', mimeType: 'image/png', buffer: png() });
  await eventually(() => page.locator('#warnings li').allInnerTexts()).toEqual([
    expect.stringMatching(/^index.html:1:\d+: Cannot inline "<b>.png"/),
  ]);
  await eventually(() => preview.innerText()).toBe('calm');

  const [download] = await Promise.all([page.waitForEvent('download'), page.click('#download')]);
  const saved = readFileSync(await download.path(), 'utf8');
  expect(saved).toContain('<style>p { color: rgb(1, 2, 3) }</style>');
  expect(saved).toContain(png().toString('base64'));
});

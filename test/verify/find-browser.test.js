import { chmodSync } from 'node:fs';
import path from 'node:path';
import { findBrowser, verify } from 'inlinery/verify';
import { expect, test } from 'vitest';
import { makeSite } from '../support/site.js';

const folder = makeSite({ 'bin/chromium': '', 'bin/google-chrome': '', 'bin/mine': '' });
const [chrome, mine] = ['bin/google-chrome', 'bin/mine'].map((name) => path.join(folder, name));
for (const program of [chrome, mine]) chmodSync(program, 0o755);
const PATH = path.join(folder, 'bin');

test('finds a program on PATH, unless a setting names one', () => {
  expect(findBrowser({ PATH })).toBe(chrome);
  expect(findBrowser({ PATH, CHROME_PATH: mine })).toBe(mine);
  expect(findBrowser({ PATH, CHROME_PATH: chrome, INLINERY_BROWSER: 'mine' })).toBe(mine);
  expect(findBrowser({ PATH, INLINERY_BROWSER: 'absent' })).toBeUndefined();
});

test.each([
  ['a browser that is not there', { content: '' }, { browser: 'absent' }, 'there is no browser at absent'],
  ['a page that is not there', path.join(folder, 'a.html'), {}, 'a.html does not exist'],
  ['a folder', folder, {}, 'is a folder'],
  ['a page outside its root', mine, { root: path.join(folder, 'other') }, 'is not inside the root'],
  ['a URL', 'http://localhost/', {}, 'inlinery mirror'],
  ['an unknown reader', { content: '' }, { readers: ['phone'] }, 'readers must be some of desktop, mobile'],
])('names %s', async (_name, original, options, message) => {
  await expect(verify(original, { content: '' }, options)).rejects.toThrow(message);
});

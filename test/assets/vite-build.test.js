import fs from 'node:fs';
import path from 'node:path';
import { inlineAssets } from 'inlinery';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { describeInBrowser, expectSame } from '../support/browser.js';
import { makeSite, png } from '../support/site.js';
import { log, page } from './judge.js';

const app = {
  'index.html': page('<script type="module" src="/main.js"></script>', '<p>text</p>'),
  'main.js': `import './main.css'; import { count } from './shared.js'; import logo from './logo.png'; import Task from './task.js?worker';
    document.body.append(Object.assign(new Image(), { src: logo }));
    const answer = (worker) => new Promise((done) => (worker.onmessage = ({ data }) => done(data)));
    (async () => {
      const { lazy } = await import('./lazy.js');
      ${log('lazy + count()')}
      await import('./only.css');
      await import('./other.js');
      ${log('await answer(new Task()) + await answer(new Worker(new URL("./task.js", import.meta.url), { type: "module" }))')}
    })();
    window.never = () => import('./never.js');`,
  'main.css': 'p { color: red }',
  'shared.js': 'let calls = 0; export const count = () => ++calls;',
  'both.js': 'import "./both.css"; export const both = () => document.title += "both";',
  'both.css': 'p { font-style: italic }',
  'lazy.js': `import './lazy.css'; import { count } from './shared.js'; import { both } from './both.js'; both();
    document.body.append(Object.assign(new Image(), { src: new URL('./tile.png', import.meta.url).href }));
    export const lazy = getComputedStyle(document.querySelector('p')).color + count();`,
  'lazy.css': 'p { color: green; background: url(tile.png) }',
  'only.css': 'p { margin-left: 40px }',
  'other.js': 'import { both } from "./both.js"; both();',
  'never.js': 'import "./never.css"; document.title = "never";',
  'never.css': 'p { display: none }',
  'task.js': 'postMessage("worker")',
  'logo.png': png([0, 0, 200]),
  'tile.png': png([220, 220, 0]),
};

describeInBrowser('a code-split Vite build runs as one file', () => {
  test.each([
    ['/', true],
    ['./', true],
    ['/', false, '[name]-[hash].css'],
  ])('base %s, minify %s', async (base, minify, sheetNames) => {
    const assetFileNames = ({ names }) =>
      (names[0]?.endsWith('.css') && sheetNames) || 'assets/[name]-[hash][extname]';
    const root = makeSite(app);
    await build({
      root,
      base,
      configFile: false,
      logLevel: 'error',
      build: { minify, assetsInlineLimit: 0, rolldownOptions: { output: { assetFileNames } } },
    });
    const from = path.join(root, 'dist/index.html');
    const { code, warnings } = await inlineAssets(fs.readFileSync(from, 'utf8'), { from });
    expect(warnings).toEqual([]);
    const { original } = await expectSame(from, { content: code });
    expect(original.text).toContain('rgb(0, 128, 0)12 workerworker');
  });
});

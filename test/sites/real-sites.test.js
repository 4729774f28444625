import { realpathSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { describeInBrowser, expectSame } from '../support/browser.js';
import { runInlinery } from '../support/command.js';

const installed = (folder) =>
  realpathSync(fileURLToPath(new URL(`../node_modules/${folder}`, import.meta.url)));

// `shows` is text that is there only if the page's scripts ran, and went on to answer `afterLoad`.
const sites = [
  {
    name: 'the demo site',
    root: fileURLToPath(new URL('../../docs/examples/site', import.meta.url)),
    page: 'index.html',
    shows: '12 km takes 2 h 48 min',
  },
  {
    name: 'reveal.js',
    root: installed('reveal.js'),
    page: 'index.html',
    afterLoad: 'Reveal.next(); document.title = `at slide ${Reveal.getIndices().h + 1}`',
    shows: 'at slide 2',
  },
  {
    name: 'SB Admin 2',
    root: installed('startbootstrap-sb-admin-2'),
    page: 'tables.html',
    afterLoad: () => document.querySelector('#dataTable_next a').click(),
    shows: 'Showing 11 to 20 of 57 entries',
  },
  {
    name: 'Lightbox',
    root: installed('lightbox2'),
    page: 'examples/index.html',
    afterLoad() {
      // Its photographs are on another host. This one opens the box, with the arrows and cross of its sheet.
      const link = document.querySelector('a[data-lightbox="example-set"]');
      link.href = document.createElement('canvas').toDataURL();
      link.click();
    },
    shows: 'Image 1 of 4',
  },
  {
    name: 'TodoMVC in AngularJS',
    root: installed('todomvc/examples/angularjs'),
    page: 'index.html',
    afterLoad() {
      const input = document.querySelector('#new-todo');
      input.value = 'Pack a map';
      input.dispatchEvent(new Event('input'));
      input.form.requestSubmit();
    },
    shows: '1 item left',
  },
];

describeInBrowser('as one file', () => {
  test.each(sites)('$name behaves as it did', async ({ root, page, afterLoad, shows }) => {
    const original = path.join(root, page);
    const { status, bytes, stderr } = await runInlinery(['assets', original, '--root', root]);
    expect(status, stderr).toBe(0);
    const { result } = await expectSame(original, bytes, { root, afterLoad });
    expect(result.text).toContain(shows);
  });
});

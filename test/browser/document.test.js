/* global inlinery */
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { serveSite, typed } from '../mirror/static-server.js';
import { describeInBrowser, expectSame } from '../support/browser.js';
import { png } from '../support/site.js';
import { openSite, openWithInlinery } from './bundle.js';

const fixtures = fileURLToPath(new URL('../fixtures/assets', import.meta.url));
const image = `data:image/png;base64,${png().toString('base64')}`;

function silence(seconds) {
  const length = 8000 * seconds;
  const header = Buffer.from(
    'RIFF....WAVEfmt \x10\0\0\0\x01\0\x01\0\x40\x1f\0\0\x40\x1f\0\0\x01\0\x08\0data....',
    'latin1',
  );
  header.writeUInt32LE(36 + length, 4);
  header.writeUInt32LE(length, 40);
  return Buffer.concat([header, Buffer.alloc(length, 128)]);
}

describeInBrowser('inlineDocument', () => {
  describe('leaves the live page as it looked, and its markup is a working single file', () => {
    test.each(readdirSync(fixtures))('%s', async (name) => {
      const site = await serveSite(path.join(fixtures, name));
      const { page, problems } = await openWithInlinery(`${site.origin}/index.html`);
      const look = async () => [
        await page.evaluate(() => document.body.innerText),
        (await page.screenshot()).toString('base64'),
        [...problems],
      ];
      const serialise = () =>
        page.evaluate(
          () => `\ufeff${document.doctype ? '<!doctype html>' : ''}${document.documentElement.outerHTML}`,
        );
      const [before, original] = [await look(), await serialise()];

      await page.evaluate(() => inlinery.inlineDocument(document, { errors: 'throw' }));
      await expect.poll(look, { timeout: 20_000 }).toEqual(before);
      // Scripts run again in any saved DOM, so where there are some, the measure is that DOM saved among its files.
      const from = path.join(fixtures, name, 'index.html');
      const saved = original.includes('<script') ? { content: original, from } : from;
      await expectSame(saved, { content: await serialise() });
    });
  });

  test('keeps nodes, listeners, focus and input, and runs no script again', async () => {
    const { page, problems } = await openSite({
      '/index.html': `<!doctype html><head><link rel=preload as=image href=a.png><link rel=stylesheet href=a.css><title>a</title>
        <script>runs = []</script><script src=a.js></script><script defer src=a.js></script><script type=module src=m.js></script></head>
        <body>text<input><button onclick="runs.push('click')"><img src=a.png></button><iframe src=frame.html></iframe>
        <svg><use href="icons.svg#a"/></svg><inline src=part.html>kept <b>too</b></inline>`,
      '/a.css': 'input { color: rgb(1, 2, 3) }',
      '/a.js': 'runs.push("classic")',
      '/m.js': 'import "./n.js"',
      '/n.js': 'runs.push("module")',
      '/a.png': png(),
      '/frame.html': '<!doctype html><script>parent.runs.push("frame")</script><img src=a.png>',
      '/icons.svg': '<svg xmlns="http://www.w3.org/2000/svg"><circle id="a" r="9"/></svg>',
      '/part.html': '<i>included </i><script>runs.push("include")</script>',
    });
    await page.fill('input', 'typed');
    const outcome = await page.evaluate(async () => {
      const walker = document.createTreeWalker(document);
      const nodes = [];
      while (walker.nextNode()) nodes.push(walker.currentNode);
      const frameDocument = frames[0].document;
      const removed = [];
      new MutationObserver((records) =>
        removed.push(...records.flatMap((record) => [...record.removedNodes])),
      ).observe(document, { childList: true, subtree: true });
      document.querySelector('img').addEventListener('click', () => globalThis.runs.push('listener'));

      await inlinery.inlineDocument(document, { stylePosition: 'head-end' });
      await new Promise((resolve) => setTimeout(resolve, 500));
      document.querySelector('img').click();
      return {
        gone: nodes.filter((node) => !node.isConnected).map((node) => node.nodeName),
        moved: removed.filter((node) => node.isConnected).map((node) => node.nodeName),
        runs: globalThis.runs.toSorted(),
        input: [document.activeElement.value, getComputedStyle(document.activeElement).color],
        frame: [frames[0].document === frameDocument, document.querySelector('iframe').srcdoc],
        lastInHead: [...document.head.children].at(-1).localName,
        included: document.body.innerText,
        symbol: document.querySelector('defs circle') instanceof SVGCircleElement,
        references: document.querySelectorAll('[src]:not([src^="data:"]), link').length,
      };
    });
    expect(outcome).toEqual({
      gone: ['LINK', 'LINK', 'INLINE'],
      moved: ['#text', 'B', 'STYLE'],
      runs: ['classic', 'classic', 'click', 'frame', 'listener', 'module'],
      input: ['typed', 'rgb(1, 2, 3)'],
      frame: [true, expect.stringContaining(image)],
      lastInHead: 'style',
      included: expect.stringContaining('included kept too'),
      symbol: true,
      references: 0,
    });
    expect(problems).toEqual([]);
  });

  test('for an element, changes its children alone, under the base of the document', async () => {
    const { page } = await openSite({
      '/index.html': `<base href="img/"><img src=a.png><div style="background:url(a.png)"><img src=a.png></div>`,
      '/img/a.png': png(),
    });
    await page.evaluate(() => inlinery.inlineDocument(document.querySelector('div')));
    expect(await page.innerHTML('body')).toBe(
      `<img src="a.png"><div style="background:url(a.png)"><img src="${image}"></div>`,
    );
  });

  test('reaches shadow roots, templates, noscript, conditional comments and SVG styles', async () => {
    const html = (url) =>
      `<p></p><template><img src="${url}"></template><noscript><img src="${url}"></noscript><!--[if mso]><img src="${url}"><![endif]--><svg><style>a &gt; b { content: "&lt;&amp;"; fill: url(${url}) }</style></svg>`;
    const { page } = await openSite({ '/index.html': `<body>${html('a.png')}`, '/a.png': png() });
    const shadow = await page.evaluate(async () => {
      const root = document.querySelector('p').attachShadow({ mode: 'open' });
      root.innerHTML = '<img src="a.png">';
      await inlinery.inlineDocument(document);
      return root.innerHTML;
    });
    expect([await page.innerHTML('body'), shadow]).toEqual([html(image), `<img src="${image}">`]);
  });

  test('keeps rules that a script inserted, a disabled sheet, and the place in a sound', async () => {
    const { page } = await openSite({
      '/index.html':
        '<style>p { background: url(a.png) }</style><link rel=stylesheet href=off.css><p>a</p><audio src=a.wav></audio>',
      '/off.css': 'p { color: red }',
      '/a.png': png(),
      '/a.wav': typed('audio/wav', silence(3), {
        'accept-ranges': 'bytes',
        'content-length': silence(3).length,
      }),
    });
    const outcome = await page.evaluate(async () => {
      const audio = document.querySelector('audio');
      const next = (event) =>
        new Promise((resolve) => audio.addEventListener(event, resolve, { once: true }));
      document.styleSheets[0].insertRule('p { color: rgb(1, 2, 3) }');
      document.styleSheets[1].disabled = true;
      audio.currentTime = 2;
      await next('seeked');
      await Promise.all([next('canplay'), inlinery.inlineDocument(document)]);
      const { color, backgroundImage } = getComputedStyle(document.querySelector('p'));
      return [color, backgroundImage, audio.currentTime, audio.src.slice(0, 11)];
    });
    expect(outcome).toEqual(['rgb(1, 2, 3)', `url("${image}")`, 2, 'data:audio/']);
  });

  test('loses nothing that the page does meanwhile, and changes nothing if it fails', async () => {
    const { page } = await openSite({
      '/index.html': '<img src=a.png><img src=a.png><img src=gone.png>',
      '/a.png': png(),
    });
    const outcome = await page.evaluate(async () => {
      const code = await inlinery.inlineDocument(document, { errors: 'throw' }).catch((error) => error.code);
      const afterFailure = document.body.innerHTML;
      const work = inlinery.inlineDocument(document, { errors: 'ignore' });
      document.images[0].src = 'new.png';
      document.images[1].alt = 'new';
      document.body.append('new');
      return [
        code,
        afterFailure,
        (await work).warnings.map((warning) => warning.code),
        document.body.innerHTML,
      ];
    });
    expect(outcome).toEqual([
      'NOT_FOUND',
      '<img src="a.png"><img src="a.png"><img src="gone.png">',
      ['INEXACT'],
      `<img src="new.png"><img src="${image}" alt="new"><img src="gone.png">new`,
    ]);
  });

  test("takes a parsed document, a user's transform and a deep tree, and refuses a text", async () => {
    const { page } = await openSite({ '/index.html': '', '/far/a.txt': 'a < b', '/a.png': png() });
    const outcome = await page.evaluate(async () => {
      const parsed = new DOMParser().parseFromString('<x-text href="a.txt"></x-text>', 'text/html');
      const text = {
        resolve: (node) => node.tag === 'x-text' && node.attrs.href,
        transform: (node, { buffer }) =>
          Object.assign(node, { tag: 'p', attrs: {}, content: new TextDecoder().decode(buffer) }),
      };
      await inlinery.inlineDocument(parsed, { from: '/far/', transforms: { text } });

      const leaf = Object.assign(new Image(), { src: 'a.png' });
      let top = leaf;
      for (let depth = 0; depth < 5000; depth++) {
        const parent = document.createElement('div');
        parent.append(top);
        top = parent;
      }
      await inlinery.inlineDocument(top);
      return [
        parsed.body.innerHTML,
        leaf.src,
        await inlinery.inlineDocument('<p>').catch((error) => error.code),
      ];
    });
    expect(outcome).toEqual(['<p>a &lt; b</p>', image, 'BAD_OPTION']);
  });
});

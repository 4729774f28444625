import { parser, render } from '@inlinery/html';
import posthtml from 'posthtml';
import { afterEach, expect, test, vi } from 'vitest';
import { folderWith, png, pngUri } from '../../core/test/folder.js';
import inlineAssets from '../src/index.js';

// The expected results are those of posthtml-inline-assets 3.1.0.

const files = { 'a.png': png, 'a.js': 'run()', 'a.css': 'a{b:c}' };
const html =
  '<link rel="icon" href="a.png"><link class="x" rel="stylesheet" media="print" href="a.css"><script id="s" src="a.js"></script><img src="a.png" alt="a">';
const inlined = {
  favicon: `<link rel="icon" href="${pngUri}">`,
  style: '<style class="x" media="print">a{b:c}</style>',
  script: '<script id="s">run()</script>',
  image: `<img src="${pngUri}" alt="a">`,
};

async function process(source, options) {
  return (await posthtml([inlineAssets({ cwd: folderWith(files), ...options })]).process(source)).html;
}

afterEach(() => vi.restoreAllMocks());

test('inlines icons, sheets, scripts and images, and keeps other attributes in order', async () => {
  expect(await process(html)).toBe(Object.values(inlined).join(''));
});

test('turns off one transform, or all', async () => {
  expect(await process(html, { transforms: false })).toBe(html);
  for (const name of Object.keys(inlined)) {
    const result = await process(html, { transforms: { [name]: false } });
    expect(Object.keys(inlined).filter((other) => !result.includes(inlined[other]))).toEqual([name]);
  }
});

test('replaces resolve alone', async () => {
  const resolve = (node) => node.tag === 'script' && node.attrs && !node.attrs.type && node.attrs.src;
  expect(
    await process('<script src="a.js"></script><script type="module" src="a.js"></script>', {
      transforms: { script: { resolve } },
    }),
  ).toBe('<script>run()</script><script type="module" src="a.js"></script>');
});

test('replaces transform alone, which may be asynchronous', async () => {
  const transform = async (node, { buffer }) => {
    await new Promise((done) => setTimeout(done));
    delete node.attrs.src;
    node.content = [buffer.toString('utf8').toUpperCase()];
    buffer.fill(0);
  };
  expect(
    await process('<script src="a.js"></script>'.repeat(2), { transforms: { script: { transform } } }),
  ).toBe('<script>RUN()</script>'.repeat(2));
});

test('takes new transforms, for elements without attributes too', async () => {
  const cwd = folderWith(files);
  const transform = vi.fn((node) => (node.tag = 'done'));
  expect(
    await process('<logo></logo>', {
      cwd,
      transforms: { logo: { resolve: (node) => node.tag === 'logo' && 'a.png', transform } },
    }),
  ).toBe('<done></done>');
  expect(transform.mock.calls[0][1]).toEqual({
    buffer: png,
    path: `${cwd}/a.png`,
    from: `${cwd}/a.png`,
    mime: 'image/png',
  });
});

test("resolves against the page's folder, root, and the disk", async () => {
  const folder = folderWith(files);
  const run = async (src, options) =>
    (await posthtml([inlineAssets(options)]).process(`<img src="${src}">`, { from: `${folder}/index.html` }))
      .html;
  for (const src of ['a.png', '/a.png', `${folder}/a.png`]) expect(await run(src)).toContain(pngUri);
  expect(await run('/b.png', { root: folderWith({ 'b.png': png }) })).toContain(pngUri);
});

test('ignores, warns of or throws failures, those of a transform too', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const transforms = { image: { transform: () => Promise.reject(new Error('boom')) } };
  expect(await process('<img src="gone.png"><img src="a.png">', { transforms })).toBe(
    '<img src="gone.png"><img src="a.png">',
  );
  expect(warn).not.toHaveBeenCalled();
  await process('\n<img src="gone.png">', { errors: 'warn' });
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(/:2:11: .*gone\.png/));
  await expect(process('<img src="gone.png">', { errors: 'throw' })).rejects.toThrow('gone.png');
  await expect(process('<img src="a.png">', { errors: 'throw', transforms })).rejects.toThrow('boom');
});

test('runs synchronously, and names its dependencies', () => {
  const cwd = folderWith(files);
  const result = posthtml([inlineAssets({ cwd })]).process(html, { sync: true });
  expect(result.html).toBe(Object.values(inlined).join(''));
  expect(result.messages.map(({ type, file }) => `${type} ${file}`)).toEqual(
    ['a.css', 'a.js', 'a.png'].map((name) => `dependency ${cwd}/${name}`),
  );
});

test('keeps the documents of one processor apart', async () => {
  const processor = posthtml([
    inlineAssets({ hooks: { load: () => new Promise((done) => setTimeout(done, 5)) } }),
  ]);
  const results = ['one', 'two'].map((text) =>
    processor.process('<script src="a.js"></script>', { from: `${folderWith({ 'a.js': text })}/index.html` }),
  );
  expect((await Promise.all(results)).map((result) => result.html)).toEqual([
    '<script>one</script>',
    '<script>two</script>',
  ]);
});

// Last, because PostHTML goes on using the parser that it was last given.
test('touches nothing else when PostHTML is given the lossless parser', async () => {
  const source =
    '<?php echo 1 ?><P CLASS=a><IMG  SRC=\'a.png\' {{#if x}}hidden{{/if}}><![if !mso]><img src="{{ url }}">';
  const result = await posthtml([inlineAssets({ cwd: folderWith(files) })]).process(source, {
    parser,
    render,
  });
  expect(result.html).toBe(source.replace('a.png', pngUri));
});

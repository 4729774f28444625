import { existsSync, symlinkSync } from 'node:fs';
import { inlineFiles } from 'inlinery';
import { expect, test } from 'vitest';
import { blue, red, siteWith } from './site.js';

const page =
  '<link rel=stylesheet href=css/a.css><script src=js/app.js></script><img src="img/deep/a b.png">';
const files = {
  'site/index.html': page,
  'site/css/a.css': '/* a.css */ p{background:url(../img/b.png)}',
  'site/js/app.js': '/*! app.js */',
  'site/img/deep/a b.png': red,
  'site/img/b.png': blue,
};

async function leftAfter(more, options) {
  const site = siteWith({ ...files, ...more });
  await inlineFiles(site.at('site'), { inPlace: true, removeInlined: true, ...options });
  return site.list('site').filter((name) => name !== 'index.html' && !(`site/${name}` in more));
}

test('deletes the inlined files and the folders that this empties', async () => {
  const site = siteWith({ ...files, 'site/css/unused.css': 'p{}' });
  const dry = await site.run('assets site --in-place --remove-inlined --dry-run');
  expect(dry.stderr).toContain('Would remove 4 inlined files');
  expect(site.list('site')).toHaveLength(6);

  const { status, stderr } = await site.run('assets site --in-place --remove-inlined');
  expect(status).toBe(0);
  expect(stderr).toContain('Removed 4 inlined files');
  expect(site.list('site')).toEqual(['css/unused.css', 'index.html']);
  expect(['site/img', 'site/js'].filter((name) => existsSync(site.at(name)))).toEqual([]);
});

const picture = ['img/deep/a b.png'];

test.each([
  ['a link in the result', { 'site/index.html': `${page}<a href="img/deep/a%20b.png">` }, picture],
  ['a link with entities', { 'site/index.html': `${page}<a href="img&#x2f;deep/a&#32;b.png?x#y">` }, picture],
  [
    'an ignored element',
    { 'site/index.html': `${page}<img data-inline=ignore src=img/b.png>` },
    ['img/b.png'],
  ],
  [
    'a full URL',
    { 'site/index.html': `${page}<meta content="https://example.com/img/b.png">` },
    ['img/b.png'],
  ],
  [
    'a page outside the batch, through a sheet',
    { 'site/sub/x.php': '<link href=/css/a.css>' },
    ['css/a.css', 'img/b.png'],
  ],
  ['a sheet with escapes', { 'site/x.css': 'p{background:url(img/deep/a\\ b.png)}' }, picture],
  ['JSON with escapes', { 'site/.well-known/x.json': '["img\\/b.png"]' }, ['img/b.png']],
  ['a file in UTF-16', { 'site/x.txt': Buffer.from('\ufeff<img src=img/b.png>', 'utf16le') }, ['img/b.png']],
  ['Markdown', { 'site/img/x.md': '![](b.png)' }, ['img/b.png']],
  ['a script that was itself inlined', { 'site/js/app.js': 'fetch(folder + "b.png")' }, ['img/b.png']],
  ['nothing: a longer name', { 'site/x.php': '<img src="img/ab.png"><img src="img/b.png.webp">' }, []],
  [
    'nothing: another file of that name',
    { 'site/x/y.css': 'p{background:url(b.png)}', 'site/x/b.png': red },
    [],
  ],
])('keeps what is referred to by %s', async (_name, more, kept) => {
  expect(await leftAfter(more)).toEqual(kept);
});

const modules = {
  'site/index.html': '<script type=module>import "./js/app.js"; import("./js/lazy.js")</script>',
  'site/js/app.js': 'import data from "./data.json" with { type: "json" }',
  'site/js/lazy.js': 'export default 1',
  'site/js/data.json': '{}',
};

test.each([
  ['nothing else', {}, '', []],
  [
    'a frame',
    { 'site/index.html': '<iframe src=f.htm></iframe>', 'site/f.htm': modules['site/index.html'] },
    '',
    ['f.htm'],
  ],
  ['an entry that is a path', {}, ' --exclude data.json', ['js/data.json']],
  ['a link', { 'site/index.html': `${modules['site/index.html']}<a href="js/lazy.js">` }, '', ['js/lazy.js']],
  [
    'a key with a path',
    { 'site/x.php': '{"~js/lazy.js":"./js/lazy.js","~b":"data:,"}' },
    '',
    ['js/lazy.js', 'x.php'],
  ],
])('the import map keys of inlined modules keep no file, beside %s', async (_name, more, flags, kept) => {
  const site = siteWith({ ...modules, ...more });
  await site.run(`assets site --in-place --remove-inlined${flags}`);
  expect(site.list('site').filter((name) => name !== 'index.html')).toEqual(kept);
});

test('keeps a file that one reference inlined and another left', async () => {
  const more = { 'site/index.html': '<img src="img/b.png?__inline"><img src="img/b.png">' };
  expect(await leftAfter(more, { marker: true })).toContain('img/b.png');
});

test('deletes nothing if any document failed', async () => {
  expect(await leftAfter({ 'site/z.html': '<img src=gone.png>' }, { errors: 'throw' })).toHaveLength(4);
});

test('keeps what the originals need when the results go elsewhere, and says so', async () => {
  const site = siteWith(files);
  const { stderr } = await site.run('assets site -o out --remove-inlined');
  expect(stderr).toContain('3 kept, still referred to by site/index.html');
  expect(site.list('site')).toHaveLength(5);
});

test('keeps what lies outside the site, is installed, is a document, or is named from the folder around', async () => {
  const site = siteWith({
    'site/index.html':
      '<img src=../a.png><img src=node_modules/p/a.png><img src=c.png><img src=d.png><iframe src=f.html></iframe>',
    'site/f.html': '<p>',
    'site/c.png': red,
    'site/d.png': red,
    'site/node_modules/p/a.png': red,
    'a.png': red,
    'README.md': '![](site/c.png) and `d.png`',
  });
  const before = site.list();
  await site.run('assets site --in-place --remove-inlined --allow .');
  expect(site.list()).toEqual(before.filter((name) => name !== 'site/d.png'));
});

test.skipIf(process.platform === 'win32')(
  'follows no link out of the site, and keeps the target of one',
  async () => {
    const site = siteWith({
      'site/index.html': '<img src=out/a.png><img src=b.png>',
      'shared/a.png': red,
      'site/b.png': red,
    });
    symlinkSync('../shared', site.at('site/out'));
    symlinkSync('b.png', site.at('site/alias.png'));
    const [{ counts, removed }] = await inlineFiles(site.at('site'), {
      inPlace: true,
      removeInlined: true,
      allow: site.folder,
    });
    expect({ inlined: counts.image, removed }).toEqual({ inlined: 2, removed: [] });
  },
);

// A user's project, and the jobs that must work in it by whichever route Inlinery was installed.
import { expect, test } from 'vitest';
import { makeSite, png, writeFiles } from '../support/site.js';
import { shell } from './fresh-machine.js';
import { publicSpecifiers } from './workspace.js';

const picture = `data:image/png;base64,${png().toString('base64')}`;

export function makeConsumer() {
  return makeSite({
    'package.json': '{ "private": true }\n',
    'index.html':
      '<link rel="stylesheet" href="a.css"><img src="a.png"><script type="module" src="a.js"></script>',
    'a.css': 'p { background: url(a.png) }',
    'less.html': '<link rel="stylesheet/less" href="a.less">',
    'a.less': '@gap: 2px; p { margin: (@gap * 2) }',
    'a.js': 'import "./b.js";',
    'b.js': 'console.log(1);',
    'a.png': png(),
    'a.txt': 'Hello',
    'mail.html': '<style>p { color: red }</style><p>Hi</p>',
    'main.js': 'import text from "./a.txt";',
  });
}

export async function runScript(folder, name, code) {
  writeFiles(folder, { [name]: code });
  const { stdout, stderr } = await shell(folder, `node ${name}`);
  expect(stderr).toBe('');
  return stdout;
}

const pluginJobs = {
  'postcss-base64': {
    host: 'postcss',
    job: `host([plugin({ extensions: ['.png'] })]).process('p{background:url(a.png)}', { from: 'a.css' })
      .then(({ css }) => console.log(css));`,
    expected: `p{background:url(${picture})}\n`,
  },
  'posthtml-inline-assets': {
    host: 'posthtml',
    job: `host([plugin()]).process('<img src="a.png">').then(({ html }) => console.log(html));`,
    expected: `<img src="${picture}">\n`,
  },
  'posthtml-inline-styles': {
    host: 'posthtml',
    job: `host([plugin()]).process('<style>p{color:red}</style><p></p>').then(({ html }) => console.log(html));`,
    expected: expect.stringMatching(/^<p style="color: ?red;?"><\/p>\n$/),
  },
};

export function testPlugin(folder, id, specifier) {
  const { host, job, expected } = pluginJobs[id];
  test(`import of ${specifier}`, async () => {
    const code = `import host from '${host}'; import plugin from '${specifier}'; ${job}`;
    expect(await runScript(folder, 'job.mjs', code)).toEqual(expected);
  });
  test(`require of ${specifier}`, async () => {
    const code = `const host = require('${host}'), plugin = require('${specifier}'); ${job}`;
    expect(await runScript(folder, 'job.cjs', code)).toEqual(expected);
  });
}

/** `rename` gives what a package's specifier is called after this route. */
export function testEveryJob(folder, rename) {
  const inlinery = async (args) => (await shell(folder, `npx --no -- inlinery ${args}`)).stdout;

  test('inlinery assets leaves no reference', async () => {
    const page = await inlinery('assets index.html --errors throw');
    expect(page).toContain(`<img src="${picture}">`);
    expect(page).toMatch(/<style>p \{ background: url\("?data:image\/png;base64,/);
    expect(page).not.toMatch(/(src|href)="(?!data:)/);
  });

  test.each([
    ['styles mail.html', /<p style="color: ?red;?">Hi<\/p>/],
    ['imports main.js --ext .txt=utf8', /const text = "Hello";/],
    ['assets less.html --minify', /^<style>p\{margin:4px\}/],
    ['encode "*.png"', /data:image\/png;base64,/],
    ['--version', /^\d+\.\d+\.\d+/],
  ])('inlinery %s', async (args, expected) => {
    expect(await inlinery(args)).toMatch(expected);
  });

  test('the string API', async () => {
    const code = `import { inlineAssets } from '${rename('inlinery')}';
      console.log((await inlineAssets('<img src="a.png">')).code);`;
    expect(await runScript(folder, 'job.mjs', code)).toBe(`<img src="${picture}">\n`);
  });

  for (const id of Object.keys(pluginJobs)) testPlugin(folder, id, rename(`@inlinery/${id}`));

  test('every entry loads by require and by import', async () => {
    const code = `for (const name of ${JSON.stringify(publicSpecifiers.map(rename))}) {
      const required = require(name);
      import(name).then((imported) => {
        const names = Object.keys(imported);
        // require() gives the default export or, unless that is a function, all the names.
        const hasAll = typeof imported.default !== 'function' && names.every((key) => key in required);
        if (names.length && (required === imported.default || hasAll)) console.log(name);
      });
    }`;
    const loaded = (await runScript(folder, 'job.cjs', code)).trim().split('\n');
    expect(loaded.toSorted()).toEqual(publicSpecifiers.map(rename).toSorted());
  });
}

import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { runProgram } from '../support/command.js';
import { makeSite } from '../support/site.js';

/** Runs a program that imports `inlinery`. Returns what it printed, and the packages that it loaded. */
async function load(expression, flags = []) {
  const coverage = makeSite();
  const program = `import * as inlinery from 'inlinery'; console.log(${expression});`;
  const { stdout, stderr } = await runProgram(
    process.execPath,
    [...flags, '--input-type=module', '-e', program],
    {
      cwd: import.meta.dirname,
      env: { NODE_V8_COVERAGE: coverage },
    },
  );
  expect(stderr).toBe('');
  const { result } = JSON.parse(readFileSync(path.join(coverage, readdirSync(coverage)[0]), 'utf8'));
  const packages = result.flatMap(
    ({ url }) => /.*\/(?:node_modules|packages)\/((?:@[^/]+\/)?[^/]+)/.exec(url)?.[1] ?? [],
  );
  return { printed: stdout, packages: [...new Set(packages)].toSorted() };
}

const email = JSON.stringify('<style>p { color: oklch(0 0 0) }</style><p>Hi</p>');

test('importing inlinery loads no job', async () => {
  expect((await load('inlinery.InlineError.name')).packages).toEqual(['core', 'inlinery']);
});

test('an email loads its own packages and no library, even in a synchronous call', async () => {
  const { printed, packages } = await load(`inlinery.inlineStylesSync(${email}).code`);
  expect(printed).toContain('<p style="color');
  expect(packages).toEqual(['core', 'html', 'inlinery', 'posthtml-inline-styles']);
});

test('the color libraries are loaded by the clients option', async () => {
  const { printed, packages } = await load(`inlinery.inlineStylesSync(${email}, { clients: true }).code`);
  expect(printed).toContain('#000');
  expect(packages).toContain('@csstools/css-color-parser');
});

test('a page loads nothing of the other jobs', async () => {
  const { packages } = await load(`inlinery.inlineAssetsSync('<p>').code`);
  expect(packages).toContain('posthtml-inline-assets');
  expect(packages.filter((name) => /styles|site|verify|imports|oxc|mime/.test(name))).toEqual([]);
});

test('an error is an InlineError, whichever package throws it', async () => {
  const caught = 'await inlinery.inlineStyles(1).catch((error) => error instanceof inlinery.InlineError)';
  expect((await load(`String(${caught})`)).printed).toBe('true\n');
});

test('where require() of ES modules is off, as on AWS Lambda, the plain modules are used', async () => {
  const call = `inlinery.inlineStylesSync(${email} + '<a title="&eacute;">', { clients: true }).code`;
  expect((await load(call, ['--no-experimental-require-module'])).printed).toContain('#000');
});

test('a job loads while the program is still importing the same packages', async () => {
  const importing = `import('@inlinery/posthtml-inline-styles'), import('@inlinery/posthtml-inline-assets')`;
  const call = `await new Promise(setImmediate), inlinery.inlineStylesSync(${email}).code`;
  expect((await load(`(${importing}, ${call})`)).printed).toContain('<p style="color');
});

test.each([
  ['mime', `inlinery.encodeSync('released-names.json')`, 'data:application/json'],
  ['magic-string', `inlinery.inlineImportsSync('let a').map.mappings`, 'AAAA'],
  [
    'picomatch',
    `inlinery.inlineAssetsSync('<img src=a.png>', { exclude: '*.png' }).assets[0].status`,
    'skipped',
  ],
])('%s is loaded on first use', async (library, expression, expected) => {
  const { printed, packages } = await load(expression);
  expect(printed).toContain(expected);
  expect(packages).toContain(library);
});

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, readFileSync, rmSync, statSync, watch, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { siteWith } from '../cli/site.js';
import { inlineryBin, runProgram } from '../support/command.js';
import { makeProject } from '../support/project.js';

const original = `import text from './a.txt';\nconsole.log(text);\n`;
const inlined = `const text = "hello";\nconsole.log(text);\n`;
const config = { src: 'src/**/*.js', extensions: { '.txt': 'utf8' } };
const sources = { 'src/main.js': original, 'src/plain.js': 'export {};', 'src/a.txt': 'hello' };
const projectWith = (more, files) =>
  siteWith({ ...sources, '.inline-import.json': JSON.stringify({ ...config, ...more }), ...files });

test('with a file it prints, and writes nothing', async () => {
  const site = siteWith({
    ...sources,
    'src/main.js': `export { default } from './b.bin';${original}`,
    'src/b.bin': 'b',
  });
  const { status, stdout } = await site.run('imports src/main.js --ext .txt=utf8 --ext .bin=hex');
  expect(status).toBe(0);
  expect(stdout).toBe(`const inlined$1 = "62"; export { inlined$1 as default };${inlined}`);
  expect(site.list()).toHaveLength(4);
});

test('it reads standard input, and writes folders', async () => {
  const site = siteWith(sources);
  const piped = await site.run('imports - --from src/main.js --ext .txt=utf8', { input: original });
  expect(piped.stdout).toBe(inlined);
  await site.run('imports src -o out --ext .txt=utf8');
  expect(site.read('out/main.js')).toBe(inlined);
});

test.each([
  ['imports src/main.js --ext .txt=utf9', /--ext takes/],
  ['imports src/main.js --restore', /take no input/],
  ['imports -b -r', /not both/],
  ['imports -o out', /needs an input/],
  ['imports --backup-dir .', /folder of its own/],
  ['imports --encoding hex', /"encoding" must be/],
])('wrong usage: %s', async (args, message) => {
  const site = projectWith();
  expect(await site.run(args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  expect(site.read('src/main.js')).toBe(original);
});

test.each([
  ['package.json', { inlineImport: config }, ''],
  ['.inline-import.json', config, ''],
  ['.inline-import.json', { src: ['src'], options: { extensions: config.extensions } }, ''],
  ['config/other.json', config, ' -c config/other.json'],
  ['inlinery.config.json', { imports: config }, ''],
])('the configuration in %s rewrites and restores', async (name, content, flags) => {
  const site = siteWith({ ...sources, [name]: JSON.stringify(content) });
  const before = site.list();
  chmodSync(site.at('src/main.js'), 0o750);
  const run = await site.run(`imports${flags}`);
  expect(run).toMatchObject({ status: 0, stdout: '', stderr: expect.not.stringContaining('warning') });
  expect([site.read('src/main.js'), site.read('.backup/src/main.js')]).toEqual([inlined, original]);

  expect((await site.run(`imports -r${flags}`)).status).toBe(0);
  expect(site.read('src/main.js')).toBe(original);
  expect(statSync(site.at('src/main.js')).mode & 0o777).toBe(0o750);
  expect(site.list()).toEqual(before);
  expect(existsSync(site.at('.backup'))).toBe(false);
});

test.each([
  ['latin1', 'var a = "\\u20ac"; // é'],
  ['utf16le', 'var a = "€"; // é'],
])('the source encoding %s and useVar', async (encoding, expected) => {
  const files = { 'src/main.js': Buffer.from(`import a from './a.txt'; // é`, encoding), 'src/a.txt': '€' };
  const site = projectWith({ encoding, useVar: true }, files);
  await site.run('imports');
  expect(readFileSync(site.at('src/main.js'), encoding)).toBe(expected);
});

test('later runs never take a result for an original, even with the backup under src', async () => {
  const both = `import data from './b.json';\n${original}`;
  const site = projectWith({ backup: 'src/kept' }, { 'src/main.js': both, 'src/b.json': '1' });
  for (const args of ['imports', 'imports', 'imports --ext .json=json', 'imports -b']) await site.run(args);
  expect(site.read('src/main.js')).toBe(`const data = 1;\n${inlined}`);
  await site.run('imports --restore');
  expect(site.read('src/main.js')).toBe(both);
});

test('--backup changes no source, and --restore brings back a deleted one', async () => {
  const site = projectWith();
  await site.run('imports --backup');
  expect(site.read('src/main.js')).toBe(original);
  rmSync(site.at('src/plain.js'));
  await site.run('imports --restore');
  expect(site.read('src/plain.js')).toBe('export {};');
  expect(await site.run('imports -r')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/no backup/),
  });
});

test('a backup of a later format is refused, and left as it is', async () => {
  const site = projectWith();
  await site.run('imports');
  const index = JSON.parse(site.read('.backup/.inlinery.json'));
  expect(index.version).toBe(1);
  writeFileSync(site.at('.backup/.inlinery.json'), JSON.stringify({ ...index, version: 2 }));
  expect(await site.run('imports --restore')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/version 2.*Update/),
  });
  expect(site.read('.backup/src/main.js')).toBe(original);
});

test('an older original and an edited result are kept as versions', async () => {
  const site = projectWith();
  await site.run('imports');
  site.write({ 'src/main.js': `${original}// newer` });
  await site.run('imports');
  site.write({ 'src/main.js': `${inlined}// edited` });
  const { stderr } = await site.run('imports -r');
  expect(stderr).toContain('.versions/2');
  expect(site.read('src/main.js')).toBe(`${original}// newer`);
  expect(site.read('.backup/.versions/1/src/main.js')).toBe(original);
  expect(site.read('.backup/.versions/2/src/main.js')).toBe(`${inlined}// edited`);
});

test('a source outside the folder is kept inside the backup', async () => {
  const site = siteWith({
    ...sources,
    'tool/.inline-import.json': JSON.stringify({ ...config, src: '../src' }),
  });
  await site.run('imports', { cwd: site.at('tool') });
  expect(site.read('tool/.backup/_up_/src/main.js')).toBe(original);
  await site.run('imports -r', { cwd: site.at('tool') });
  expect(site.read('src/main.js')).toBe(original);
});

test.each([
  ['a failure', 'imports --errors throw', {}, 1],
  ['a dry run', 'imports --dry-run', {}, 0],
  ['a backup that cannot be written', 'imports', { '.backup/src': 'a file' }, 1],
])('%s rewrites nothing', async (_, args, files, status) => {
  const site = projectWith({}, { 'src/z.js': `import a from './none.txt';`, ...files });
  expect((await site.run(args)).status).toBe(status);
  expect(site.read('src/main.js')).toBe(original);
});

test('a kill during the backup, the rewrite or the restore costs no original', async () => {
  const names = Array.from({ length: 60 }, (_, index) => `src/m${index}.js`);
  const site = projectWith(
    {},
    { ...Object.fromEntries(names.map((name) => [name, original])), '.backup/src/.keep': '' },
  );
  const killAfterWrites = async (args, folder, count) => {
    const child = spawn(process.execPath, [inlineryBin, 'imports', ...args], {
      cwd: site.folder,
      stdio: 'ignore',
    });
    let seen = 0;
    const watcher = watch(
      site.at(folder),
      (_, name) => name?.endsWith('.js') && ++seen >= count && child.kill('SIGKILL'),
    );
    await once(child, 'close');
    watcher.close();
    for (const name of names) expect([original, inlined]).toContain(site.read(name));
  };
  await killAfterWrites([], '.backup/src', 5);
  await killAfterWrites([], 'src', 10);
  await killAfterWrites(['-r'], 'src', 3);
  await killAfterWrites([], 'src', 20);
  await killAfterWrites(['-r'], '.backup/src', 5);
  await site.run('imports');
  expect(new Set(names.map(site.read))).toEqual(new Set([inlined]));
  await site.run('imports -r');
  expect(new Set(names.map(site.read))).toEqual(new Set([original]));
  expect(site.list().filter((name) => name.endsWith('.tmp'))).toEqual([]);
});

test('the parser is loaded only for a module that needs it', async () => {
  const script = `import { inlineImportsSync } from 'inlinery';
    const isLoaded = () => process.report.getReport().sharedObjects.some((file) => file.includes('oxc-parser'));
    inlineImportsSync('import a from "a";');
    console.log(isLoaded());
    inlineImportsSync('import a from "./a.txt?__inline";');
    console.log(isLoaded());`;
  const cwd = makeProject({ 'probe.mjs': script });
  expect((await runProgram(process.execPath, ['probe.mjs'], { cwd })).stdout).toBe('false\ntrue\n');
});

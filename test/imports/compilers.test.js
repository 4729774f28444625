import { rmSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { makeProject, runInProject } from '../support/project.js';

const transformer = '@inlinery/inline-imports/transformer';
const options = { extensions: { '.txt': 'utf8' } };

function projectWith(compilerOptions, files) {
  const shared = {
    strict: true,
    target: 'es2022',
    rootDir: 'src',
    outDir: 'out',
    skipLibCheck: true,
    lib: ['es5'],
    types: [],
  };
  return makeProject({
    'tsconfig.json': JSON.stringify({ compilerOptions: { ...shared, ...compilerOptions }, include: ['src'] }),
    'src/files.d.ts': `declare module '*.txt' { const text: string; export default text; }
      declare const console: { log(text: string): void };`,
    'src/a.txt': 'héllo "</script>"\n',
    'src/p.json': '{ "name": "app", "secret": "hunter2" }',
    'src/shape.ts': 'export interface Shape { name: string }',
    'src/main.ts': `import { $INLINE_FILE, $INLINE_JSON } from '@inlinery/inline-imports';
      import { Shape } from './shape.js';
      import text from './a.txt';
      const { name } = $INLINE_JSON<Shape>('./p.json');
      // @ts-expect-error The result is a string.
      const same: number = $INLINE_FILE('./a.txt');
      console.log(JSON.stringify([text, same, name]));`,
    ...files,
  });
}

async function expectToWork(folder, build) {
  const built = await runInProject(folder, build);
  expect(built, built.stdout + built.stderr).toMatchObject({ status: 0 });
  rmSync(path.join(folder, 'src'), { recursive: true });
  const { stdout } = await runInProject(folder, 'node out/main.js');
  expect(JSON.parse(stdout)).toEqual(['héllo "</script>"\n', 'héllo "</script>"\n', 'app']);
  expect((await runInProject(folder, 'cat out/main.js')).stdout).not.toMatch(/hunter2|inline-imports|shape/);
}

test.each(['commonjs', 'module'])('ts-patch, emitting %s', async (type) => {
  const compilerOptions = { module: 'nodenext', plugins: [{ transform: transformer, ...options }] };
  await expectToWork(projectWith(compilerOptions, { 'package.json': JSON.stringify({ type }) }), 'tspc');
});

test.each([false, true])('ts-loader, with transpileOnly %s', async (transpileOnly) => {
  const config = `const transformer = require('${transformer}').default;
    const getCustomTransformers = (program) => ({ before: [transformer(program, ${JSON.stringify(options)})] });
    const rule = { test: /\\.ts$/, loader: 'ts-loader', options: { transpileOnly: ${transpileOnly}, getCustomTransformers } };
    const output = { path: __dirname + '/out' };
    require('webpack')({ mode: 'none', entry: './src/main.ts', output, module: { rules: [rule] } }, (error, stats) => {
      if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
    });`;
  await expectToWork(projectWith({ module: 'preserve' }, { 'build.cjs': config }), 'node build.cjs');
});

test('@rollup/plugin-typescript', async () => {
  const config = `import typescript from '@rollup/plugin-typescript';
    import transformer from '${transformer}';
    const factory = (program) => transformer(program, ${JSON.stringify(options)});
    const plugins = [typescript({ transformers: { before: [{ type: 'program', factory }] } })];
    export default { input: 'src/main.ts', output: { dir: 'out' }, plugins };`;
  await expectToWork(
    projectWith({ module: 'esnext', moduleResolution: 'bundler' }, { 'rollup.config.mjs': config }),
    'rollup -c --failAfterWarnings',
  );
});

test('a missing file stops the compiler, with its position', async () => {
  const folder = projectWith({ module: 'nodenext', plugins: [{ transform: transformer, ...options }] });
  rmSync(path.join(folder, 'src/p.json'));
  const { status, stderr } = await runInProject(folder, 'tspc');
  expect(status).not.toBe(0);
  expect(stderr).toMatch(/main\.ts:4:44: Cannot inline "\.\/p\.json"/);
});

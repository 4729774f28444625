import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { makeProject, runInProject } from '../support/project.js';
import { png, writeFiles } from '../support/site.js';

const name = '@inlinery/postcss-base64';
const tile = png([0, 200, 0]);
const sheet = (url) => `p { background: url("${url}") }\na { background: url(gone.png) }\n`;
const inlined = (image) => sheet(`data:image/png;base64,${image.toString('base64')}`);
const sources = { 'src/a.css': sheet('img/tile.png'), 'src/img/tile.png': tile };
const outputIn = (folder) => readFileSync(path.join(folder, 'out/a.css'), 'utf8');

/** Runs a host, which must write the sheet and show the warning, with its place. */
async function expectBuild(command, files) {
  const folder = makeProject({ ...sources, ...files });
  const { status, stdout, stderr } = await runInProject(folder, command);
  expect(status, stdout + stderr).toBe(0);
  expect(outputIn(folder)).toBe(inlined(tile));
  expect(stdout + stderr).toMatch(/\b2:\d+.*gone\.png/);
  expect(stdout + stderr).not.toContain('ExperimentalWarning');
}

describe('postcss-cli', () => {
  const command = 'postcss src/a.css -o out/a.css --no-map';

  test.each([
    ['cjs', 'require', `module.exports = { plugins: [require('${name}')({ extensions: ['.png'] })] };`],
    ['cjs', 'require, not called', `module.exports = { plugins: [require('${name}')] };`],
    ['cjs', 'name', `module.exports = { plugins: { '${name}': {} } };`],
    ['mjs', 'import', `import base64 from '${name}'; export default { plugins: [base64()] };`],
    ['mjs', 'name', `export default { plugins: { '${name}': { extensions: ['.png'] } } };`],
  ])('with postcss.config.%s, by %s', (extension, _way, config) =>
    expectBuild(command, { [`postcss.config.${extension}`]: config }),
  );

  test('with --use', () => expectBuild(`${command} --use ${name}`));

  test('fails on an error, and shows the line', async () => {
    const config = `module.exports = { plugins: { '${name}': { errors: 'throw' } } };`;
    const { status, stderr } = await runInProject(
      makeProject({ ...sources, 'postcss.config.cjs': config }),
      command,
    );
    expect(status).toBe(1);
    expect(stderr).toMatch(/> 2 \| a \{ background: url\(gone\.png\)/);
  });

  test('in watch mode, builds again when an image changes', async () => {
    const folder = makeProject(sources);
    const args = [...command.split(' ').slice(1), '--use', name, '--watch', '--poll', '50'];
    const watcher = spawn(process.execPath, ['node_modules/postcss-cli/index.js', ...args], { cwd: folder });
    onTestFinished(() => watcher.kill());
    const patience = { timeout: 60_000, interval: 300 };
    await vi.waitFor(() => expect(outputIn(folder)).toBe(inlined(tile)), patience);

    const changed = png([1, 2, 3]);
    await vi.waitFor(() => {
      // Nothing tells when the watcher has begun to look, so the change is made until it is seen.
      writeFiles(folder, { 'src/img/tile.png': changed });
      expect(outputIn(folder)).toBe(inlined(changed));
    }, patience);
  });
});

describe('gulp-postcss', () => {
  const task =
    "gulp.task('default', () => gulp.src('src/a.css').pipe(postcss([base64()])).pipe(gulp.dest('out')));";

  test('by require', () =>
    expectBuild('gulp', {
      'gulpfile.cjs': `const gulp = require('gulp'), postcss = require('gulp-postcss');
        const base64 = require('${name}'); ${task}`,
    }));

  test('by import', () =>
    expectBuild('gulp', {
      'gulpfile.mjs': `import gulp from 'gulp'; import postcss from 'gulp-postcss';
        import base64 from '${name}'; ${task}`,
    }));
});

import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { blue, red, uriOf } from '../cli/site.js';
import { makeProject, runInProject } from '../support/project.js';

const files = {
  'src/a.html': '<img src="a.png">',
  'src/a.png': red,
  'src/sub/b.html': '<img src="a.png">',
  'src/sub/a.png': blue,
  'mail/a.html': '<link rel=stylesheet href=a.css><p>a</p>',
  'mail/a.css': 'p{color:red}',
  'js/main.mjs': "import text from './a.txt'; console.log(text);",
  'js/a.txt': 'hello',
  'broken.html': '<img src=gone.png>',
};

function projectWith(config, load = "grunt.loadNpmTasks('inlinery')") {
  const folder = makeProject({
    ...files,
    'Gruntfile.cjs': `module.exports = (grunt) => { ${load}; grunt.initConfig({ inlinery: ${config} }); };`,
  });
  return {
    grunt: (args = '') => runInProject(folder, `grunt --no-color inlinery ${args}`),
    read: (file) => readFileSync(path.join(folder, file), 'utf8'),
    has: (file) => existsSync(path.join(folder, file)),
  };
}

test.each(["grunt.loadNpmTasks('inlinery')", "require('inlinery/grunt')(grunt)"])(
  '%s inlines each file from its own place, slow hooks included',
  async (load) => {
    const project = projectWith(
      `{
        site: { options: { hooks: { load: () => new Promise((done) => setTimeout(done, 30)) } },
          expand: true, cwd: 'src', src: '**/*.html', dest: 'out' },
        styles: { files: { 'out/mail.html': 'mail/a.html' } },
        code: { options: { command: 'imports', extensions: { '.txt': 'utf8' }, inPlace: true }, src: 'js/*.mjs' },
      }`,
      load,
    );
    const { status, stdout } = await project.grunt();
    expect(stdout).toContain('src/sub/b.html → out/sub/b.html: inlined 1 image');
    expect(status).toBe(0);
    expect(project.read('out/a.html')).toBe(`<img src="${uriOf(red)}">`);
    expect(project.read('out/sub/b.html')).toBe(`<img src="${uriOf(blue)}">`);
    expect(project.read('out/mail.html')).toMatch(/^<p style="color: ?red;?">a<\/p>$/);
    expect(project.read('js/main.mjs')).toMatch(/^const text = .hello./);
  },
);

test('a failing or missing file fails the task, after the others are written', async () => {
  const project = projectWith(
    `{ options: { errors: 'throw' }, all: { files: { 'x.html': 'broken.html', 'y.html': 'none.html', 'out/': 'src/**/*.html' } } }`,
  );
  const { status, stdout } = await project.grunt();
  expect(status).not.toBe(0);
  expect(stdout).toContain('Cannot inline "gone.png"');
  expect(stdout).toContain('Cannot read none.html');
  expect(['x.html', 'out/a.html', 'out/sub/b.html'].map(project.has)).toEqual([false, true, true]);
});

test('--no-write writes nothing, and a target must say where to write', async () => {
  const project = projectWith(`{ a: { src: 'src/a.html', dest: 'b.html' }, b: { src: 'src/a.html' } }`);
  const { stdout } = await project.grunt('--no-write');
  expect(stdout).toContain('The target "b" needs a dest');
  expect(project.has('b.html')).toBe(false);
});

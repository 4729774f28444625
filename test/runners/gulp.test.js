import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { red, uriOf } from '../cli/site.js';
import { makeProject, runInProject } from '../support/project.js';

const files = {
  'src/index.html': '<img src="img/a.png"><img src="gone.png">',
  'src/blog/post.html': Buffer.from('<meta charset=windows-1252>é<img src="../img/a.png">', 'latin1'),
  'src/a.css': 'p{background:url(img/a.png)}',
  'src/img/a.png': red,
  'src/mail/a.hbs': '<link rel=stylesheet href=a.css><p>{{name}}</p>',
  'src/mail/a.css': 'p{color:red}',
  'src/js/main.mjs': "import text from './a.txt';\nconsole.log(text);\n",
  'src/js/a.txt': 'hello',
};

test.each([
  ['gulpfile.mjs', "import gulp from 'gulp'; import { assets, styles, imports } from 'inlinery/gulp';", true],
  [
    'gulpfile.cjs',
    "const gulp = require('gulp'); const { assets, styles, imports } = require('inlinery/gulp');",
    false,
  ],
])('%s inlines assets, styles and imports', async (name, head, buffer) => {
  const folder = makeProject({
    ...files,
    [name]: `${head}
      const options = { base: 'src', encoding: false, buffer: ${buffer} };
      const pages = () => gulp.src(['src/**/*.html', 'src/*.css', 'src/img'], options).pipe(assets()).pipe(gulp.dest('out', options));
      const mails = () => gulp.src('src/mail/*.hbs', options).pipe(styles()).pipe(gulp.dest('out'));
      const scripts = () => gulp.src('src/js/*.mjs', { base: 'src', sourcemaps: true })
        .pipe(imports({ extensions: { '.txt': 'utf8' } })).pipe(gulp.dest('out', { sourcemaps: '.' }));
      gulp.task('default', gulp.series(pages, mails, scripts));`,
  });
  const read = (file) => readFileSync(path.join(folder, 'out', file), 'latin1');
  const { status, stdout, stderr } = await runInProject(folder, 'gulp --silent && node out/js/main.mjs');
  expect(stderr).toMatch(/^inlinery: src\/index\.html:1:\d+: Cannot inline "gone\.png".*\n$/);
  expect({ status, stdout }).toEqual({ status: 0, stdout: 'hello\n' });
  expect(read('blog/post.html')).toBe(`<meta charset=windows-1252>é<img src="${uriOf(red)}">`);
  expect(read('a.css')).toBe(`p{background:url(${uriOf(red)})}`);
  expect(read('mail/a.hbs')).toMatch(/^<p style="color: ?red;?">\{\{name\}\}<\/p>$/);
  expect(JSON.parse(read('js/main.mjs.map'))).toMatchObject({
    sources: ['js/main.mjs'],
    sourcesContent: [files['src/js/main.mjs']],
    mappings: expect.stringContaining(';'),
  });
});

test('a failure fails the task with its message', async () => {
  const folder = makeProject({
    ...files,
    'gulpfile.mjs': `import gulp from 'gulp'; import inlinery from 'inlinery/gulp';
      export default () => gulp.src('src/index.html').pipe(inlinery.assets({ errors: 'throw' })).pipe(gulp.dest('out'));`,
  });
  const { status, stderr } = await runInProject(folder, 'gulp');
  expect(status).toBe(1);
  expect(stderr).toContain('Cannot inline "gone.png"');
  expect(stderr).not.toContain('    at ');
});

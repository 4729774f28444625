import { existsSync, statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inlineryBin, runProgram } from '../support/command.js';
import { red, siteWith, uriOf } from './site.js';

const files = {
  'site/index.html': '<img src="img/a.png">',
  'site/blog/post.HTM': '<img src="/img/a.png"><img src="../img/a.png">',
  'site/plain.html': '<p>',
  'site/mail.hbs': '{{x}}<img src="img/a.png">',
  'site/a.css': 'p{}',
  'site/img/a.png': red,
  'site/node_modules/x/index.html': '<p>',
  'site/.cache/index.html': '<p>',
};

test('a folder stands for its pages, and is their root', async () => {
  const site = siteWith(files);
  const { status, stdout, stderr } = await site.run('assets site -o out');
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
  expect(site.list('out')).toEqual(['blog/post.HTM', 'index.html', 'plain.html']);
  expect(site.read('out/blog/post.HTM')).toBe(`<img src="${uriOf(red)}">`.repeat(2));
  expect(stderr).toContain('site/plain.html → out/plain.html: unchanged, 3 B\n');
  expect(stderr).toContain('3 files, 2 changed: inlined 3 images;');
});

test.each([
  ['site --ext hbs,.css', ['a.css', 'blog/post.HTM', 'index.html', 'mail.hbs', 'plain.html']],
  ['site/**/*.{html,HTM}', ['blog/post.HTM', 'index.html', 'plain.html']],
  ['site/i*.html', ['index.html']],
  ['site/index.html site/blog/post.HTM ./site/index.html', ['blog/post.HTM', 'index.html']],
  ['sheets', ['b.css']],
  ['[id].html', ['[id].html']],
])('the input %s', async (inputs, outputs) => {
  const site = siteWith({ ...files, 'sheets/b.css': 'p{}', '[id].html': '<p>', 'i.html': '<p>' });
  expect((await site.run(`assets ${inputs} -o out/`)).status).toBe(0);
  expect(site.list('out')).toEqual(outputs);
});

test('an output folder inside the input is no input the next time', async () => {
  const site = siteWith({ 'a.html': '<p>' });
  await site.run('assets . -o out');
  await site.run('assets . -o out');
  await site.run('assets **/*.html -o out');
  expect(site.list()).toEqual(['a.html', 'out/a.html']);
});

test('a failing file or an empty glob sets the exit code and stops no other', async () => {
  const site = siteWith({ ...files, 'site/broken.html': '<img src=gone.png>' });
  const { status, stderr } = await site.run('assets site site/*.php -o out --errors throw');
  expect(status).toBe(1);
  expect(stderr).toMatch(/error: site\/broken\.html:1:\d+: Cannot inline "gone\.png"/);
  expect(stderr).toContain('error: No file matches site/*.php');
  expect(site.list('out')).toEqual(['blog/post.HTM', 'index.html', 'plain.html']);
});

test('--in-place leaves a file that does not change alone', async () => {
  const site = siteWith(files);
  const before = statSync(site.at('site/plain.html'));
  const report = JSON.parse((await site.run('assets site --in-place --json')).stdout);
  expect(report).toMatchObject({ ok: true, counts: { image: 3, font: 0 } });
  expect(report.files.map(({ changed, written }) => [changed, written])).toEqual([
    [true, true],
    [true, true],
    [false, false],
  ]);
  expect(report.files[1].bytesAfter).toBe(statSync(site.at('site/index.html')).size);
  expect(statSync(site.at('site/plain.html')).ino).toBe(before.ino);
  expect((await site.run('assets site --in-place')).stderr).toContain('3 files, 0 changed');
});

test('--dry-run reports and writes nothing', async () => {
  const site = siteWith(files);
  for (const args of ['site -o out', 'site --in-place', 'site', 'site/index.html']) {
    const { status, stdout, stderr } = await site.run(`assets ${args} --dry-run`);
    expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
    expect(stderr).toContain(`inlined 1 image; 21 B → ${uriOf(red).length + 12} B`);
  }
  expect(existsSync(site.at('out'))).toBe(false);
  expect(site.read('site/index.html')).toBe(files['site/index.html']);
});

test('a shared asset is read once, and a fault in it is told once', async () => {
  const page = '<link rel=stylesheet href=a.css>';
  const site = siteWith({
    'a.html': page,
    'b.html': page,
    'a.css': 'p{background:url(gone.png)}',
    'inlinery.config.mjs': `export default { hooks: { transform: () => console.error('transformed') } }`,
  });
  // A file that has only just been written is not cached.
  await new Promise((resolve) => setTimeout(resolve, 50));
  const { stderr } = await site.run('assets . -o out');
  expect(stderr.match(/transformed|warning/g)).toEqual(['transformed', 'warning']);
});

test('threads run the hooks of a config file, and give the results and report of one thread', async () => {
  const pages = Array.from({ length: 40 }, (_, index) => [
    `in/${index}.html`,
    `<p>${index}<img src="${index % 7 ? 'logo' : 'gone.png'}">`,
  ]);
  const site = siteWith({
    ...Object.fromEntries(pages),
    'in/a.png': red,
    // The main thread waits, at its second page, until a worker has run the hook.
    'inlinery.config.mjs': `import fs from 'node:fs';
      import { isMainThread } from 'node:worker_threads';
      let calls = 0;
      function resolve(reference) {
        if (!isMainThread) fs.writeFileSync('worked', '');
        else if (process.env.WAIT && ++calls > 8) return waitForWorker().then(() => resolveName(reference));
        return resolveName(reference);
      }
      const resolveName = (reference) => (reference === 'logo' ? 'a.png' : undefined);
      async function waitForWorker() {
        while (!fs.existsSync('worked')) await new Promise((wake) => setTimeout(wake, 10));
      }
      export default { hooks: { resolve } };`,
  });
  const alone = await site.run('assets in -o out --json --threads 1');
  const outputs = site.list('out').map((name) => site.read(`out/${name}`));
  expect(existsSync(site.at('worked'))).toBe(false);
  const threaded = await site.run('assets in -o two --json --threads 2', { env: { WAIT: '1' } });
  expect(existsSync(site.at('worked'))).toBe(true);
  expect(site.list('two').map((name) => site.read(`two/${name}`))).toEqual(outputs);
  expect(JSON.parse(threaded.stdout.replaceAll('/two/', '/out/'))).toEqual(JSON.parse(alone.stdout));
});

test.skipIf(process.platform !== 'linux' || !existsSync('/usr/bin/script'))(
  'a terminal gets a progress bar in place of the lines',
  async () => {
    const site = siteWith(files);
    const line = `"${process.execPath}" "${inlineryBin}" assets site -o out`;
    const { stdout } = await runProgram('script', ['-qec', line, '/dev/null'], {
      cwd: site.folder,
      env: { TERM: 'xterm' },
    });
    expect(stdout).toMatch(/█+░+ 1\/3/);
    expect(stdout).toContain('\x1b[K3 files, 2 changed');
    expect(stdout).not.toContain('index.html');
  },
);

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { commands } from '../../packages/inlinery/src/cli/commands.ts';
import { parseFlags } from '../../packages/inlinery/src/cli/parse-flags.ts';
import { sharedFlags } from '../../packages/inlinery/src/cli/shared-flags.ts';
import { siteWith } from './site.js';

const site = siteWith({ 'a.html': '<p>a', 'b.html': '<p>b' });

test('prints its version and its commands', async () => {
  const { version } = JSON.parse(
    readFileSync(new URL('../../packages/inlinery/package.json', import.meta.url)),
  );
  expect(await site.run('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
  const { status, stdout } = await site.run('--help');
  expect(status).toBe(0);
  for (const name of Object.keys(commands)) expect(stdout).toContain(`\n  ${name} `);
});

test.each(Object.keys(commands))('the help of %s names each of its flags once', async (name) => {
  const { command } = await commands[name].load();
  const { status, stdout } = await site.run(['help', name]);
  expect(status).toBe(0);
  for (const flag of Object.values(command.flags).flat()) {
    expect(stdout.match(new RegExp(`^  (?:-\\w, )?--(?:no-)?${flag.name}(?: |$)`, 'gm'))).toHaveLength(1);
  }
});

test.each([
  [[], 'Usage: inlinery'],
  ['asets a.html', 'Use "inlinery assets"'],
  ['a.html', 'The commands are assets'],
  ['assets', 'No input'],
  [['assets', '', '--in-place'], 'An input is empty'],
  ['assets a.html --max-sise 3', 'Use --max-size'],
  ['assets a.html --maxSize 3', 'Use --max-size'],
  ['assets a.html --max-size', 'needs a value'],
  ['assets a.html -o --minify', 'needs a value'],
  ['assets a.html --max-size big', 'takes a size'],
  ['assets a.html --errors loud', 'one of throw, warn, ignore'],
  ['assets a.html --minify=yes', 'true or false'],
  ['assets a.html b.html', 'Several inputs need'],
  ['assets a.html b.html -o a.html', 'must be a folder'],
  ['assets a.html --in-place -o c.html', 'not both'],
  ['assets - --in-place', 'cannot be changed in place'],
  ['assets a.html --watch', '--watch needs an output (-o) apart from its inputs\n'],
  ['assets a.html --watch -o c.html --remove-inlined', 'either --watch or --remove-inlined'],
  ['assets . -o out/site.html', 'out/site.html is named like a file'],
  ['styles *.html -o c.htm', 'c.htm is named like a file'],
  ['assets a.html --root nope', '--root must name a folder, but nope does not exist'],
  ['styles a.html --cwd b.html', '--cwd must name a folder, but b.html is a file'],
  ['encode a.png --search . --search nope', '--search must name a folder, but nope'],
  ['mirror a.html -o copy --root nope', '--root must name a folder'],
  ['verify a.html b.html --root nope', '--root must name a folder'],
  ['assets a.html --remove-inlined', 'needs --in-place'],
  ['assets a.html --report a.html', 'would replace'],
  ['assets a.html --config none.json', 'Cannot load none.json'],
  ['verify a.html', 'Give two pages'],
  ['encode a.html --as font', 'one of url, src, font-src'],
])('%j is wrong usage', async (args, message) => {
  const { status, stdout, stderr } = await site.run(args);
  expect(stderr).toContain(message);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(site.list()).toEqual(['a.html', 'b.html']);
});

test.each([
  ['--max-size 10kB', { maxSize: 10_000 }],
  ['--max-size=1.5KiB', { maxSize: 1536 }],
  ['--max-size 8 --max-size font=1mb', { maxSize: { default: 8, font: 1e6 } }],
  ['--include a,b --include {c,d}', { include: ['a,b', '{c,d}'] }],
  ['--only font,image --only style', { only: ['font', 'image', 'style'] }],
  ['--remote-host a:1 --remote-host b', { remote: ['a:1', 'b'] }],
  ['--minify false --no-remote --remote-only=true', { minify: false, remote: false, remoteOnly: true }],
  ['--header X-A:b=c --limit depth=3', { headers: { 'X-A': 'b=c' }, limits: { depth: 3 } }],
])('reads %s', (line, options) => {
  const parsed = parseFlags(['-', ...line.split(' '), '--', '--minify'], Object.values(sharedFlags).flat());
  expect(parsed).toEqual({ inputs: ['-', '--minify'], options });
});

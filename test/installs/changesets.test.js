import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { writeFiles } from '../support/site.js';
import { commitAll, shell } from './fresh-machine.js';
import { checkout, copyCheckout, manifestIn, packages } from './workspace.js';

test('changeset version raises the packages, writes their changelogs and keeps their links', async () => {
  const copy = copyCheckout();
  // Just after a release there would be nothing to do.
  const raised = packages.map(({ name }) => `'${name}': minor\n`).join('');
  writeFiles(copy, { '.changeset/trial.md': `---\n${raised}---\n\nA trial.\n` });
  await commitAll(copy);
  symlinkSync(path.join(checkout, 'node_modules'), path.join(copy, 'node_modules'), 'junction');

  await shell(copy, 'node node_modules/@changesets/cli/bin.js version');

  for (const { id, version, dependencies } of packages) {
    const folder = path.join(copy, 'packages', id);
    const manifest = manifestIn(folder);
    expect(manifest.version).not.toBe(version);
    expect(manifest.dependencies).toEqual(dependencies);
    expect(readFileSync(path.join(folder, 'CHANGELOG.md'), 'utf8')).toContain(`## ${manifest.version}`);
  }
  expect(readdirSync(path.join(copy, '.changeset'))).toEqual(['config.json']);
  expect(existsSync(path.join(copy, 'test/CHANGELOG.md'))).toBe(false);
});

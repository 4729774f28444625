import { readdirSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { typeErrorsIn } from './consumer-types.js';
import { makeConsumer, testEveryJob } from './consumer.js';
import { commitAll, installTimeout, shell } from './fresh-machine.js';
import { copyCheckout, rootManifest } from './workspace.js';

const project = makeConsumer();
// An alias would only rename the folder.
const rename = (specifier) => specifier.replace(/^@?inlinery/, rootManifest.name);

beforeAll(async () => {
  const repository = copyCheckout();
  await commitAll(repository);
  await shell(project, `npm install "git+${pathToFileURL(repository)}" postcss posthtml`);
  // A later install must leave the packages inside alone.
  await shell(project, 'npm install');
}, installTimeout);

testEveryJob(project, rename);

test('a strict compiler accepts the types', () => {
  expect(typeErrorsIn(project, rename)).toBe('');
});

test('neither sources nor development tools are installed', () => {
  const modules = path.join(project, 'node_modules');
  const files = readdirSync(path.join(modules, rootManifest.name), { recursive: true });
  expect(files.filter((file) => /(?<!\.d)\.ts$|\.test\.js$|tsbuildinfo$/.test(file))).toEqual([]);
  expect(readdirSync(modules).filter((name) => name in rootManifest.devDependencies)).toEqual([]);
});

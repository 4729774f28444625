// Given this repository as a dependency, npm installs only its root, and cannot read `workspace:` ranges.
// So the root becomes one package: dist/node_modules holds the built packages, and dist/*.js lead to them.
import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const root = path.dirname(import.meta.dirname);
const dist = path.join(root, 'dist');
const manifestIn = (folder) => JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));

function pnpm(command) {
  const options = { cwd: root, stdio: 'inherit', env: { ...process.env, CI: 'true' } };
  execSync(`npx --yes ${manifestIn(root).packageManager} ${command}`, options);
}

function copyPackage(folder) {
  const { name, files } = manifestIn(folder);
  for (const file of ['package.json', ...files]) {
    cpSync(path.join(folder, file), path.join(dist, 'node_modules', name, file), { recursive: true });
  }
}

/** `exports` may not point into a node_modules folder. */
async function writeEntry(subpath, file) {
  const specifier = specifierOf(subpath);
  const target = path.join(root, file);
  mkdirSync(path.dirname(target), { recursive: true });
  writeFileSync(target, `export * as entry from '${specifier}';\n`);
  const { entry } = await import(pathToFileURL(target));

  // `export *` passes on every name but `default`.
  const lines = [`export * from '${specifier}';\n`];
  if ('default' in entry) lines.push(`export { default } from '${specifier}';\n`);
  for (const name of [target, target.replace(/\.js$/, '.d.ts')]) writeFileSync(name, lines.join(''));
}

/** `./verify` is `inlinery/verify`, and `./unplugin/vite` is `@inlinery/unplugin/vite`. */
function specifierOf(subpath) {
  const isOwn = subpath in manifestIn(path.join(root, 'packages/inlinery')).exports;
  return (isOwn ? 'inlinery' : '@inlinery') + subpath.slice(1);
}

// pnpm runs `prepare` when it sets up a checkout, and npm runs it twice for one install.
if (!process.env.npm_config_user_agent?.startsWith('pnpm') && !existsSync(path.join(dist, 'inlinery.js'))) {
  pnpm('install --frozen-lockfile --prod=false --ignore-scripts --filter . --filter "./packages/*"');
  pnpm('run build');
  for (const name of readdirSync(path.join(root, 'packages'))) copyPackage(path.join(root, 'packages', name));
  for (const [subpath, file] of Object.entries(manifestIn(root).exports)) {
    if (file.endsWith('.js')) await writeEntry(subpath, file);
  }
  const command = "#!/usr/bin/env node\nimport './node_modules/inlinery/bin/inlinery.js';\n";
  writeFileSync(path.join(dist, 'inlinery.js'), command);
}

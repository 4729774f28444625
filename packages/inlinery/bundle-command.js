// Joins the built modules of `inlinery assets` and `inlinery styles` into a few files. Node loads modules one
// by one, and for these hundred-odd that measured as half of the command's start-up.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build, transform } from 'esbuild';

const dist = path.join(import.meta.dirname, 'dist');
const outdir = path.join(dist, 'bundle');

/** Any other `import()` is off the common path, and loads the ordinary module. */
const joined = ['assets.js', 'styles.js', 'cli/commands/assets.js', 'cli/commands/styles.js'].map((file) =>
  path.join(dist, file),
);

/** An expression for the URL that a built file has wherever its package is installed. */
function urlExpression(file) {
  let folder = path.dirname(file);
  while (!existsSync(path.join(folder, 'package.json'))) folder = path.dirname(folder);
  const { name } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
  const [from, base] =
    folder === import.meta.dirname
      ? [outdir, 'import.meta.url']
      : [folder, `import.meta.resolve('${name}/package.json')`];
  return `new URL(${JSON.stringify(path.relative(from, file).replaceAll('\\', '/'))}, ${base}).href`;
}

/** Each module still finds its own package's dependencies and neighbours. */
const keepPlaces = {
  name: 'keep-places',
  setup({ onLoad, onResolve }) {
    onLoad({ filter: /\.js$/, namespace: 'file' }, async (module) => {
      const source = readFileSync(module.path, 'utf8');
      if (!source.includes('import.meta.url')) return undefined;
      const { code } = await transform(source, { define: { 'import.meta.url': 'ownUrl__' } });
      return code.includes('ownUrl__')
        ? { contents: `const ownUrl__ = ${urlExpression(module.path)};\n${code}` }
        : undefined;
    });
    onResolve({ filter: /./ }, ({ kind, path: specifier, resolveDir }) => {
      if (kind !== 'dynamic-import') return undefined;
      if (!specifier.startsWith('.')) return resolveDir.startsWith(dist) ? { external: true } : undefined;
      const file = path.join(resolveDir, specifier);
      return joined.includes(file) ? undefined : { path: path.relative(dist, file), namespace: 'ordinary' };
    });
    // Importing a module that exports `then` gives whatever that resolves to.
    onLoad({ filter: /./, namespace: 'ordinary' }, (module) => ({
      contents: `export const then = (...to) => import(${urlExpression(path.join(dist, module.path))}).then(...to);`,
    }));
  },
};

rmSync(outdir, { recursive: true, force: true });
const { metafile } = await build({
  absWorkingDir: import.meta.dirname,
  entryPoints: ['dist/cli/main.js'],
  outdir,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  plugins: [keepPlaces],
  metafile: true,
  logLevel: 'warning',
});

const libraries = Object.keys(metafile.inputs).flatMap(
  (file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? [],
);
const notices = [...new Set(libraries)].map((library) => {
  const folder = path.resolve(import.meta.dirname, library);
  const licence = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  return `${path.basename(folder)}\n\n${readFileSync(path.join(folder, licence), 'utf8')}`;
});
writeFileSync(path.join(outdir, 'LICENSES.txt'), notices.join('\n\n'));

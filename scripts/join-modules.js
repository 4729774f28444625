// Joins each package's modules into a few files in dist/joined, which Node loads in place of tsc's output.
// Node takes about a millisecond for each file, and for a first email that was most of the time.
// The files are CommonJS, behind an ES module for each entry, because they are loaded on first use, and require() of an
// ES module fails while any import() of that module or of one of its dependencies is under way.
// A package takes part through the `module-sync` conditions in its manifest. Name folders to join only those.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { build } from 'rolldown';
import { deferImports } from './defer-imports.js';

/**
 * Left alone, Rolldown makes a file for each set of entries that share a module. Here, each of a package's groups
 * becomes one file, which holds the modules that the pattern matches and all that they import.
 */
const GROUPS = {
  '@inlinery/core': { index: /src.index\.ts$/ },
  '@inlinery/html': { index: /src.index\.ts$/ },
  '@inlinery/posthtml-inline-assets': { shared: /src.(?:api|engine)\.ts$/ },
  '@inlinery/posthtml-inline-styles': { shared: /src.(?:api|engine)\.ts$/ },
  inlinery: {
    files: /src.files.(?:batch|file-options|logger|plan|summary)\.ts$/,
    command: /src.cli.(?:commands|invocation|job-run|(?:job|shared)-flags)\.ts$/,
  },
};

const packagesFolder = path.join(import.meta.dirname, '../packages');
const packages = readdirSync(packagesFolder).map((id) => {
  const folder = path.join(packagesFolder, id);
  const { name, exports, imports } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
  const entries = Object.entries({ ...exports, ...imports })
    .filter(([, target]) => target['module-sync'])
    .map(([subpath, target]) => ({
      subpath,
      file: path.basename(target['module-sync'], '.js'),
      source: path.join(folder, target['inlinery-source']),
    }));
  return { name, folder, entries };
});

/** Joined packages require one another's CommonJS files directly: `@inlinery/core/node` is `@inlinery/core/joined/node`. */
const paths = Object.fromEntries(
  packages.flatMap(({ name, entries }) =>
    entries
      .filter(({ subpath }) => subpath.startsWith('.'))
      .map(({ subpath, file }) => [name + subpath.slice(1), `${name}/joined/${file}`]),
  ),
);

/** The ES module that stands for an entry. Importing its CommonJS file would have Node scan that for its names. */
function moduleFor(fileName, exports) {
  const spelling = (name) => (name.includes('.') ? `'${name}'` : name);
  return `import { createRequire } from 'node:module';
const require = createRequire(import.meta.url);
const { ${exports.map((name, index) => `${spelling(name)}: $${index}`).join(', ')} } = require('./${fileName}');
export { ${exports.map((name, index) => `$${index} as ${spelling(name)}`).join(', ')} };
`;
}

/** Rolldown takes every required library for CommonJS. Without its flag, an ES module's default export is found too. */
const defaultExports = {
  name: 'default-exports',
  renderChunk: (code) => code.replace(/__toESM\((\w+), 1\)/g, '__toESM($1)'),
};

/** Writes those modules. An entry's file also exports what the deferred files need of it, which they leave out. */
const entryModules = (entries) => ({
  name: 'entry-modules',
  generateBundle() {
    for (const { file, source } of entries) {
      const { exports } = this.getModuleInfo(source);
      this.emitFile({ type: 'asset', fileName: `${file}.js`, source: moduleFor(`${file}.cjs`, exports) });
    }
  },
});

async function join({ name, folder, entries }) {
  const dir = path.join(folder, 'dist/joined');
  rmSync(dir, { recursive: true, force: true });
  const groups = Object.entries(GROUPS[name] ?? {}).map(([name, test], index) => ({
    name,
    test,
    priority: -index,
  }));
  await build({
    cwd: folder,
    input: Object.fromEntries(entries.map(({ file, source }) => [file, source])),
    platform: 'node',
    // A later step of the build writes the script of a packed file.
    external: (specifier) =>
      specifier === '#packed-script' || (!/^[.#]/.test(specifier) && !path.isAbsolute(specifier)),
    resolve: { conditionNames: ['inlinery-source', 'node'] },
    makeAbsoluteExternalsRelative: false,
    preserveEntrySignatures: 'allow-extension',
    plugins: [deferImports(path.join(folder, 'src'), paths), defaultExports, entryModules(entries)],
    onLog: (level, log, report) => report(level === 'warn' ? 'error' : level, log),
    checks: { pluginTimings: false },
    output: {
      dir,
      format: 'cjs',
      exports: 'named',
      strict: true,
      paths,
      externalLiveBindings: false,
      entryFileNames: '[name].cjs',
      chunkFileNames: '[name]-part.cjs',
      minifyInternalExports: false,
      comments: false,
      codeSplitting: { groups },
    },
  });
}

const named = process.argv.slice(2).map((folder) => path.resolve(folder));
await Promise.all(
  packages
    .filter(({ folder, entries }) => entries.length && (!named.length || named.includes(folder)))
    .map(join),
);

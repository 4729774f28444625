import path from 'node:path';
import { InlineError, Resolver, type Result, run } from '@inlinery/core';
import { pathOrUrl, protectSiteFile, slashed, writeAtomically } from '@inlinery/core/node';
import { ArchiveWriter } from './archive-writer.js';
import { findCyclicModules } from './cyclic-modules.js';
import { ReferenceFollower } from './follow-references.js';
import { inferBase } from './infer-base.js';
import { packOptionRules, type PackOptions } from './options.js';
import { outerPage } from './outer-page.js';
import { listFiles, type PackedFile, readFiles } from './read-folder.js';
import { editsOfLargeScripts } from './script-edits.js';
import { ServedSite, textOf } from './served-site.js';
import { warnOfServerFeatures } from './server-features.js';

/** `code` is the packed file. `assets` has a record for each file of the folder and each URL on another host. */
export interface PackResult extends Result {
  /** The paths of the pages, from the folder. */
  pages: string[];
  /** The page that the file opens with. */
  entry: string;
  /** The path at which the site is served, given or inferred; or its URL, if one was given. */
  base: string;
}

/**
 * Packs a static site, with all its pages and the files that they load, into one HTML file that works from disk.
 *
 * @example
 * const { code, warnings } = await pack('coverage', { output: 'coverage.html' });
 */
export async function pack(folder: string | URL, options: PackOptions = {}): Promise<PackResult> {
  const root = folderOf(folder);
  const source = resolverFor(root, options).open({ folders: [root], verb: 'pack' });
  const listed = listFiles(root, options);
  const files = await run(readFiles(listed, source));
  const entry = findEntry(files, listed, root, options);
  if (options.output && !options.files) protectSiteFile(options.output, root, 'output');
  const site = new ServedSite(files, options.base ?? inferBase(files, entry));
  const archive = new ArchiveWriter(options.onProgress);
  archive.add(files);

  // `include` chooses among the folder's files, and would rule out every URL.
  const resolver = new Resolver({ ...options, include: undefined }, packOptionRules);
  const follower = new ReferenceFollower(site, { path: root, listed: new Set(listed) }, resolver);
  await run(follower.follow());
  const downloads = [...follower.downloads.values()];
  archive.add(downloads);
  const sources = [...follower.sources, ...warnOfServerFeatures(site, resolver)];

  const blocks = await archive.finish({
    base: site.base.href,
    entry: site.urlOf(entry.name.replace(/(^|\/)index\.html$/, '$1')).href,
    edits: editsOfLargeScripts([...files, ...downloads]),
    cyclicModules: findCyclicModules(site),
  });
  source.checkLength(blocks.reduce((length, block) => length + block.length, 0));
  const code = outerPage(textOf(entry.asset), blocks);
  if (options.output && !options.dryRun) writeAtomically(options.output, code);

  const own = source.report();
  const reports = [own, ...sources.map((other) => other.report())];
  return {
    code,
    assets: reports.flatMap(({ assets }) => assets),
    warnings: reports.flatMap(({ warnings }) => warnings).filter((w) => !resolver.optionWarnings.includes(w)),
    dependencies: own.dependencies,
    pages: files.filter(({ asset }) => asset.type === 'text/html').map(({ name }) => name),
    entry: entry.name,
    base: /^https?:/i.test(options.base ?? '') ? site.base.href : site.base.pathname,
  };
}

function folderOf(given: string | URL): string {
  if (!given || /^https?:/i.test(String(given))) {
    throw new InlineError('BAD_OPTION', 'pack takes a folder on this machine', {
      hint: given ? 'Copy the page into one with "inlinery mirror" first' : undefined,
    });
  }
  return path.resolve(pathOrUrl(given));
}

function resolverFor(root: string, options: PackOptions): Resolver {
  const resolver = new Resolver(options, packOptionRules);
  const { files, hooks } = options;
  if (!files) return resolver;
  const load = (location: string): string | Uint8Array => files[slashed(path.relative(root, location))];
  return new Resolver({ ...options, hooks: { ...hooks, load } }, packOptionRules);
}

function findEntry(files: PackedFile[], listed: string[], root: string, options: PackOptions): PackedFile {
  const { entry: given = 'index.html', output } = options;
  // People also name it as their shell completes it.
  const names = [path.resolve(root, given), path.resolve(given), path.join(root, given)].map((file) =>
    slashed(path.relative(root, file)),
  );
  const site = new ServedSite(files, '/');
  const entry = names.map((name) => site.fileNamed(name)).find(Boolean);
  if (entry) return entry;
  if (output && path.resolve(output) === path.resolve(root, given)) {
    throw new InlineError('BAD_OPTION', `The output would replace the entry page ${given}`);
  }
  if (names.some((name) => listed.includes(name))) {
    throw new InlineError('NOT_FOUND', `The entry page ${given} was left out, or could not be read`, {
      hint: 'Check include, exclude and maxSize',
    });
  }
  const depthOf = (name: string): number => name.split('/').length;
  const [page] = listed.filter((name) => /\.html?$/i.test(name)).sort((a, b) => depthOf(a) - depthOf(b));
  throw new InlineError('NOT_FOUND', `${root} has no ${page ? given : 'page'}`, {
    hint: page && `Name the first page with --entry, such as --entry ${page}`,
  });
}

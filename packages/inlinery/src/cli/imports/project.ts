import path from 'node:path';
import { accepts, InlineError } from '@inlinery/core';
import { fs, isInside } from '@inlinery/core/node';
import type { ImportsOptions } from '@inlinery/inline-imports';
import { findInput } from '../../files/find-inputs.js';
import { jobs } from '../../files/jobs.js';
import { type Options, usageError } from '../command.js';
import { loadConfig, mergeOptions } from '../config.js';

/** A set of source files that are rewritten in place. Its paths are relative to the process's folder. */
export interface Project {
  src: string[];
  /** An absolute path. */
  backup: string;
  options: ImportsOptions;
  dryRun: boolean;
  quiet: boolean;
}

/** The configuration in the places where inline-import keeps it. */
export async function findProjectConfig(): Promise<Options | undefined> {
  const embedded = fs.existsSync('package.json')
    ? (await loadConfig('package.json')).inlineImport
    : undefined;
  if (embedded === undefined) {
    return fs.existsSync('.inline-import.json') ? loadConfig('.inline-import.json') : undefined;
  }
  if (!accepts.object.test(embedded)) throw usageError('"inlineImport" in package.json must be an object');
  return embedded as Options;
}

/** inline-import also takes its options under "options". */
export function flattened({ options, ...rest }: Options): Options {
  return accepts.object.test(options) ? mergeOptions(options as Options, rest) : rest;
}

export function projectOf(config: Options | undefined, given: Options): Project {
  const settings = mergeOptions(flattened(config ?? {}), given);
  const { src = [], backup = '.backup', dryRun, quiet, ...options } = settings;
  delete options.inPlace;
  const misplaced = ['output', 'watch', 'json', 'from', 'threads'].find((name) => options[name]);
  if (misplaced) throw usageError(`--${misplaced} needs an input: the files of "src" are rewritten in place`);
  const patterns = [src].flat();
  if (!accepts.listOf(accepts.string).test(patterns)) {
    throw usageError('"src" must be a path or glob, or a list of them');
  }
  if (typeof backup !== 'string' || isInside(process.cwd(), path.resolve(backup))) {
    throw usageError('"backup" must name a folder of its own');
  }
  return {
    src: patterns as string[],
    backup: path.resolve(backup),
    options,
    dryRun: !!dryRun,
    quiet: !!quiet,
  };
}

/** The project's files, as absolute paths. */
export async function sourcesOf({ src, backup }: Project): Promise<string[]> {
  if (src.length === 0) throw usageError('The configuration has no "src"', 'Name the files to rewrite there');
  const files = new Set<string>();
  for (const pattern of src) {
    const isExclusion = pattern.startsWith('!');
    const found = await findInput(pattern.slice(Number(isExclusion)), jobs.imports);
    if (found.base === undefined) throw usageError(`"src" names ${pattern}, which is no file`);
    for (const file of found.documents) {
      if (isExclusion) files.delete(file);
      else if (!isInside(file, backup)) files.add(file);
    }
  }
  if (files.size === 0) throw new InlineError('NOT_FOUND', `No file matches ${src.join(', ')}`);
  return [...files];
}

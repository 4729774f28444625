import path from 'node:path';
import { InlineError } from '@inlinery/core';
import { explain, fs, statsOf } from './fs.js';

/** What one input stands for. */
export interface Found {
  kind: 'file' | 'folder' | 'glob' | 'url' | 'standard input';
  /** Absolute paths, a URL, or `-`. */
  documents: string[];
  /** The folder below which the documents' paths are kept in the output. */
  base?: string;
}

export interface Search {
  /** Groups of extensions. A folder stands for the first group that it has files of. */
  extensions: string[][];
  /** A folder that holds results, not inputs. */
  skip?: string;
}

export function isUrl(input: string): boolean {
  return /^https?:\/\//i.test(input);
}

export function isInside(file: string, folder: string): boolean {
  return file === folder || file.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);
}

/** The deepest folder that holds all of these. It is empty for folders on different drives. */
export function commonBase(folders: string[]): string {
  let base = folders[0] ?? '';
  for (const folder of folders) {
    while (!isInside(folder, base)) {
      if (base === path.dirname(base)) return '';
      base = path.dirname(base);
    }
  }
  return base;
}

export async function findInput(input: string, { extensions, skip }: Search): Promise<Found> {
  // An unset shell variable must not stand for the whole current folder.
  if (input === '') throw new InlineError('BAD_OPTION', 'An input is empty');
  if (input === '-') return { kind: 'standard input', documents: [input] };
  if (isUrl(input)) return { kind: 'url', documents: [input] };

  const location = path.resolve(input);
  const stats = statsOf(location);
  const wanted = (base: string) => (file: string) => !skip || isInside(base, skip) || !isInside(file, skip);
  if (stats?.isDirectory()) {
    const files = filesUnder(location).filter(wanted(location));
    const groups = extensions.map((group) => files.filter((file) => hasExtension(file, group)));
    return { kind: 'folder', base: location, documents: groups.find((group) => group.length) ?? [] };
  }
  if (stats || !globSyntax.test(input)) {
    return { kind: 'file', base: path.dirname(location), documents: [location] };
  }

  const segments = input.split(path.sep === '\\' ? /[/\\]/ : '/');
  const fixed = segments.findIndex((segment) => globSyntax.test(segment));
  const base = path.resolve([...segments.slice(0, fixed), '.'].join('/'));
  const { globSync } = await import('tinyglobby');
  const matches = globSync(segments.slice(fixed).join('/'), {
    cwd: base,
    ignore: input.includes('**') ? ['**/node_modules/**'] : [],
    expandDirectories: false,
  });
  const documents = matches.map((match) => path.resolve(base, match)).filter(wanted(base));
  return { kind: 'glob', base, documents: documents.sort() };
}

const globSyntax = /[*?[{]|[!+@]\(/;

export function hasExtension(file: string, extensions: string[]): boolean {
  const name = file.toLowerCase();
  return extensions.some((extension) => name.endsWith(extension));
}

/** Every file under a folder, but for installed packages. Links to folders are not followed. */
export function filesUnder(top: string, { hidden = false } = {}): string[] {
  return walk(top, hidden).files.sort();
}

/** The folder and those under it, as absolute paths; none if it cannot be listed. */
export function foldersUnder(top: string): string[] {
  try {
    return walk(path.resolve(top), false).folders;
  } catch {
    return [];
  }
}

function walk(top: string, hidden: boolean): { files: string[]; folders: string[] } {
  const files: string[] = [];
  const folders = [top];
  for (const folder of folders) {
    for (const entry of entriesOf(folder)) {
      const { name } = entry;
      if (name === 'node_modules' || name === '.git' || (!hidden && name.startsWith('.'))) continue;
      const file = path.join(folder, name);
      if (entry.isDirectory()) folders.push(file);
      else if (entry.isFile() || statsOf(file)?.isFile()) files.push(file);
    }
  }
  return { files, folders };
}

function entriesOf(folder: string): Array<import('node:fs').Dirent> {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch (cause) {
    throw new InlineError('UNREADABLE', `Cannot list ${folder}: ${explain(cause)}`, { cause });
  }
}

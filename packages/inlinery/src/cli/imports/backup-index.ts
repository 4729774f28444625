import { InlineError } from '@inlinery/core';
import { describeError, fs, systemCodeOf, writeAtomically } from '@inlinery/core/node';

/** What is known of one source file, as hashes of its contents. */
export interface Entry {
  original: string;
  /** What runs have made of that original. None of these is ever taken for a new one. */
  results: string[];
}

/** The entries by their files' paths, from the process's folder and with forward slashes. */
export type Index = Map<string, Entry>;

/** Members may be added within a version. A change of meaning takes a new one, and the earlier ones are still read. */
const VERSION = 1;

export function writeIndex(file: string, index: Index): void {
  const text = JSON.stringify({ version: VERSION, files: Object.fromEntries(index) }, null, 2);
  writeAtomically(file, text, { durable: true });
}

export function readIndex(file: string): Index {
  const bytes = readIfPresent(file);
  if (!bytes) return new Map();
  try {
    const { version = VERSION, files } = JSON.parse(bytes.toString()) as {
      version?: number;
      files: Record<string, Entry>;
    };
    if (version > VERSION) {
      const reason = `The backup's index is of version ${version}, and this release reads up to version ${VERSION}`;
      throw new InlineError('UNREADABLE', reason, { file, hint: 'Update inlinery' });
    }
    return new Map(
      Object.entries(files).map(([name, { original, results }]) => [
        name,
        { original, results: [...results] },
      ]),
    );
  } catch (cause) {
    if (cause instanceof InlineError) throw cause;
    throw new InlineError('UNREADABLE', `The backup's index, ${file}, is damaged`, {
      cause,
      hint: 'Copy the originals back from that folder, then delete it',
    });
  }
}

export function readIfPresent(file: string): Buffer | undefined {
  try {
    return fs.readFileSync(file);
  } catch (cause) {
    if (systemCodeOf(cause) === 'ENOENT') return undefined;
    throw new InlineError('UNREADABLE', `Cannot read ${file}: ${describeError(cause)}`, { cause });
  }
}

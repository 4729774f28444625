import type { Stats } from 'node:fs';
import path from 'node:path';
import { Asset } from '../asset.js';
import { InlineError, messageOf } from '../error.js';
import type { Files, FileSettings, Oversize } from '../platform.js';
import { Confinement } from './confinement.js';
import { FileIndex } from './file-index.js';
import { fs } from './fs.js';

/** A file written twice within one tick of the file system's clock keeps its times, so a fresh one is not cached. */
const clockTick = 20;
const coarseClockTick = 2000;

const { O_RDONLY, O_NONBLOCK = 0, O_NOFOLLOW = 0 } = fs.constants;

/** Reads are synchronous: for files of this size that measures faster than the thread pool. */
export class DiskFiles implements Files {
  readonly #settings: FileSettings;
  readonly #confinement: Confinement;
  readonly #realFolders = new Map<string, string>();
  #index: FileIndex | undefined;

  constructor(settings: FileSettings) {
    this.#settings = settings;
    this.#confinement = new Confinement(settings.folders);
  }

  check(file: string): void {
    explaining(file, () => this.#inspect(file));
  }

  read(file: string, maxBytes: number): Asset | Oversize | undefined {
    return explaining(file, () => {
      const found = this.#inspect(file);
      if (!found) return undefined;
      const { realFile, stats } = found;
      if (!stats.isFile()) throw notAFile(file, stats);
      if (stats.size > maxBytes) return { oversize: stats.size };

      const version = `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
      const cached = this.#settings.cache.get(file);
      if (cached?.version === version) return cached.asset;

      const bytes = readBytes(realFile, stats.size);
      this.#confinement.checkContent(file, bytes);
      const asset = new Asset(file, bytes);
      const isSettled =
        Date.now() - stats.ctimeMs > (stats.ctimeMs % 1000 === 0 ? coarseClockTick : clockTick);
      if (isSettled) this.#settings.cache.set(file, { asset, version }, bytes.length + 1024);
      return asset;
    });
  }

  find(name: string, match?: (file: string) => boolean): string | undefined {
    this.#index ??= new FileIndex(this.#settings.search);
    return this.#index.find(name, match);
  }

  #inspect(file: string): { realFile: string; stats: Stats } | undefined {
    // Merely looking at a network share sends Windows credentials to it.
    if (file.startsWith('\\\\')) this.#confinement.check(file, file);
    let stats = fs.lstatSync(file, { throwIfNoEntry: false });
    if (!stats) return undefined;
    let realFile: string;
    if (stats.isSymbolicLink() || path.sep === '\\') {
      realFile = fs.realpathSync.native(file);
      stats = fs.statSync(realFile);
    } else {
      // One realpath for a folder serves all its files.
      const split = file.lastIndexOf('/') + 1;
      realFile = this.#realFolder(file.slice(0, split)) + file.slice(split);
    }
    this.#confinement.check(file, realFile);
    return { realFile, stats };
  }

  #realFolder(folder: string): string {
    let real = this.#realFolders.get(folder);
    if (real === undefined)
      this.#realFolders.set(folder, (real = path.join(fs.realpathSync.native(folder), '/')));
    return real;
  }
}

function readBytes(file: string, size: number): Buffer {
  // The flags keep a file that has just become a link or a pipe from being followed or waited on.
  const descriptor = fs.openSync(file, O_RDONLY | O_NONBLOCK | O_NOFOLLOW);
  try {
    const bytes = Buffer.allocUnsafeSlow(size);
    let filled = 0;
    while (filled < size) {
      const count = fs.readSync(descriptor, bytes, filled, size - filled, null);
      if (count === 0) return bytes.subarray(0, filled);
      filled += count;
    }
    return bytes;
  } finally {
    fs.closeSync(descriptor);
  }
}

function notAFile(file: string, stats: Stats): InlineError {
  const what = stats.isDirectory() ? 'a folder' : stats.isFIFO() ? 'a named pipe' : 'a device or socket';
  return new InlineError('NOT_A_FILE', `${file} is ${what}, not a file`);
}

/** Turns the system's errors into ours. A missing file is no error here. */
function explaining<T>(file: string, action: () => T): T | undefined {
  try {
    return action();
  } catch (cause) {
    if (cause instanceof InlineError) throw cause;
    const { code } = cause as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR' || code === 'ENAMETOOLONG') return undefined;
    if (code === 'ELOOP')
      throw new InlineError('UNREADABLE', `${file} is a loop of symbolic links`, { cause });
    const why = code === 'EACCES' || code === 'EPERM' ? 'permission denied' : messageOf(cause);
    throw new InlineError('UNREADABLE', `${file} cannot be read: ${why}`, { cause });
  }
}

import { fs } from './fs.js';

const { O_RDONLY, O_NONBLOCK = 0, O_NOFOLLOW = 0 } = fs.constants;
const SMALL_FILE = 64 * 1024;

/** Fails on a link, and does not wait on a pipe, which then cannot be read at a position. */
function withFile<T>(file: string, use: (descriptor: number) => T): T {
  const descriptor = fs.openSync(file, O_RDONLY | O_NONBLOCK | O_NOFOLLOW);
  try {
    return use(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

export function readWhole(file: string, size: number): Buffer {
  const bytes = Buffer.allocUnsafeSlow(size);
  return withFile(file, (descriptor) => {
    let filled = 0;
    for (let count = -1; count !== 0 && filled < size; filled += count) {
      count = fs.readSync(descriptor, bytes, filled, size - filled, filled);
    }
    return bytes.subarray(0, filled);
  });
}

/** Reads files of unknown size. What it returns is overwritten by the next. */
export class SmallFiles {
  #room: Buffer | undefined;

  /** Nothing, for a file that is too large, or so empty that it may be a device. */
  read(file: string, maxBytes: number): Buffer | undefined {
    const room = (this.#room ??= Buffer.allocUnsafeSlow(SMALL_FILE));
    const most = Math.min(SMALL_FILE, Math.floor(maxBytes) + 1);
    // A read this small from a plain file is short only at its end.
    const size = withFile(file, (descriptor) => fs.readSync(descriptor, room, 0, most, 0));
    return size === 0 || size === most ? undefined : room.subarray(0, size);
  }
}

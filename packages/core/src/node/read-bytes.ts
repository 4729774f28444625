import { fs } from './fs.js';

const { O_RDONLY, O_NONBLOCK = 0, O_NOFOLLOW = 0 } = fs.constants;
const smallFile = 64 * 1024;

/** Reads up to `room` bytes. It fails on a link and on a pipe, which cannot be read at a position. */
function fill(file: string, target: Buffer, start: number, room: number): number {
  const descriptor = fs.openSync(file, O_RDONLY | O_NONBLOCK | O_NOFOLLOW);
  try {
    let filled = 0;
    while (filled < room) {
      const count = fs.readSync(descriptor, target, start + filled, room - filled, filled);
      if (count === 0) break;
      filled += count;
    }
    return filled;
  } finally {
    fs.closeSync(descriptor);
  }
}

export function readWhole(file: string, size: number): Buffer {
  const bytes = Buffer.allocUnsafeSlow(size);
  return bytes.subarray(0, fill(file, bytes, 0, size));
}

/** Reads files of unknown size side by side into one allocation. */
export class SmallFiles {
  #slab: Buffer | undefined;
  #used = 0;

  /** Nothing, for a file that is too large, or so empty that it may be a device. */
  read(file: string, maxBytes: number): Buffer | undefined {
    if (!this.#slab || this.#slab.length - this.#used < smallFile) {
      this.#slab = Buffer.allocUnsafeSlow(4 * smallFile);
      this.#used = 0;
    }
    const room = Math.min(smallFile, Math.floor(maxBytes) + 1);
    const size = fill(file, this.#slab, this.#used, room);
    return size === 0 || size === room ? undefined : this.#slab.subarray(this.#used, (this.#used += size));
  }
}

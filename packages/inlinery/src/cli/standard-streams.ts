import { InlineError } from '@inlinery/core';
import {
  bytesOf,
  describeError,
  type FileContent,
  fs,
  type Piece,
  piecesOf,
  systemCodeOf,
} from '@inlinery/core/node';
import { forDisplay } from '../files/summary.js';

/** Writes a result to standard output. A reader that has had enough, such as `head`, is no error. */
export function writeOutput(content: FileContent): void {
  try {
    for (const piece of piecesOf(content)) writeAll(1, piece);
  } catch (cause) {
    if (cause instanceof InlineError) throw cause;
    if (['EPIPE', 'EOF', 'ECONNRESET'].includes(systemCodeOf(cause) ?? '')) return;
    throw new InlineError('UNWRITABLE', `Cannot write to standard output: ${describeError(cause)}`, {
      cause,
    });
  }
}

/** Writes a line for people to standard error. */
export function say(line: string): void {
  writeMessage(`${forDisplay(line)}\n`);
}

/** Writes to standard error as it is. */
export function writeMessage(text: string): void {
  try {
    writeAll(2, text);
  } catch {
    // There is nowhere left to complain, and the work matters more than the word of it.
  }
}

/** Unlike `process.stdout`, this notices a write that a full disk cut short, and loads no stream code. */
function writeAll(descriptor: 1 | 2, piece: Piece): void {
  if (process.platform === 'win32' && fs.fstatSync(descriptor).isCharacterDevice()) {
    // Only the stream translates UTF-8 for a Windows console.
    (descriptor === 1 ? process.stdout : process.stderr).write(piece);
    return;
  }
  const length = Buffer.byteLength(piece);
  let bytes: Uint8Array | undefined;
  for (let written = 0; written < length;) {
    try {
      written +=
        typeof piece === 'string' && !written
          ? fs.writeSync(descriptor, piece)
          : fs.writeSync(descriptor, (bytes ??= bytesOf(piece)), written);
    } catch (error) {
      if (systemCodeOf(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** True after `|` or `<` in a shell. */
export function isInputRedirected(): boolean {
  try {
    const stats = fs.fstatSync(0);
    return stats.isFIFO() || stats.isFile();
  } catch {
    return false;
  }
}

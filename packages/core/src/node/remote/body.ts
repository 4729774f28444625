import { constants } from 'node:buffer';
import type { IncomingMessage } from 'node:http';
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import type { Oversize } from '../../platform.js';
import { systemCodeOf } from '../fs.js';

export const ACCEPTED_ENCODINGS = 'gzip, deflate, br';

type Unpack = (bytes: Buffer, options: { maxOutputLength: number }) => Promise<Buffer>;

const UNPACKERS = new Map<string, Unpack>([
  ['gzip', promisify(zlib.gunzip)],
  ['x-gzip', promisify(zlib.gunzip)],
  ['br', promisify(zlib.brotliDecompress)],
  // Some servers leave out the zlib wrapper, and browsers read those too.
  [
    'deflate',
    (bytes, options) => promisify((bytes[0] & 15) === 8 ? zlib.inflate : zlib.inflateRaw)(bytes, options),
  ],
]);

const MAX_ENCODINGS = 3;

/** Packing makes a small or random file a little larger. */
const PACKING_OVERHEAD = 64 * 1024;

/** The unpacked body. Neither reading nor unpacking goes on far past `maxBytes`. */
export async function readBody(response: IncomingMessage, maxBytes: number): Promise<Buffer | Oversize> {
  const steps = unpackersOf(response.headers['content-encoding'] ?? '');
  const ceiling = Math.floor(
    Math.min(maxBytes + (steps.length > 0 ? PACKING_OVERHEAD : 0), constants.MAX_LENGTH),
  );
  const announced = Number(response.headers['content-length']);
  if (announced > ceiling) return { oversize: announced };

  const chunks: Buffer[] = [];
  let length = 0;
  try {
    for await (const chunk of response as AsyncIterable<Buffer>) {
      chunks.push(chunk);
      length += chunk.length;
      if (length > ceiling) return { oversize: length };
    }
  } catch (cause) {
    if (isParseError(cause) && announced >= 0) {
      throw new Error(`the answer has more than the ${announced} bytes that were announced`, { cause });
    }
    const expected = Number.isNaN(announced) ? '' : ` of the ${announced} that were announced`;
    const error = new Error(`the answer broke off after ${length} bytes${expected}`, { cause });
    throw Object.assign(error, { code: systemCodeOf(cause) });
  }

  let bytes: Buffer = Buffer.concat(chunks, length);
  try {
    for (const unpack of length > 0 ? steps : []) bytes = await unpack(bytes, { maxOutputLength: ceiling });
  } catch (cause) {
    if (systemCodeOf(cause) === 'ERR_BUFFER_TOO_LARGE') return { oversize: ceiling + 1 };
    throw new Error(`the answer does not unpack (${(cause as Error).message})`, { cause });
  }
  return bytes.length > maxBytes ? { oversize: bytes.length } : bytes;
}

/** Bytes past the announced length are read as the start of another response, which fails. */
export function isParseError(error: unknown): boolean {
  return systemCodeOf(error)?.startsWith('HPE_') ?? false;
}

function unpackersOf(header: string): Unpack[] {
  const names = header
    .toLowerCase()
    .split(/\s*,\s*/)
    .filter((name) => !['', 'identity', 'none'].includes(name));
  const steps = names.flatMap((name) => UNPACKERS.get(name) ?? []).reverse();
  if (steps.length < names.length || steps.length > MAX_ENCODINGS) {
    throw new Error(`the answer is in an encoding that was not asked for: ${header}`);
  }
  return steps;
}

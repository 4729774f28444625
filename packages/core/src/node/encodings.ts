import { createRequire } from 'node:module';

// Node's own decoder reads windows-1252 as Latin-1 in some versions, and writes no legacy encoding.
// The library that gets both right takes 45 ms to load, so Unicode goes without it.
const require = createRequire(import.meta.url);
const { isAscii } = process.getBuiltinModule('node:buffer');
const MULTI_BYTE = new Set(['big5', 'euc-jp', 'euc-kr', 'gb18030', 'gbk', 'iso-2022-jp', 'shift_jis']);

function standard(): typeof import('@exodus/bytes/encoding.js') {
  return require('@exodus/bytes/encoding.js') as typeof import('@exodus/bytes/encoding.js');
}

export function encodingOf(label: string): string | undefined {
  if (/^utf-?8$/i.test(label)) return 'utf-8';
  const encoding = standard().normalizeEncoding(label);
  return encoding && encoding !== 'replacement' ? encoding : undefined;
}

export function decode(bytes: Buffer, encoding: string): string {
  // Checking for ASCII and copying measures several times faster than decoding.
  if (encoding === 'utf-8') return bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8');
  return new (standard().TextDecoder)(encoding, { ignoreBOM: true }).decode(bytes);
}

export function encode(text: string, encoding: string): Uint8Array | undefined {
  if (encoding === 'utf-8') return Buffer.from(text);
  if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  const encoder = MULTI_BYTE.has(encoding)
    ? (
        require('@exodus/bytes/multi-byte.js') as typeof import('@exodus/bytes/multi-byte.js')
      ).createMultibyteEncoder(encoding)
    : (
        require('@exodus/bytes/single-byte.js') as typeof import('@exodus/bytes/single-byte.js')
      ).createSinglebyteEncoder(encoding);
  try {
    return encoder(text);
  } catch {
    return undefined;
  }
}

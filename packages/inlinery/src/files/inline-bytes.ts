import { type DocumentText, readDocument, type Report } from '@inlinery/core';
import type { InlineText, Syntax } from './jobs.js';
import type { Input } from './read-input.js';

export interface InlinedBytes extends Report {
  code: string;
  /** Whether the result differs from the input. */
  changed: boolean;
  /** The result in the document's own encoding. */
  encode: () => Iterable<Uint8Array>;
  /** For a job that makes one. It is work, so it waits to be asked for. */
  sourceMap: () => object | undefined;
}

/** Characters to encode at a time, so that a large result is not in memory once more as bytes. */
const pieceLength = 2 ** 20;

/** Decodes a document as a browser would, and inlines it. */
export async function inlineBytes(
  input: Input,
  inline: InlineText,
  syntax = syntaxOf(input),
): Promise<InlinedBytes> {
  const document = readDocument(input.bytes, syntax, input.charset);
  const result = await inline(document.text, { from: input.from, charset: document.encoding, syntax });
  const { code, assets, warnings, dependencies } = result;
  const changed = code !== document.text;
  const encode = (): Iterable<Uint8Array> => {
    // What a server said of the encoding has to go into the file, even if nothing else does.
    if (input.charset) return [document.encode(code)];
    return changed ? encodeInPieces(code, document) : [input.bytes];
  };
  return { code, assets, warnings, dependencies, changed, encode, sourceMap: () => result.map };
}

function* encodeInPieces(code: string, document: DocumentText): Iterable<Uint8Array> {
  for (let start = 0, end; start < code.length; start = end) {
    // After an ASCII character, no encoding is in the middle of anything.
    for (end = start + pieceLength; code.charCodeAt(end - 1) > 0x7f;) end++;
    yield document.encode(code.slice(start, end));
  }
}

const sheetName = /\.(?:css|less|pcss|scss)$/i;
const sheetStart = /^\s*(?:\/\*|@(?:charset|import|layer)\s|[^<{]+\{[^<{}%][^<}]*:)/;

export function syntaxOf({ from, type, bytes }: Input): Syntax {
  if (type) return type === 'text/css' ? 'css' : 'html';
  if (from && /\.\w+$/.test(from)) return sheetName.test(from) ? 'css' : 'html';
  return sheetStart.test(readDocument(bytes.subarray(0, 2048), 'text').text) ? 'css' : 'html';
}

import { isUtf8 } from 'node:buffer';
import path from 'node:path';
import {
  InlineError,
  kindOfName,
  limitError,
  type Limits,
  type Reference,
  type Resolution,
  type Source,
  type Task,
} from '@inlinery/core';
import type { FileRequest } from './file-requests.js';
import type { Format } from './options.js';
import type { Content, Json } from './value.js';

export function referenceOf({ path: url, isExplicit }: FileRequest, offset: number): Reference {
  // Node reads a specifier as a URL and bundlers as a path. With a URL, core tries both.
  return { url, kind: kindOfName(url), offset, required: isExplicit, isPath: !/%[\da-f]{2}/i.test(url) };
}

/** Loads a file and hands its content to `use`. If either fails, the error policy applies. */
export function* withContent<Result>(
  request: FileRequest,
  offset: number,
  source: Source,
  use: (content: Content) => Result,
): Task<Result | undefined> {
  const resolution = yield* source.load(referenceOf(request, offset));
  if (!resolution) return undefined;
  try {
    return use(contentOf(resolution, request.format ?? formatOfType(resolution)));
  } catch (error) {
    resolution.fail(error);
    return undefined;
  }
}

function formatOfType({ asset, reference }: Resolution): Format {
  if (path.extname(asset.location).toLowerCase() === '.json') return 'json';
  const isShown = ['image', 'font', 'media'].includes(reference.kind) || /\/(?:pdf|wasm)$/.test(asset.type);
  return isShown || !isUtf8(asset.bytes) || asset.bytes.includes(0) ? 'dataurl' : 'utf8';
}

function contentOf(resolution: Resolution, format: Format): Content {
  const { asset, source, reference } = resolution;
  if (format === 'dataurl') return resolution.dataUri();
  if (format === 'bytes') return asset.bytes;
  const bytes = Buffer.from(asset.bytes.buffer, asset.bytes.byteOffset, asset.bytes.length);
  if (/^(?:utf-?8|json)$/i.test(format) && !isUtf8(bytes)) {
    source.warn('INEXACT', `"${reference.url}" is not UTF-8, so some of its bytes became U+FFFD`, {
      reference: reference.url,
      offset: reference.offset,
      hint: "Save it as UTF-8, or inline it as 'latin1' or 'base64'",
    });
  }
  return format === 'json' ? parseJson(bytes.toString(), source.limits) : bytes.toString(format);
}

function parseJson(text: string, limits: Limits): Json {
  let json: Json;
  try {
    json = JSON.parse(text.replace(/^\ufeff/, '')) as Json;
  } catch (cause) {
    throw new InlineError('SYNTAX', `it is not valid JSON: ${(cause as Error).message}`, { cause });
  }
  // A literal is parsed by recursion, in every tool that the result goes through.
  let level = [json];
  for (let depth = 0; level.length; depth++) {
    if (depth > limits.depth) throw limitError('depth', limits, 'The nesting of a JSON file');
    level = level.flatMap((value) => (value && typeof value === 'object' ? Object.values(value) : []));
  }
  return json;
}

import { platform } from '#platform';
import type { Asset } from './asset.js';
import type { SharedOptions } from '../options/options.js';

/**
 * The URIs made here hold no space, quote, bracket, `<`, `&` or backslash, so they are safe as they are in
 * any attribute, `srcset`, CSS `url()` and JavaScript string.
 */
export function dataUriOf(asset: Asset, encoding: SharedOptions['encoding'] = 'base64'): string {
  if (encoding === 'base64' || asset.type !== 'image/svg+xml') return asset.base64Uri;
  return asset.derive('shortest URI', () => {
    const escaped = `${headerOf(asset)},${percentEncode(asset.bytes)}`;
    return escaped.length < asset.base64Uri.length ? escaped : asset.base64Uri;
  });
}

export function base64UriOf(asset: Asset): string {
  return `${headerOf(asset)};base64,${platform.base64(asset.bytes)}`;
}

function headerOf({ type, charset }: Asset): string {
  // XML is UTF-8 unless it says otherwise.
  const needsCharset = charset && (charset !== 'utf-8' || type.startsWith('text/'));
  return needsCharset ? `data:${type};charset=${charset}` : `data:${type}`;
}

/** A base64 data URI of the text as UTF-8, with that media type. */
export function dataUriOfText(text: string, type: string): string {
  return `data:${type};charset=utf-8;base64,${platform.base64(platform.bytesOf(text))}`;
}

// Not `,`, which ends a `srcset` candidate, nor `*`, which could end a comment.
function spellingOf(byte: number): string {
  const character = String.fromCharCode(byte);
  return /[\w./:;=+!~@-]/.test(character)
    ? character
    : `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
}

/** Filled in as bytes are met, since few runs need it. */
const spellings = new Array<string | undefined>(256);

function percentEncode(bytes: Uint8Array): string {
  let text = '';
  for (const byte of bytes) text += spellings[byte] ??= spellingOf(byte);
  return text;
}

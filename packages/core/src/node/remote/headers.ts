import type { DownloadSettings } from '../../platform.js';
import { ACCEPTED_ENCODINGS } from './body.js';
import { credentials } from './transport.js';

const DEFAULT_HEADERS = {
  accept: '*/*',
  'accept-encoding': ACCEPTED_ENCODINGS,
  // Font services choose the format by this, and give an unknown client the largest.
  'user-agent': 'Mozilla/5.0 AppleWebKit/537.36 (KHTML, like Gecko) Chrome/130.0.0.0 Safari/537.36 Inlinery',
};

/** Chosen afresh for each URL of a redirect, so that nothing meant for one origin reaches another. */
export function headersFor(
  url: URL,
  homeOrigin: string,
  own: DownloadSettings['headers'],
): Record<string, string> {
  const plain: Array<[string, string]> = [];
  const forOrigin: Array<[string, string]> = [];
  for (const [key, value] of Object.entries(own ?? {})) {
    if (typeof value !== 'object') {
      if (url.origin === homeOrigin) plain.push([key, value]);
    } else if (URL.parse(key)?.origin === url.origin) {
      forOrigin.push(...Object.entries(value));
    }
  }
  const chosen = [...plain, ...forOrigin].map(([name, value]) => [name.toLowerCase(), value] as const);
  return { ...DEFAULT_HEADERS, ...credentials('authorization', url), ...Object.fromEntries(chosen) };
}

import { InlineError, messageOf } from '../error.js';
import { limitError } from '../limits.js';
import type { Download, DownloadSettings } from '../platform.js';

/** The browser follows the redirects, and its own rules decide which hosts may be read. */
export function createDownload({ headers = {}, limits }: DownloadSettings): Download {
  return async ({ url, maxBytes, homeOrigin }) => {
    const own = Object.entries(headers).flatMap(([name, value]): Array<[string, string]> => {
      if (typeof value === 'string') return url.origin === homeOrigin ? [[name, value]] : [];
      return URL.canParse(name) && new URL(name).origin === url.origin ? Object.entries(value) : [];
    });
    const signal = AbortSignal.timeout(Math.min(limits.requestTime, 2 ** 31 - 1));
    try {
      // A page cannot see where a redirect leads, so a request with the user's headers takes none.
      const response = await fetch(url, { headers: own, signal, redirect: own.length ? 'error' : 'follow' });
      if (!response.ok) {
        const code = response.status === 404 ? 'NOT_FOUND' : 'REMOTE_FAILED';
        throw new InlineError(code, `the server answered ${response.status}`);
      }
      const bytes = new Uint8Array(await response.arrayBuffer());
      if (bytes.length > maxBytes) return { oversize: bytes.length };
      const contentType = response.headers.get('content-type') ?? undefined;
      // The browser has a cache of its own.
      return { url: new URL(response.url || url), bytes, contentType, cacheControl: 'no-store' };
    } catch (cause) {
      if (cause instanceof InlineError) throw cause;
      if (signal.aborted) throw limitError('requestTime', limits, 'the request');
      throw new InlineError('REMOTE_FAILED', `the request failed: ${messageOf(cause)}`, {
        cause,
        hint: 'Check that the server allows this origin to read it (CORS)',
      });
    }
  };
}

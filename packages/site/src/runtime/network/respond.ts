import { withoutHash } from '../archive/names.js';
import type { Site } from '../archive/site.js';

export interface Answer {
  status: number;
  statusText: string;
  url: string;
  headers: Record<string, string>;
  body: Uint8Array<ArrayBuffer>;
}

/** What a static server sends. Nothing for a method other than GET or HEAD, which fails as it would offline. */
export function respond(site: Site, wanted: URL, method: string, range?: string | null): Answer | undefined {
  if (!/^(?:get|head)$/i.test(method)) return undefined;
  const found = site.find(wanted);
  const url = withoutHash(found?.url ?? wanted);
  const answer = (status: number, statusText: string, body: Answer['body'], more = {}): Answer => ({
    status,
    statusText,
    url,
    headers: {
      'accept-ranges': 'bytes',
      'content-length': String(body.length),
      'content-type': found?.file.type ?? 'text/plain',
      ...more,
    },
    body: /head/i.test(method) ? new Uint8Array() : body,
  });
  if (!found) return answer(404, 'Not Found', new TextEncoder().encode('Not found'));

  // https://www.rfc-editor.org/rfc/rfc9110#name-byte-ranges
  const bytes = found.file.bytes();
  const size = bytes.length;
  const [, first, last] = /^bytes=(\d*)-(\d*)$/.exec(range ?? '') ?? [];
  if (!first && !last) return answer(200, 'OK', bytes);
  const start = first ? Number(first) : Math.max(0, size - Number(last));
  const end = first && last ? Math.min(size, Number(last) + 1) : size;
  return start < end
    ? answer(206, 'Partial Content', bytes.subarray(start, end), {
        'content-range': `bytes ${start}-${end - 1}/${size}`,
      })
    : answer(416, 'Range Not Satisfiable', new Uint8Array(), { 'content-range': `bytes */${size}` });
}

import { inlineAssets } from 'inlinery';
import { afterEach, beforeEach, vi } from 'vitest';
import { png } from '../support/site.js';

// Whatever proxy this machine has must not see the tests' requests.
beforeEach(() => {
  for (const name of ['http_proxy', 'https_proxy', 'no_proxy']) {
    vi.stubEnv(name, '');
    vi.stubEnv(name.toUpperCase(), '');
  }
});
afterEach(() => vi.unstubAllEnvs());

export const image = png();
export const inlinedImage = `<img src="data:image/png;base64,${image.toString('base64')}">`;

/** A route that gives one fixed answer. */
export const answer = (status, headers, body) => (_request, response) =>
  response.writeHead(status, headers).end(body);

export const redirectTo = (location) => answer(302, { location });

/** Inlines one image, with its own host allowed. */
export function inlineImage(url, options) {
  return inlineAssets(`<img src="${url}">`, { remote: [new URL(url).host], ...options });
}

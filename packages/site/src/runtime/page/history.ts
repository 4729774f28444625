import { withoutHash } from '../archive/names.js';
import { wrapMethod, wrapProperty } from '../wrap/wrap.js';
import type { Page } from './page.js';

const { replaceState } = globalThis.History?.prototype ?? {};

/** Sets the fragment that the frame really has, without scrolling. */
export function setRealFragment(hash: string): void {
  replaceState.call(history, null, '', withoutHash(location) + hash);
}

/** The entries are those of the packed file. `back()` and `go()` move through them as they are. */
export function interceptHistory(page: Page): void {
  const { prototype } = History;
  for (const name of ['pushState', 'replaceState']) {
    wrapMethod(prototype, name, ([state, , given]) => {
      const url =
        given === undefined || given === null || given === ''
          ? page.url
          : URL.parse(String(given), page.baseUrl);
      if (url?.origin !== page.url.origin) {
        throw new DOMException(`A history entry cannot have the URL ${String(given)}`, 'SecurityError');
      }
      page.record(url, structuredClone(state), name === 'replaceState');
    });
  }
  wrapProperty(prototype, 'state', { get: () => page.state });
  wrapMethod(prototype, 'go', ([delta], proceed) =>
    Number(delta) ? proceed() : page.load({ url: page.url, state: page.state }, true),
  );
}

/** The real ones are about the frame's real URL. The page fires its own. */
export function hideRealEvent(event: Event): void {
  if (event.isTrusted) event.stopImmediatePropagation();
}

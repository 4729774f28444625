import { withoutHash } from '../archive/names.js';
import { BLANK } from '../dom/attribute-value.js';
import type { Page, Visit } from './page.js';

/** Fills a page's frames and objects. Each loads a blank document, into which the site's is then written. */
export class Frames {
  readonly #page: Page;
  readonly #seen = new WeakSet<Document>();
  /** Where a link or script has sent a frame, which is not in its attributes. */
  readonly #visits = new WeakMap<Element, Visit | undefined>();

  constructor(page: Page) {
    this.#page = page;
  }

  /** Without a visit, the frame shows what its attributes name. */
  navigate(frame: Element, visit = this.#visitOf(frame)): void {
    const { attributes, host } = this.#page;
    this.#visits.set(frame, visit);
    later(() => {
      const { parentNode, nextSibling } = frame;
      if (!parentNode || this.#visits.get(frame) !== visit) return;
      const window = windowOf(frame);
      const child = window && documentOf(window) && host.pageIn(window, this.#page);
      if (visit && child && child.url.href === BLANK && this.#seen.has(window.document)) {
        this.#visits.delete(frame);
        return child.show(visit);
      }
      // From disk, Chromium gives a blank document the page's origin only when it is the frame's first.
      frame.remove();
      const name = sourceNameOf(frame);
      if (attributes.real(frame, name)) attributes.setReal(frame, name, BLANK);
      parentNode.insertBefore(frame, nextSibling);
    });
  }

  /** A frame with a `javascript:` URL fires no `load` event. */
  discover(value: unknown): void {
    for (let index = 0; window[index]; index++) {
      if (window[index] === value && documentOf(window[index])) {
        this.#page.host.pageIn(window[index], this.#page);
      }
    }
  }

  /** Hears of every `load` before the page's own listeners do. */
  readonly onLoad = (event: Event): void => {
    const frame = event.target as Element;
    const window = /^(?:i?frame|object|embed)$/.test(frame.localName) ? windowOf(frame) : undefined;
    const blank = window && documentOf(window);
    if (!blank || this.#seen.has(blank) || !window.location.href.startsWith('about:')) return;
    this.#seen.add(blank);
    const visit = this.#visits.get(frame) ?? this.#visitOf(frame);
    this.#visits.delete(frame);
    const isSandboxed =
      !visit && /^(?![^]*allow-scripts)/.test(frame.getAttribute('sandbox') ?? 'allow-scripts');
    if (isSandboxed) return;
    const child = this.#page.host.pageIn(window, this.#page);
    child.listen();
    if (!visit) return;

    event.stopImmediatePropagation();
    // A document that is opened during its frame's load event gets none of its own.
    later(() => documentOf(window) === blank && child.show(visit));
  };

  #visitOf(frame: Element): Visit | undefined {
    const { attributes, baseUrl, url: referrer } = this.#page;
    const html = attributes.replaced(frame, 'srcdoc');
    if (html && !attributes.real(frame, 'srcdoc')) {
      return { url: new URL('about:srcdoc'), html: `<!doctype html>${html}` };
    }
    const name = sourceNameOf(frame);
    const source = attributes.replaced(frame, name);
    if (!source || !this.#page.site.owns(new URL(source, baseUrl))) return undefined;
    if (/^(?:data|blob):/.test(attributes.real(frame, name) ?? '')) return undefined;
    const url = new URL(source, baseUrl);
    // As in a browser, a page does not show itself without end.
    for (let outer = this.#page.parent; outer; outer = outer.parent) {
      if (withoutHash(outer.url) === withoutHash(url)) return undefined;
    }
    return { url, referrer: referrer.href };
  }
}

function sourceNameOf({ localName }: Element): string {
  return localName === 'object' ? 'data' : 'src';
}

/** Runs in a later task. Unlike a timer, an image holds back the page's load event until then. */
function later(action: () => unknown): void {
  Object.assign(new Image(), { onerror: action, src: 'data:,' });
}

/** An `<embed>` has no `contentWindow`. */
export function windowOf(frame: Element): Window | undefined {
  const all: Window[] = [];
  // A script may have replaced `window.length` with a variable of its own.
  while (window[all.length]) all.push(window[all.length]);
  return (
    (frame as HTMLIFrameElement).contentWindow ??
    all.find((other) => documentOf(other) && other.frameElement === frame)
  );
}

/** Nothing, for a window of another origin. */
export function documentOf(window: Window): Document | undefined {
  try {
    return window.document;
  } catch {
    return undefined;
  }
}

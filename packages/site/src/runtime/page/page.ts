import { withoutHash } from '../archive/names.js';
import { percentDecoded } from '@inlinery/core';
import type { Site } from '../archive/site.js';
import { Attributes } from '../dom/attributes.js';
import type { Substitutes } from '../network/script-hooks.js';
import type { Realm } from '../urls/realm.js';
import { Resources } from '../urls/resources.js';
import { download, isViewable } from './downloads.js';
import { Frames } from './frames.js';

/** What is to be shown in a frame. */
export interface Visit {
  url: URL;
  /** The document's URL, where a script has since changed the address. */
  documentUrl?: URL;
  /** Markup to show in place of the file. */
  html?: string;
  state?: unknown;
  referrer?: string;
}

/** What a page needs of the packed file round it. */
export interface Host {
  readonly site: Site;
  readonly runtime: string;
  readonly substitutes: Substitutes;
  readonly cookies: Map<string, string>;
  /** The page in a window, which gets a copy of this script if it has none. */
  pageIn(window: Window, parent: Page): Page;
  /** Shows another page. */
  navigate(visit: Visit, replaces: boolean): void;
  /** Shows another document in a frame of the page, with an entry in the history. */
  navigateFrame(owner: Page, frame: Element, visit: Visit, replaces: boolean): void;
  /** Notes a change of address within the page. */
  record(url: URL, state: unknown, replaces: boolean): void;
  /** The packed file's URL that opens one of the site's. */
  addressOf(url: URL): string;
}

/** A document of the site, with the address that it believes it has. */
export class Page implements Realm {
  readonly host: Host;
  readonly site: Site;
  readonly runtime: string;
  readonly parent: Page | undefined;
  readonly window = window;
  readonly frameElement = frameElement;
  readonly resources: Resources;
  readonly frames = new Frames(this);
  readonly attributes: Attributes = new Attributes(this, (frame) => this.frames.navigate(frame));
  url = new URL('about:blank');
  state: unknown = null;
  referrer = '';
  /** Set by `installPage`, which knows the documents. */
  show!: (visit: Visit) => void;
  /** Adds the page's listeners, which `document.open()` removes. */
  listen!: () => void;

  constructor(host: Host, parent: Page | undefined) {
    this.host = host;
    this.site = host.site;
    this.runtime = host.runtime;
    this.parent = parent;
    this.resources = new Resources(host.site);
  }

  get top(): Page {
    return (this.frameElement && this.parent?.top) ?? this;
  }

  get baseUrl(): string {
    for (const base of document.getElementsByTagName('base')) {
      const href = this.attributes.real(base, 'href');
      if (href && URL.canParse(href)) return href;
    }
    return this.url.protocol === 'about:' && this.parent ? this.parent.baseUrl : this.url.href;
  }

  /** A blank document takes the URL of the page that writes it: https://html.spec.whatwg.org/#document-open-steps */
  reopen(): void {
    if (this.parent && this.url.href === 'about:blank') this.url = new URL(withoutHash(this.parent.url));
    this.listen();
  }

  /** https://html.spec.whatwg.org/#navigate */
  navigate(url: URL, replaces = false, html?: string): void {
    const { site, parent, frameElement } = this;
    const found = html ? undefined : site.find(url);
    if (!html && url.href.includes('#') && withoutHash(url) === withoutHash(this.url)) {
      const old = this.url;
      this.record(url, null, replaces || url.href === old.href);
      this.scrollToFragment();
      this.announce(old);
    } else if (url.protocol === 'javascript:') {
      location.href = `javascript:${encodeURIComponent(this.resources.code(percentDecoded(url.href.slice(11))))}`;
    } else if (!site.owns(url)) {
      // Most sites refuse to be shown in a frame.
      const real = parent ? location : (frameElement?.ownerDocument.location as Location);
      real[replaces || parent ? 'replace' : 'assign'](url);
    } else if (found && !isViewable(found.file.type)) {
      download(this, url);
    } else {
      this.load(
        { url, html, referrer: withoutHash(this.url) },
        replaces || (!html && url.href === this.url.href),
      );
    }
  }

  load(visit: Visit, replaces: boolean): void {
    const { parent, frameElement, host } = this;
    if (!parent) {
      host.navigate(visit, replaces);
    } else if (frameElement) {
      host.navigateFrame(parent, frameElement, visit, replaces || this.url.protocol === 'about:');
    }
    // A window that a page opened.
    else {
      location.href = host.addressOf(visit.url);
    }
  }

  record(url: URL, state: unknown, replaces: boolean): void {
    if (!this.parent) this.host.record(url, state, replaces);
    this.url = url;
    this.state = state;
  }

  /** The frame's real URL takes the fragment, so scrolling, `:target` and the focus are the browser's own. */
  scrollToFragment(): void {
    location.replace(withoutHash(location) + (this.url.hash || '#'));
  }

  /** Fires the events of a move to another history entry of this document. */
  announce(old: URL): void {
    const change = { oldURL: old.href, newURL: this.url.href };
    if (old.hash !== this.url.hash) {
      setTimeout(() => dispatchEvent(new HashChangeEvent('hashchange', change)));
    }
    dispatchEvent(new PopStateEvent('popstate', { state: this.state }));
  }
}

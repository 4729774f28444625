import { withoutHash } from '../archive/names.js';
import type { Site } from '../archive/site.js';
import type { Substitutes } from '../network/script-hooks.js';
import type { Host, Page, Visit } from '../page/page.js';
import { HOOKS } from '../scripts/hooks.js';
import { FrameHistory } from './frame-history.js';
import { followHead } from './head.js';
import { preparePrinting } from './print.js';

/** What a fresh copy of the script offers, until its window is put to use. */
export interface Entries {
  startTab(readBlock: (block: number) => string, runtime: string): void;
  installPage(host: Host, parent: Page | undefined): Page;
}

/** The state of one entry in the packed file's history. */
interface Entry {
  key: number;
  /** The same for all the entries that one document made. */
  documentKey: number;
  documentUrl: string;
  state: unknown;
  scroll?: ScrollToOptions;
}

/** The packed file's own document. It shows each page in a new frame, and keeps its address in the hash. */
export class Tab implements Host {
  readonly site: Site;
  readonly runtime: string;
  readonly substitutes: Substitutes = { values: new WeakMap(), owners: new WeakMap() };
  readonly cookies = new Map<string, string>();
  /** By the window's `Object`, which is new whenever its globals are. */
  readonly #pages = new WeakMap<object, Page>();
  /** An entry that was left with Back can no longer be written to. */
  readonly #scrolls = new Map<number, ScrollToOptions>();
  #frames = new FrameHistory();
  #page: Page | undefined;
  #entry!: Entry;
  #timer: number | undefined;

  constructor(site: Site, runtime: string) {
    this.site = site;
    this.runtime = runtime;
  }

  start(): void {
    history.scrollRestoration = 'manual';
    addEventListener('popstate', () => this.#traverse());
    addEventListener('beforeunload', () => this.#leave());
    addEventListener('focus', () => this.#page?.window.focus());
    preparePrinting(() => this.#page);
    this.#traverse();
  }

  pageIn(window: Window, parent?: Page): Page {
    const globals = window as unknown as typeof globalThis & Record<typeof HOOKS, Entries>;
    let page = this.#pages.get(globals.Object);
    if (!page) {
      globals.eval(this.runtime);
      this.#pages.set(globals.Object, (page = globals[HOOKS].installPage(this, parent)));
    }
    return page;
  }

  addressOf({ pathname, search, hash }: URL): string {
    return `${withoutHash(location)}#${pathname}${search}${hash}`;
  }

  navigate(visit: Visit, replaces: boolean): void {
    // As in a browser, the page's script runs to its end, and the last navigation wins.
    clearTimeout(this.#timer);
    document.documentElement.ariaBusy = 'true';
    this.#timer = window.setTimeout(() => {
      const isUnsaved =
        this.#page?.window.dispatchEvent(new Event('beforeunload', { cancelable: true })) === false;
      if (
        isUnsaved &&
        navigator.userActivation.hasBeenActive &&
        !confirm('Leave this page? Changes may be lost.')
      ) {
        document.documentElement.ariaBusy = null;
        return;
      }
      const url = (visit.html ? undefined : this.site.find(visit.url)?.url) ?? visit.url;
      const isReload = 'state' in visit;
      this.#leave();
      if (!isReload) {
        this.#write(url, entryOf(visit.html ? url : this.site.documentFor(url, false)), replaces);
      }
      this.#show({ ...visit, url, documentUrl: this.#documentFor(url) });
    });
  }

  record(url: URL, state: unknown, replaces: boolean): void {
    const key = replaces ? this.#entry.key : Math.random();
    if (!replaces) this.#leave();
    this.#frames.copy(this.#entry.key, key);
    this.#write(url, { ...this.#entry, key, state, scroll: undefined }, replaces);
  }

  navigateFrame(owner: Page, frame: Element, visit: Visit, replaces: boolean): void {
    if (!replaces && owner.top === this.#page) this.record(owner.top.url, owner.top.state, false);
    this.#frames.note(this.#entry.key, frame, owner, visit);
    owner.frames.navigate(frame, visit);
  }

  #write(url: URL, entry: Entry, replaces: boolean): void {
    history[replaces ? 'replaceState' : 'pushState'](entry, '', this.addressOf(url));
    this.#entry = entry;
  }

  /** Notes where the reader was. */
  #leave(): void {
    const window = this.#page?.window;
    if (!window || window.history.scrollRestoration === 'manual') return;
    const scroll = { left: window.scrollX, top: window.scrollY, behavior: 'instant' } as const;
    const { key } = this.#entry;
    this.#scrolls.set(key, scroll);
    if ((history.state as Entry | null)?.key === key) history.replaceState({ ...this.#entry, scroll }, '');
  }

  get #scroll(): ScrollToOptions | undefined {
    return this.#scrolls.get(this.#entry.key) ?? this.#entry.scroll;
  }

  /** Shows what the hash names: at the start, after Back and Forward, and when the reader edits it. */
  #traverse(): void {
    const { hash } = location;
    const url = new URL(
      hash.startsWith('#/') ? this.site.base.origin + hash.slice(1) : this.site.index.entry + hash,
    );
    const page = this.#page;
    const left = this.#entry;
    const stored = history.state as Entry | null;
    clearTimeout(this.#timer);
    if (page) this.#leave();
    const isFragment = !stored && !!page && withoutHash(page.url) === withoutHash(url);
    this.#entry =
      stored ??
      (isFragment
        ? { ...left, key: Math.random(), state: null, scroll: undefined }
        : entryOf(this.site.documentFor(url, true)));
    if (!stored) history.replaceState(this.#entry, '');
    const { documentKey, state } = this.#entry;
    if (!page || documentKey !== left.documentKey) {
      return this.#show({ url, state, documentUrl: this.#documentFor(url) });
    }

    if (isFragment) this.#frames.copy(left.key, this.#entry.key);
    if (this.#frames.traverse(left.key, this.#entry.key) && url.href === page.url.href) return;
    const { window, url: old } = page;
    const here = { left: window.scrollX, top: window.scrollY, behavior: 'instant' } as const;
    Object.assign(page, { url, state: window.structuredClone(state) });
    if (old.hash !== url.hash) page.scrollToFragment();
    const scroll = this.#scroll ?? (stored ? here : undefined);
    if (scroll) window.scrollTo(scroll);
    page.announce(old);
    // The page's router may only now have rendered what there is to scroll.
    if (this.#scroll) window.requestAnimationFrame(() => window.scrollTo(this.#scroll));
  }

  /** An address that only a script's router knows is shown by the document that made it. */
  #documentFor(url: URL): URL | undefined {
    const maker = new URL(this.#entry.documentUrl);
    return !this.site.find(url) && this.site.find(maker) ? maker : undefined;
  }

  #show(visit: Visit): void {
    const { documentElement, body } = document;
    documentElement.ariaBusy = 'true';
    const frame = document.createElement('iframe');
    frame.dataset.inlineryPage = '';
    frame.allowFullscreen = true;
    body.replaceChildren(frame);
    this.#frames = new FrameHistory();
    const window = frame.contentWindow as Window;
    const page = (this.#page = this.pageIn(window));
    const scroll = this.#scroll;
    const restore = (): unknown =>
      scroll && window.history.scrollRestoration !== 'manual' && window.scrollTo(scroll);
    frame.addEventListener('load', () => {
      restore();
      documentElement.ariaBusy = null;
    });
    if (self === top) window.focus();
    page.show(visit);
    followHead(page, frame);
  }
}

function entryOf(url: URL): Entry {
  return { key: Math.random(), documentKey: Math.random(), documentUrl: url.href, state: null };
}

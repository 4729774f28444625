import { percentDecoded } from '@inlinery/core';
import { Archive } from './archive.js';
import { type ArchiveIndex, DEFAULT_ORIGIN } from './format.js';
import { namesFor, withoutHash } from './names.js';
import { SiteFile } from './site-file.js';

/** A file, and its URL after any redirect. */
export interface Found {
  file: SiteFile;
  url: URL;
}

/** Answers requests as a static web server would. */
export class Site {
  readonly index: ArchiveIndex;
  readonly base: URL;
  readonly #files = new Map<string, { file: SiteFile; location?: string }>();
  readonly #readBlock: (block: number) => string;
  #blocks: Blob[] | undefined;

  /** A worker has its blocks as blobs already. */
  constructor(readBlock: (block: number) => string, blocks?: Blob[]) {
    const archive = new Archive(readBlock);
    this.index = archive.index;
    this.base = new URL(this.index.base);
    this.#readBlock = readBlock;
    this.#blocks = blocks;
    const edits = new Map(this.index.edits);
    for (const [name, type, block, start, size, location] of this.index.files) {
      const file = new SiteFile(
        this.index.types[type],
        () => archive.read(block, start, size),
        edits.get(name),
      );
      this.#files.set(name, { file, location });
    }
  }

  /** The archive in a form that a worker can be sent, and can read without waiting. */
  get blocks(): Blob[] {
    return (this.#blocks ??= [0, ...this.index.sizes].map((_, block) => new Blob([this.#readBlock(block)])));
  }

  get stylesheets(): Found[] {
    return [...this.#files]
      .filter(([, { file }]) => file.type.startsWith('text/css'))
      .map(([name, { file }]) => ({ file, url: new URL(name, this.base) }));
  }

  /** Whether the answer comes from here, be it a 404. */
  owns(url: URL): boolean {
    return url.href.startsWith(`${DEFAULT_ORIGIN}/`) || this.#holds(url) || !!this.find(url);
  }

  find(wanted: URL): Found | undefined {
    const url = new URL(wanted);
    if (!this.#holds(url)) {
      const remote = /^https?:/.test(url.href) ? this.#files.get(withoutHash(url)) : undefined;
      return (
        remote && { file: remote.file, url: remote.location ? new URL(remote.location + url.hash) : url }
      );
    }
    const path = percentDecoded(url.pathname.slice(this.base.pathname.length));
    for (const name of namesFor(path)) {
      const file = this.#files.get(name)?.file;
      if (!file) continue;
      const isFolder = /(?:^|\/)index\.html?$/.test(name) && !/(?:^|\/)(?:index(?:\.html?)?)?$/.test(path);
      if (isFolder || url.pathname.length < this.base.pathname.length) url.pathname += '/';
      return { file, url };
    }
    return undefined;
  }

  /**
   * The entry, for a route of a single-page app; else the URL itself. Where there are other pages, a link to a missing
   * one is a mistake, but a bookmark can only have come from a router.
   */
  documentFor(url: URL, isBookmark: boolean): URL {
    if (this.find(url) || /\.[a-z]\w{0,4}$/i.test(url.pathname)) return url;
    const pages = this.index.files.filter(([name]) => /(?<!^(?:200|404))\.html?$/.test(name));
    const isRoute = pages.length === 1 || (isBookmark && !this.find(new URL('404.html', this.base)));
    return isRoute ? new URL(this.index.entry) : url;
  }

  #holds({ origin, pathname, protocol }: URL): boolean {
    return (
      protocol !== 'blob:' && origin === this.base.origin && `${pathname}/`.startsWith(this.base.pathname)
    );
  }
}

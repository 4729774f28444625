import path from 'node:path';
import { checkIntegrity, each, isSelfContained, type Resolver, type Source, type Task } from '@inlinery/core';
import { statsOf } from '@inlinery/core/node';
import { type Language, type Mention, scanReferences } from '@inlinery/references';
import { baseFor } from './infer-base.js';
import type { PackedFile } from './read-folder.js';
import { type ServedSite, textOf } from './served-site.js';

interface Request {
  mention: Mention;
  /** The referrer where it really is, for the report and for what it may load. */
  referrer: Source;
}

interface Folder {
  path: string;
  /** All that was offered to the filters. What they left out is in the report already. */
  listed: Set<string>;
}

const LANGUAGES = new Map<string, Language>([
  ['text/html', 'html'],
  ['text/css', 'css'],
]);

/** Goes through what the pages and stylesheets load: reports what is missing, and downloads from other hosts. */
export class ReferenceFollower {
  /** By URL. */
  readonly downloads = new Map<string, PackedFile>();
  /** Those with something to report. */
  readonly sources = new Set<Source>();
  readonly #site: ServedSite;
  readonly #folder: Folder;
  readonly #resolver: Resolver;
  readonly #seen = new Set<string>();
  #requests: Request[] = [];

  constructor(site: ServedSite, folder: Folder, resolver: Resolver) {
    this.#site = site;
    this.#folder = folder;
    this.#resolver = resolver;
  }

  *follow(): Task<void> {
    for (const file of this.#site.files) {
      const language = LANGUAGES.get(file.asset.type);
      if (language) this.#scan(file, language);
    }
    // A level at a time, so that the order never depends on timing.
    while (this.#requests.length) {
      const level = this.#requests;
      this.#requests = [];
      const loaded = yield* each(level, (request) => this.#download(request));
      for (const take of loaded) take?.();
    }
  }

  #scan({ name, asset }: PackedFile, language: Language, by?: Mention): void {
    const text = textOf(asset);
    const referrer = this.#resolver.open({ from: asset.location, text, verb: 'pack' });
    for (const mention of this.#site.scan(name, text, language, { realm: by?.realm }).mentions) {
      if (this.#check({ mention, referrer })) this.sources.add(referrer);
    }
  }

  /** Returns whether there may be something to report. */
  #check(request: Request): boolean {
    const { mention } = request;
    const isLoad = mention.use !== 'link' && !mention.optional && !isSelfContained(mention.url);
    const url = isLoad ? mention.source.urlOf(mention.url) : undefined;
    if (!url || !/^https?:/.test(url.href)) return false;
    url.hash = '';
    const key = `${mention.use === 'module'} ${url.href}`;
    if (this.#seen.has(key)) return false;
    this.#seen.add(key);

    const file = this.#site.fileAt(url);
    if (!this.#site.owns(url)) {
      this.#requests.push({ ...request, mention: { ...mention, url: url.href } });
    } else if (!file && !mention.variable && mention.kind !== 'other') {
      this.#reportMissing(request, url);
    } else if (file && mention.use === 'module' && this.#resolver.options.remote) {
      this.#scan(file, 'module', mention);
    }
    return !file;
  }

  #reportMissing({ mention: { url: reference, offset }, referrer }: Request, url: URL): void {
    const name = this.#site.pathOf(url);
    if (name !== undefined && this.#folder.listed.has(name)) return;
    const isLeftOut = name !== undefined && statsOf(path.join(this.#folder.path, name))?.isFile();
    const base = baseFor(url, this.#site);
    const [reason, hint] = isLeftOut
      ? [
          'hidden files, node_modules and linked folders are left out',
          'Copy the file to another place in the folder',
        ]
      : [
          'the folder has no such file',
          base && reference.startsWith('/')
            ? `If the site was built for ${base}, give --base ${base}`
            : undefined,
        ];
    referrer.fail('NOT_FOUND', `Cannot pack "${reference}": ${reason}`, { reference, offset, hint });
  }

  /** Returns the step that takes the file in. */
  *#download({ mention, referrer }: Request): Task<(() => void) | undefined> {
    const { url, kind, offset, integrity, use, realm } = mention;
    const resolution = yield* referrer.load({ url, kind, offset });
    if (!resolution) return void this.#suggestBase(mention, referrer);
    const { asset } = resolution;
    try {
      if (integrity) yield* checkIntegrity(asset, integrity);
    } catch (error) {
      return void resolution.fail(error);
    }
    return () => {
      if (!this.downloads.has(url)) this.downloads.set(url, { name: url, asset });
      const language = use === 'module' ? use : LANGUAGES.get(kind === 'style' ? 'text/css' : asset.type);
      if (!language) return;
      const text = textOf(asset);
      const source = resolution.enter(text);
      for (const inner of scanReferences(text, language, source.unreported(), { realm }).mentions) {
        this.#check({ mention: inner, referrer: source });
      }
    };
  }

  /** Some generators write the site's own host into every URL. */
  #suggestBase({ url, kind, offset }: Mention, referrer: Source): void {
    const address = new URL(url);
    const base = kind === 'style' ? baseFor(address, this.#site) : undefined;
    if (!base || base.split('/').length > 3 || this.#seen.has(address.origin)) return;
    this.#seen.add(address.origin);
    referrer.warn(
      'INEXACT',
      `"${url}" is loaded from the network, though the folder has a file of that name`,
      {
        offset,
        hint: `If that is the site's own address, give --base ${address.origin}${base}`,
      },
    );
  }
}

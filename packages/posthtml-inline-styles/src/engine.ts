import {
  BoundedCache,
  type DocumentInfo,
  hasScheme,
  InlineError,
  type Report,
  Resolver,
  type Source,
  type Task,
} from '@inlinery/core';
import { type Content, parser, render } from '@inlinery/html';
import { Cascade } from './cascade/cascade.js';
import { Resolution } from './cascade/resolution.js';
import { excerpt } from './css/declarations.js';
import { parseSheet } from './css/parse-sheet.js';
import type { Sheet } from './css/sheet.js';
import { Document } from './document/document.js';
import { explain, type Explanation } from './explain.js';
import { ownOptionRules, type StyleOptions } from './options.js';
import { webBaseOf } from './output/urls.js';
import { type Job, write } from './output/write.js';
import { parseSelectors } from './selectors/parse.js';
import { type Compound, countsOf, type Selector } from './selectors/selector.js';
import { type Settings, settingsOf } from './settings.js';
import { type Host, type LoadedSheet, type MailInfo, SheetLoader } from './sheets/load.js';
import { warnOfTemplates } from './template-warnings.js';
import { sheetsOf, warnOfBrokenCss, warnOfInexactResults, warnOfSize } from './warnings.js';

export type { ExplainedDeclaration, Explanation } from './explain.js';
export type { StyleOptions, UrlKind } from './options.js';
export type { MailInfo } from './sheets/load.js';

export interface Inlined extends Report {
  code: string;
}

/** Roughly in bytes, for sheets and again for cascades. */
const CACHE_BUDGET = 48 * 2 ** 20;
const BYTES_PER_CHARACTER = 24;
const BYTES_PER_ENTRY = 16_384;
/** How many small objects the cascades may remember of the styles that they have met, in all. */
const MOST_REMEMBERED = 200_000;

/** The plugin without PostHTML, for hosts that do their own reporting. It keeps compiled sheets between documents. */
export class StyleInliner {
  readonly resolver: Resolver;
  readonly #settings: Settings;
  readonly #extraCssTarget: Compound[] | undefined;
  /** By their text: one cache for standards mode, one for quirks mode. */
  readonly #sheets = [new BoundedCache<Sheet>(CACHE_BUDGET), new BoundedCache<Sheet>(CACHE_BUDGET)];

  #sheetCount = 0;
  #cascades = new BoundedCache<Cascade>(CACHE_BUDGET);
  #remembered = 0;

  constructor(options: StyleOptions = {}) {
    this.resolver = new Resolver(options, ownOptionRules);
    this.#settings = settingsOf(options, this.resolver.limits);
    const { insertPreservedExtraCss: target } = this.#settings;
    this.#extraCssTarget = typeof target === 'string' ? subjectsOf(target, this.#settings, false) : undefined;
  }

  *inlineHtml(html: string, { from, sync, charset }: MailInfo = {}): Task<Inlined> {
    const tree = parser(html, this.#settings);
    return this.#inline(yield* this.#prepare(tree, { from, sync, charset, text: html }));
  }

  /** Changes the tree in place. */
  *inlineTree(tree: Content, info: DocumentInfo = {}): Task<Report> {
    const { assets, warnings, dependencies } = this.#inline(yield* this.#prepare(tree, info));
    return { assets, warnings, dependencies };
  }

  *explain(html: string, selector: string): Task<Explanation[]> {
    const job = yield* this.#prepare(parser(html, this.#settings), { text: html });
    return explain(job, subjectsOf(selector, this.#settings, job.document.quirks));
  }

  *#prepare(tree: Content, info: MailInfo): Task<Job> {
    const settings = this.#settings;
    const document = new Document(tree, settings);
    const source = this.#open(info, document);
    // A cached sheet is a slice of its document, and keeps all of that alive.
    const weight = BYTES_PER_ENTRY + (info.text?.length ?? 0);
    const compile = (css: string): Sheet => this.#compile(css, document.quirks, weight);
    const hosts = yield* new SheetLoader(source, settings, compile, info).load(document);
    const cascade = this.#cascadeOf(hosts, document, weight);
    cascade.prepareFor(document.elements);
    return { document, text: info.text, source, settings, hosts, cascade };
  }

  #inline(job: Job): Inlined {
    const { document, source, settings, hosts, cascade } = job;
    const resolution = settings.gatherOnly ? undefined : new Resolution(document, cascade, settings);
    if (resolution && document.templated.length > 0) warnOfTemplates(job, resolution);
    const keptCss = write(job, resolution, this.#extraCssTarget);
    const code = render(document.tree, settings);
    if (resolution) {
      this.#remembered += resolution.remembered;
      warnOfBrokenCss(hosts, resolution);
      warnOfInexactResults(hosts, cascade, resolution, source);
      warnOfSize(code, keptCss, source);
    }
    const { assets, warnings, dependencies } = source.report();
    return { code, assets, warnings, dependencies };
  }

  /** Where relative sheets are looked for: beside the document if it has a place, else under the `url` option. */
  #open(info: DocumentInfo, document: Document): Source {
    const { url } = this.#settings;
    const { from = info.from, cwd } = this.resolver.options;
    const webBase = webBaseOf(this.#settings);
    const folder = typeof url !== 'function' && url !== '' && !webBase && !cwd ? String(url) : undefined;
    const isFolder = folder !== undefined && (!hasScheme(folder) || /^(?:file|[a-z]):/i.test(folder));
    let source = this.resolver.open(isFolder && !from ? { ...info, folders: [folder] } : info);
    if (webBase && !from && !cwd) source = source.withBase(hasScheme(webBase) ? webBase : `https:${webBase}`);
    const href = document.base?.attribute('href');
    return href ? source.withBase(href) : source;
  }

  #compile(css: string, quirks: boolean, weight: number): Sheet {
    const cache = this.#sheets[Number(quirks)];
    let sheet = cache.get(css);
    if (!sheet) {
      const { codeBlocks, ignoredPseudos, limits } = this.#settings;
      sheet = parseSheet(css, { codeBlocks, ignoredPseudos, limits, quirks, id: this.#sheetCount++ });
      cache.set(css, sheet, weight + css.length * BYTES_PER_CHARACTER);
    }
    return sheet;
  }

  #cascadeOf(hosts: Host[], { quirks, isFragment }: Document, weight: number): Cascade {
    if (this.#remembered > MOST_REMEMBERED) {
      this.#cascades = new BoundedCache(CACHE_BUDGET);
      this.#remembered = 0;
    }
    const keyOf = (loaded: LoadedSheet | undefined): string =>
      loaded ? `${loaded.sheet.id}(${loaded.imports.map(keyOf).join()})` : '';
    let key = `${quirks} ${isFragment}`;
    for (const { loaded, role } of hosts) {
      key += ` ${keyOf(loaded)} ${role.inlines} ${role.keeps} ${role.isInComment} ${role.media.length}:${role.media}`;
    }
    let cascade = this.#cascades.get(key);
    if (!cascade) {
      cascade = new Cascade(hosts, this.#settings, { quirks, isFragment });
      const length = sheetsOf(hosts).reduce((sum, { sheet }) => sum + sheet.text.length, 0);
      this.#cascades.set(key, cascade, weight + length * BYTES_PER_CHARACTER);
    }
    return cascade;
  }
}

function selectorsOf(list: string, { limits }: Pick<Settings, 'limits'>, quirks: boolean): Selector[] {
  const selectors = parseSelectors(String(list), { limits, quirks, ignoredPseudos: new Set() });
  if (typeof selectors === 'string')
    throw new InlineError('SYNTAX', `${excerpt(String(list))} is not a valid selector`);
  return selectors;
}

function subjectsOf(list: string, settings: Settings, quirks: boolean): Compound[] {
  return selectorsOf(list, settings, quirks).map(({ subject }) => subject);
}

/** The counts of ids, classes and types. For a list, those of its most specific selector. */
export function specificity(selector: string): [ids: number, classes: number, types: number] {
  const selectors = selectorsOf(selector, new Resolver(), false);
  return countsOf(selectors.reduce((most, one) => Math.max(most, one.specificity), 0));
}

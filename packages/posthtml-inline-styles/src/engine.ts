import {
  type DocumentInfo,
  hasScheme,
  type Report,
  Resolver,
  type Result,
  type Source,
  type Task,
} from '@inlinery/core';
import { type Content, parser, render } from '@inlinery/html';
import { Styling } from './cascade/styling.js';
import type { Sheet } from './css/sheet.js';
import { Document } from './document/document.js';
import { explain, type Explanation } from './explain.js';
import type { Job } from './job.js';
import { ownOptionRules, type StyleOptions } from './options.js';
import { webBaseOf } from './output/urls.js';
import { write } from './output/write.js';
import { subjectsOf } from './selectors/given.js';
import type { Compound } from './selectors/selector.js';
import { type Settings, settingsOf } from './settings.js';
import { SheetCache } from './sheets/cache.js';
import { SheetLoader } from './sheets/load.js';
import { warnOfTemplates } from './template-warnings.js';
import { warnOfBrokenCss, warnOfInexactResults, warnOfSize } from './warnings.js';

export type { ExplainedDeclaration, Explanation } from './explain.js';
export type { StyleOptions } from './options.js';
export { specificity } from './selectors/given.js';

/** The plugin without PostHTML, for hosts that do their own reporting. It keeps compiled sheets between documents. */
export class StyleInliner {
  readonly resolver: Resolver;
  readonly #settings: Settings;
  readonly #extraCssTarget: Compound[] | undefined;
  readonly #cache: SheetCache;

  constructor(options: StyleOptions = {}) {
    this.resolver = new Resolver(options, ownOptionRules);
    this.#settings = settingsOf(options, this.resolver.limits);
    this.#cache = new SheetCache(this.#settings);
    const { insertPreservedExtraCss: target } = this.#settings;
    this.#extraCssTarget = typeof target === 'string' ? subjectsOf(target, this.#settings, false) : undefined;
  }

  *inlineHtml(html: string, { from, sync, charset }: DocumentInfo = {}): Task<Result> {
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

  *#prepare(tree: Content, info: DocumentInfo): Task<Job> {
    const settings = this.#settings;
    const document = new Document(tree, settings);
    const source = this.#open(info, document);
    const length = info.text?.length ?? 0;
    const compile = (css: string): Sheet => this.#cache.sheetOf(css, document.quirks, length);
    const hosts = yield* new SheetLoader(source, settings, compile, info).load(document);
    const cascade = this.#cache.cascadeOf(hosts, document, length);
    cascade.prepareFor(document);
    return { document, text: info.text, source, settings, hosts, cascade };
  }

  #inline(job: Job): Result {
    const { document, source, settings, hosts, cascade } = job;
    const styling = settings.gatherOnly ? undefined : new Styling(document, cascade, settings);
    if (styling && document.templated.length > 0) warnOfTemplates(job, styling);
    const keptCss = write(job, styling, this.#extraCssTarget);
    const code = render(document.tree, settings);
    if (styling) {
      this.#cache.noteGrowth(styling.remembered);
      warnOfBrokenCss(hosts, styling);
      warnOfInexactResults(hosts, cascade, styling, source);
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
}

import { type DocumentInfo, hasScheme, Resolver, type Source, type Task } from '@inlinery/core';
import { type Content, parser, render } from '@inlinery/html';
// @defer
import { attachmentRewriter } from './attachments/index.js';
import { DocumentStyles } from './cascade/document-styles.js';
// @defer
import { clientRewriter } from './clients/index.js';
import type { Stylesheet } from './css/stylesheet.js';
import { Document } from './document/document.js';
// @defer
import { explain, type Explanation } from './explain.js';
import type { Email } from './email.js';
import { warnOfRemovals, warnOfSize } from './warnings/gmail.js';
import { warnOfMisnesting } from './warnings/misnesting.js';
import { ownOptionRules, type StyleOptions } from './options.js';
import { type Derivation, derivationsOf } from './output/derived-attributes.js';
// @defer
import { urlRewriter } from './output/urls.js';
import { write } from './output/write.js';
import type { StyleResult } from './result.js';
import type { Rewriter } from './rewriter.js';
import { subjectsOf } from './selectors/given.js';
import type { Compound } from './selectors/selector.js';
import { type Settings, settingsOf, webBaseOf } from './settings.js';
import { StylesheetCache } from './cascade/cache.js';
import { StylesheetLoader } from './stylesheets/load.js';
// @defer
import { warnOfTemplates } from './warnings/templates.js';
import { warnOfBrokenCss, warnOfInexactResults } from './warnings/css.js';

export type { ExplainedDeclaration, Explanation } from './explain.js';
export { dataImageWarnings } from './warnings/gmail.js';
export type { StyleOptions } from './options.js';
export { specificity } from './selectors/given.js';

/** The plugin without PostHTML, for hosts that do their own reporting. It keeps compiled stylesheets between documents. */
export class StyleInliner {
  readonly resolver: Resolver;
  readonly #settings: Settings;
  readonly #extraCssTarget: Compound[] | undefined;
  readonly #derivations: Derivation[];
  readonly #cache: StylesheetCache;
  readonly #rewriters: Rewriter[] = [];

  constructor(options: StyleOptions = {}) {
    this.resolver = new Resolver(options, ownOptionRules);
    this.#settings = settingsOf(options, this.resolver.limits);
    this.#derivations = derivationsOf(this.#settings);
    if (this.#settings.clients) this.#rewriters.push(clientRewriter(this.#settings));
    if (this.#settings.attachImages) this.#rewriters.push(attachmentRewriter(this.#settings));
    if (this.#settings.url !== '') this.#rewriters.push(urlRewriter(this.#settings));
    this.#cache = new StylesheetCache(this.#settings, this.#rewriters);
    const { insertPreservedExtraCss: target } = this.#settings;
    this.#extraCssTarget = typeof target === 'string' ? subjectsOf(target, this.#settings, false) : undefined;
  }

  *inlineHtml(html: string, { from, sync, charset }: DocumentInfo = {}): Task<StyleResult> {
    const tree = parser(html, this.#settings);
    return yield* this.#inline(yield* this.#prepare(tree, { from, sync, charset, text: html }));
  }

  /** Changes the tree in place. */
  *inlineTree(tree: Content, info: DocumentInfo = {}): Task<Omit<StyleResult, 'code'>> {
    const { code, ...report } = yield* this.#inline({ ...(yield* this.#prepare(tree, info)), isTree: true });
    // Long lines are broken in the rendered text.
    if (this.#settings.clients && code !== render(tree, this.#settings)) {
      tree.splice(0, tree.length, ...parser(code, this.#settings));
    }
    return report;
  }

  *explain(html: string, selector: string): Task<Explanation[]> {
    const email = yield* this.#prepare(parser(html, this.#settings), { text: html });
    return explain(email, subjectsOf(selector, this.#settings, email.document.quirks));
  }

  *#prepare(tree: Content, info: DocumentInfo): Task<Email> {
    const settings = this.#settings;
    const document = Document.of(tree, settings);
    const source = this.#open(info, document);
    const length = info.text?.length ?? 0;
    const compile = (css: string): Stylesheet => this.#cache.sheetOf(css, document.quirks, length);
    const stylesheets = yield* new StylesheetLoader(source, settings, compile, info).load(document);
    const cascade = this.#cache.cascadeOf(stylesheets, document, length);
    cascade.prepareFor(document);
    return {
      document,
      text: info.text,
      source,
      settings,
      derivations: this.#derivations,
      stylesheets,
      cascade,
      rewriters: this.#rewriters,
    };
  }

  *#inline(email: Email): Task<StyleResult> {
    const { document, source, settings, stylesheets, cascade, rewriters } = email;
    const withOwnStyles = rewriters.some((rewriter) => rewriter.rewriteDeclarations);
    const styles = settings.gatherOnly
      ? undefined
      : new DocumentStyles(document, cascade, settings, withOwnStyles);
    if (styles && document.templated.length > 0) warnOfTemplates(email, styles);
    const preservedCss = yield* write(email, styles, this.#extraCssTarget);
    const result = { code: render(document.tree, settings) };
    for (const rewriter of rewriters) rewriter.rewriteResult?.(result, email);
    if (styles) {
      this.#cache.noteGrowth(styles.remembered);
      warnOfBrokenCss(stylesheets, styles);
      warnOfInexactResults(stylesheets, cascade, styles, source);
      warnOfMisnesting(email, styles);
      warnOfRemovals(document.tree, result.code, source);
      warnOfSize(result.code, preservedCss, source);
    }
    const { assets, warnings, dependencies } = source.report();
    // Spreading `result` and adding to it takes V8's slow path, which measured a hundredth of a small email's time.
    return Object.assign(result, { assets, warnings, dependencies });
  }

  /** Where relative stylesheets are looked for: beside the document if it has a place, else under the `url` option. */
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

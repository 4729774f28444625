import {
  declaredEncoding,
  type DocumentInfo,
  inlineCss,
  minify,
  type Report,
  Resolver,
  type Result,
  type Source,
  type Task,
} from '@inlinery/core';
import { type Content, parser, render } from '@inlinery/html';
import { type AssetOptions, ownOptionRules } from './options.js';
import { inlinePage } from './page/inline-page.js';
import { Page } from './page/page.js';
import { Transforms } from './transforms/merge.js';

export { type AssetOptions, ownOptionRules as assetRules } from './options.js';

/** The plugin without PostHTML, for hosts that do their own reporting. */
export class AssetInliner {
  readonly resolver: Resolver;
  readonly #options: AssetOptions;
  readonly #transforms: Transforms;

  constructor(options: AssetOptions = {}) {
    this.resolver = new Resolver(options, ownOptionRules);
    this.#options = options;
    this.#transforms = new Transforms(options.transforms);
  }

  /** Changes the tree in place. */
  *inlineTree(tree: Content, info: DocumentInfo = {}): Task<Report> {
    const source = this.resolver.open(info);
    const settings = { options: this.#options, transforms: this.#transforms };
    yield* inlinePage(new Page(tree, source, settings, { encoding: info.charset }));
    return this.#report(source);
  }

  *inlineHtml(html: string, info: DocumentInfo = {}): Task<Result> {
    const tree = parser(html);
    const report = yield* this.inlineTree(tree, { ...info, text: html });
    return { code: render(tree), ...report };
  }

  *inlineCss(css: string, info: DocumentInfo = {}): Task<Result> {
    const source = this.resolver.open({ ...info, text: css });
    const declared = css.startsWith('\ufeff') ? 'utf-8' : declaredEncoding(css, 'css');
    const options = { offset: 0, encoding: info.charset ?? declared, ascii: declared !== 'utf-8' };
    const code = minify(yield* inlineCss(css, source, options), 'css', source);
    return { code, ...this.#report(source) };
  }

  #report(source: Source): Report {
    const report = source.report();
    report.warnings.unshift(...this.#transforms.warnings);
    return report;
  }
}

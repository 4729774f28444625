import { run, runSync } from '@inlinery/core';
import { type Explanation, StyleInliner, type StyleOptions } from '@inlinery/posthtml-inline-styles/engine';
import type { DocumentOptions, Result } from './assets.js';
import { checked } from './checked-text.js';

export {
  type ExplainedDeclaration,
  type Explanation,
  specificity,
  type StyleOptions,
} from '@inlinery/posthtml-inline-styles/engine';

export interface ReusableStyleInliner {
  inline(html: string, document?: DocumentOptions): Promise<Result>;
  inlineSync(html: string, document?: DocumentOptions): Result;
}

/** For many mails: each sheet is compiled once. */
export function createStyleInliner(options?: StyleOptions): ReusableStyleInliner {
  const inliner = new StyleInliner(options);
  return {
    inline: async (html, document) =>
      run(inliner.inlineHtml(checked(html), { from: document?.from, charset: document?.charset })),
    inlineSync: (html, document) =>
      runSync(
        inliner.inlineHtml(checked(html), { from: document?.from, charset: document?.charset, sync: true }),
      ),
  };
}

/** Writes the cascade into `style` attributes, and keeps in a sheet what cannot go there. */
export async function inlineStyles(html: string, options?: StyleOptions): Promise<Result> {
  return createStyleInliner(options).inline(html);
}

export function inlineStylesSync(html: string, options?: StyleOptions): Result {
  return createStyleInliner(options).inlineSync(html);
}

/** For each element that the selector finds, which declaration won each property, and where it was written. */
export async function explainStyles(
  html: string,
  selector: string,
  options?: StyleOptions,
): Promise<Explanation[]> {
  return run(new StyleInliner(options).explain(checked(html), selector));
}

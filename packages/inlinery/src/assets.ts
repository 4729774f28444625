import { type DocumentInfo, type Result, run, runSync } from '@inlinery/core';
import { AssetInliner, type AssetOptions } from '@inlinery/posthtml-inline-assets/engine';
import { checked } from './checked-text.js';

export type { AssetOptions, Result };

/** What differs between the documents of one inliner. */
export type DocumentOptions = Pick<DocumentInfo, 'from' | 'charset'>;

export interface ReusableAssetInliner {
  inline(html: string, document?: DocumentOptions): Promise<Result>;
  inlineSync(html: string, document?: DocumentOptions): Result;
  inlineCss(css: string, document?: DocumentOptions): Promise<Result>;
  inlineCssSync(css: string, document?: DocumentOptions): Result;
}

/** For many documents: assets are read and encoded once, and again only when they change. */
export function createAssetInliner(options?: AssetOptions): ReusableAssetInliner {
  const inliner = new AssetInliner(options);
  const info = (document: DocumentOptions = {}, sync = false): DocumentInfo => ({
    from: document.from,
    charset: document.charset,
    sync,
  });
  return {
    inline: async (html, document) => run(inliner.inlineHtml(checked(html), info(document))),
    inlineSync: (html, document) => runSync(inliner.inlineHtml(checked(html), info(document, true))),
    inlineCss: async (css, document) => run(inliner.inlineCss(checked(css), info(document))),
    inlineCssSync: (css, document) => runSync(inliner.inlineCss(checked(css), info(document, true))),
  };
}

/** Puts a page's scripts, sheets, images, fonts and frames into it. */
export async function inlineAssets(html: string, options?: AssetOptions): Promise<Result> {
  return createAssetInliner(options).inline(html);
}

export function inlineAssetsSync(html: string, options?: AssetOptions): Result {
  return createAssetInliner(options).inlineSync(html);
}

/** Puts a sheet's imports, images and fonts into it. */
export async function inlineCssAssets(css: string, options?: AssetOptions): Promise<Result> {
  return createAssetInliner(options).inlineCss(css);
}

export function inlineCssAssetsSync(css: string, options?: AssetOptions): Result {
  return createAssetInliner(options).inlineCssSync(css);
}

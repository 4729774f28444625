/// <reference lib="dom" />
import * as assets from '../assets.js';
import * as styles from '../styles.js';

export { type AssetRecord, InlineError, type Report } from '@inlinery/core';
export type { AssetOptions, Result } from '../assets.js';
export type { StyleOptions } from '../styles.js';
export { inlineDocument } from './inline-document.js';

/** Puts a page's scripts, sheets, images, fonts and frames into it. */
export async function inlineAssets(html: string, options?: assets.AssetOptions): Promise<assets.Result> {
  return assets.createAssetInliner(options).inline(html, { from: options?.from ?? ownAddress() });
}

/** Writes the cascade into `style` attributes, and keeps in a sheet what cannot go there. */
export async function inlineStyles(html: string, options?: styles.StyleOptions): Promise<assets.Result> {
  return styles.createStyleInliner(options).inline(html, { from: options?.from ?? ownAddress() });
}

/** A text counts as a part of the page or worker, whose host is thereby its own for `remote` and `headers`. */
function ownAddress(): string | undefined {
  const address = globalThis.document?.baseURI ?? globalThis.location?.href;
  return /^https?:/.test(address) ? address : undefined;
}

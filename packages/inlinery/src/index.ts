export { type AssetRecord, InlineError } from '@inlinery/core';
export {
  type AssetOptions,
  createAssetInliner,
  inlineAssets,
  inlineAssetsSync,
  inlineCssAssets,
  inlineCssAssetsSync,
  type Result,
  type ReusableAssetInliner,
} from './assets.js';
export { encode, type EncodeOptions, encodeSync } from './encode/encode.js';
export type { FileOptions } from './files/file-options.js';
export type { FileResult } from './files/file-result.js';
export { inlineFile, inlineFiles } from './files/inline-files.js';
export type { Logger } from './files/logger.js';
export { createInlineStream } from './streams/inline-stream.js';

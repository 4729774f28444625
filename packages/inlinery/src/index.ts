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
export {
  createImportInliner,
  type ImportsOptions,
  type ImportsResult,
  inlineImports,
  inlineImportsSync,
  type ReusableImportInliner,
} from './imports.js';
export { collect, type Collection, type Resource } from './mirror/collect.js';
export { type Manifest as MirrorManifest, readMirrorManifest } from './mirror/manifest.js';
export { mirror } from './mirror/mirror.js';
export type { CollectOptions, MirrorInput, MirrorOptions } from './mirror/options.js';
export { createInlineStream } from './streams/inline-stream.js';
export {
  createStyleInliner,
  type ExplainedDeclaration,
  explainStyles,
  type Explanation,
  inlineStyles,
  inlineStylesSync,
  type ReusableStyleInliner,
  specificity,
  type StyleOptions,
} from './styles.js';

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

export type { Asset } from './asset.js';
export { BoundedCache } from './bounded-cache.js';
export { accepts, type OptionRule, type OptionRules } from './check-options.js';
export { cssForStyleElement, cssInAscii, escapeCssUrl, unescapeCss } from './css/escapes.js';
export { blocksOfConditions, type CssImport, readPreamble } from './css/imports.js';
export { inlineCss, inlineSheet, rebaseCss } from './css/inline-css.js';
export { readSheet } from './css/read-sheet.js';
export { type CssUrl, findUrls, variablesReadIn } from './css/urls.js';
export { dataUriOfText } from './data-uri.js';
export { type ErrorCode, InlineError } from './error.js';
export { checkIntegrity, hashOf } from './integrity.js';
export { kindOfName } from './kind-of-name.js';
export { limitError, type Limits } from './limits.js';
export { minify } from './minify.js';
export { nearestName } from './nearest-name.js';
export {
  type AssetKind,
  type HookContext,
  type Hooks,
  sharedOptionRules,
  type SharedOptions,
} from './options.js';
export { posthtmlPlugin, type PosthtmlPlugin } from './posthtml-plugin.js';
export {
  hasScheme,
  isSelfContained,
  isTemplateExpression,
  markerOf,
  percentDecoded,
  type Reference,
  relativeUrl,
} from './reference.js';
export type { AssetRecord, Report, Result } from './report.js';
export type { Resolution } from './resolution.js';
export { Resolver } from './resolver.js';
export type { DocumentInfo } from './run.js';
export type { Source } from './source.js';
export { each, run, runSync, type Task, wait } from './task.js';
export { declaredEncoding, decodeText } from './text/decode.js';
export { type DocumentText, readDocument } from './text/document-text.js';
export { applyEdits, type Edit, shifted } from './text/edits.js';

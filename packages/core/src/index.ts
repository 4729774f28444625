/**
 * The resolver behind every Inlinery plugin: from a reference to its bytes and its data URI.
 *
 * @example
 * const source = new Resolver({ cwd: 'site' }).open();
 * const logo = await run(source.load({ url: 'logo.png', kind: 'image' }));
 * console.log(logo?.dataUri(), source.report().warnings);
 *
 * @module
 */
export type { Asset } from './content/asset.js';
export { BoundedCache } from './content/bounded-cache.js';
export { accepts, type OptionRule, type OptionRules } from './options/check-options.js';
export { cssForStyleElement, cssInAscii, escapeCssUrl, unescapeCss } from './css/escapes.js';
export { blocksOfConditions, type CssImport, readPreamble } from './css/imports.js';
// @defer
export { compileLess, findUrls, inlineCss, inlineSheet, readSheet, rebaseCss } from './css/inlining.js';
export { findDelimiter, tokenizeCss } from './css/tokens.js';
export type { CssUrl } from './css/urls.js';
export { LONGEST_VARIABLE_VALUE, variablesReadIn, VariableUsers } from './css/variable-users.js';
export { dataUriOfText } from './content/data-uri.js';
export { type ErrorCode, InlineError } from './errors/error.js';
export { checkIntegrity, hashOf } from './content/integrity.js';
export { kindOfName } from './content/kind-of-name.js';
export { limitError, type Limits } from './errors/limits.js';
export { minify } from './resolver/minify.js';
export { nearestName } from './errors/nearest-name.js';
export {
  type AssetKind,
  type HookContext,
  type Hooks,
  sharedOptionRules,
  type SharedOptions,
} from './options/options.js';
export { posthtmlPlugin, type PosthtmlPlugin } from './resolver/posthtml-plugin.js';
export {
  hasScheme,
  isSelfContained,
  isTemplateExpression,
  markerOf,
  percentDecoded,
  type Reference,
  relativeUrl,
} from './urls/reference.js';
export type { AssetRecord, Report, Result } from './resolver/report.js';
export type { Resolution } from './resolver/resolution.js';
export { Resolver } from './resolver/resolver.js';
export { checkedText } from './options/checked-text.js';
export type { DocumentInfo, DocumentOptions } from './resolver/run.js';
export type { Source } from './resolver/source.js';
export { each, run, runSync, type Task, wait } from './tasks/task.js';
export { declaredEncoding, decodeText } from './text/decode.js';
export { type DocumentText, readDocument } from './text/document-text.js';
export { applyEdits, type Edit, shifted } from './text/edits.js';

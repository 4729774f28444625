import { InlineError, posthtmlPlugin, type PosthtmlPlugin } from '@inlinery/core';
import { StyleInliner } from './engine.js';
import type { StyleOptions } from './options.js';

export type { StyleOptions, UrlKind } from './options.js';

const plugin: PosthtmlPlugin<StyleOptions> = posthtmlPlugin(
  'posthtml-inline-styles',
  (options?: StyleOptions) => new StyleInliner(options),
);

export { plugin as default, plugin as 'module.exports', InlineError };

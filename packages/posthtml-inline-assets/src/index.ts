import { InlineError, posthtmlPlugin, type PosthtmlPlugin } from '@inlinery/core';
import { AssetInliner } from './engine.js';
import type { AssetOptions } from './options.js';

export type { AssetOptions, Transform, TransformData } from './options.js';

const plugin: PosthtmlPlugin<AssetOptions> = posthtmlPlugin(
  'posthtml-inline-assets',
  (options?: AssetOptions) => new AssetInliner({ ...options, errors: options?.errors ?? 'ignore' }),
);

export { plugin as default, plugin as 'module.exports', InlineError };

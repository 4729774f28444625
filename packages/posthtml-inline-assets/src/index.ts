import { InlineError, type Report, run, runSync, type Task } from '@inlinery/core';
import type { Content } from '@inlinery/html';
import { AssetInliner } from './engine.js';
import type { AssetOptions } from './options.js';

export type { AssetOptions, Transform, TransformData } from './options.js';

/** What PostHTML adds to its tree. Versions before 0.12 add less. */
interface Extras {
  options?: { from?: string; sync?: boolean };
  source?: unknown;
  messages?: unknown[];
}

type Plugin = <Tree extends object>(tree: Tree) => Tree | Promise<Tree>;

const name = 'posthtml-inline-assets';

function inlineAssets(options?: AssetOptions): Plugin;
function inlineAssets<Tree extends unknown[]>(tree: Tree): Tree | Promise<Tree>;
function inlineAssets(options?: AssetOptions | unknown[]): unknown {
  // Given `{}` in a config file, or the factory without a call, PostHTML takes the factory for the plugin.
  if (Array.isArray(options)) return inlineAssets()(options);

  const inliner = new AssetInliner({ ...options, errors: options?.errors ?? 'ignore' });
  return function posthtmlInlineAssets<Tree extends object>(tree: Tree): Tree | Promise<Tree> {
    if ((tree as Extras).options?.sync) return runSync(inlineTree(inliner, tree));
    return new Promise((resolve) => resolve(run(inlineTree(inliner, tree))));
  };
}

function* inlineTree<Tree extends object>(inliner: AssetInliner, tree: Tree): Task<Tree> {
  // Read at once: a shared processor overwrites these for its next document.
  const { options, source, messages } = tree as Extras;
  const from = inliner.resolver.options.from ?? options?.from;
  const text = typeof source === 'string' ? source : undefined;
  announce(yield* inliner.inlineTree(tree as Content, { from, text, sync: options?.sync }), messages, from);
  return tree;
}

function announce(
  { dependencies, warnings }: Report,
  messages: unknown[] | undefined,
  from?: string | URL,
): void {
  for (const file of dependencies) messages?.push({ type: 'dependency', plugin: name, file, from });
  for (const warning of warnings) {
    messages?.push(Object.assign(warning, { type: 'warning', plugin: name }));
    // Of all the runners, only posthtml-loader shows messages.
    console.warn(`${name}: ${warning.message}`);
  }
}

// Under require(), the function is the whole module.
const plugin = Object.assign(inlineAssets, { default: inlineAssets, InlineError });

export { plugin as default, plugin as 'module.exports', InlineError };

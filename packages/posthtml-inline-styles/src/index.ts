import { InlineError, run, runSync, type Task } from '@inlinery/core';
import type { Content } from '@inlinery/html';
import { StyleInliner } from './engine.js';
import type { StyleOptions } from './options.js';

export type { StyleOptions, UrlKind } from './options.js';

/** What PostHTML adds to its tree. Versions before 0.12 add less. */
interface Extras {
  options?: { from?: string; sync?: boolean };
  source?: unknown;
  messages?: unknown[];
}

type Plugin = <Tree extends object>(tree: Tree) => Tree | Promise<Tree>;

const name = 'posthtml-inline-styles';

function inlineStyles(options?: StyleOptions): Plugin;
function inlineStyles<Tree extends unknown[]>(tree: Tree): Tree | Promise<Tree>;
function inlineStyles(options?: StyleOptions | unknown[]): unknown {
  // Given `{}` in a config file, or the factory without a call, PostHTML takes the factory for the plugin.
  if (Array.isArray(options)) return inlineStyles()(options);

  const inliner = new StyleInliner(options);
  return function posthtmlInlineStyles<Tree extends object>(tree: Tree): Tree | Promise<Tree> {
    if ((tree as Extras).options?.sync) return runSync(inlineTree(inliner, tree));
    return new Promise((resolve) => resolve(run(inlineTree(inliner, tree))));
  };
}

function* inlineTree<Tree extends object>(inliner: StyleInliner, tree: Tree): Task<Tree> {
  // Read at once: a shared processor overwrites these for its next document.
  const { options, source, messages } = tree as Extras;
  const from = inliner.resolver.options.from ?? options?.from;
  const text = typeof source === 'string' ? source : undefined;
  const report = yield* inliner.inlineTree(tree as Content, { from, text, sync: options?.sync });

  for (const file of report.dependencies) messages?.push({ type: 'dependency', plugin: name, file, from });
  for (const warning of report.warnings) {
    messages?.push(Object.assign(warning, { type: 'warning', plugin: name }));
    // Of all the runners, only posthtml-loader shows messages.
    console.warn(`${name}: ${warning.message}`);
  }
  return tree;
}

// Under require(), the function is the whole module.
const plugin = Object.assign(inlineStyles, { default: inlineStyles, InlineError });

export { plugin as default, plugin as 'module.exports', InlineError };

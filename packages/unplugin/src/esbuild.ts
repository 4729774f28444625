import inlinery from './index.js';

export type { Options } from './options.js';

const plugin: typeof inlinery.esbuild = inlinery.esbuild;

export { plugin as default, plugin as 'module.exports' };

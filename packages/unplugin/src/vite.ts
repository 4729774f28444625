import inlinery from './index.js';

export type { Options } from './options.js';

const plugin: typeof inlinery.vite = inlinery.vite;

export { plugin as default, plugin as 'module.exports' };

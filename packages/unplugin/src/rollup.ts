import inlinery from './index.js';

export type { Options } from './options.js';

const plugin: typeof inlinery.rollup = inlinery.rollup;

export { plugin as default, plugin as 'module.exports' };

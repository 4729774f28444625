import inlinery from './index.js';

export type { Options } from './options.js';

const plugin: typeof inlinery.webpack = inlinery.webpack;

export { plugin as default, plugin as 'module.exports' };

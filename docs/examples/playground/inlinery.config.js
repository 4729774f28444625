import { createRequire } from 'node:module';

// In a project of your own, import esbuild, and leave out the alias.
const require = createRequire(new URL('../../../packages/inlinery/', import.meta.url));
const alias = { 'inlinery/browser': require.resolve('inlinery/browser') };

export default {
  errors: 'throw',
  hooks: {
    /** The script imports a package, so it is bundled on its way into the page. */
    async transform({ location }) {
      if (!location.endsWith('playground.js')) return;
      const settings = {
        entryPoints: [location],
        alias,
        bundle: true,
        format: 'esm',
        minify: true,
        write: false,
      };
      return (await require('esbuild').build(settings)).outputFiles[0].text;
    },
  },
};

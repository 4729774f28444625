import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const plugins = ['postcss-base64', 'posthtml-inline-assets', 'posthtml-inline-styles', 'inline-imports'];

/** The siblings that each package may import. */
const layers = {
  core: [],
  html: [],
  'postcss-base64': ['core'],
  'posthtml-inline-assets': ['core', 'html'],
  'posthtml-inline-styles': ['core', 'html'],
  'inline-imports': ['core'],
  unplugin: ['core', 'html', ...plugins],
  inlinery: ['core', 'html', ...plugins],
};

function importRules(name, allowed) {
  const forbidden = Object.keys(layers).filter((other) => other !== name && !allowed.includes(other));
  const patterns = [
    {
      regex: `^(@inlinery/(${forbidden.join('|')})|inlinery|${plugins.join('|')})(/|$)`,
      message: `${name} may import: ${allowed.join(', ') || 'no sibling'}.`,
    },
    { regex: '^\\.\\./.*/(src|dist)/', message: 'Import a sibling by its package name.' },
  ];
  return { files: [`packages/${name}/src/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  globalIgnores(['**/dist/', 'test/fixtures/']),
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['packages/*/src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      eqeqeq: 'error',
      // The web's grammars are written in terms of control characters.
      'no-control-regex': 'off',
    },
  },
  Object.entries(layers).map(([name, allowed]) => importRules(name, allowed)),
);

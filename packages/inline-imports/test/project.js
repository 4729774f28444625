import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import ts from 'typescript';
import { onTestFinished } from 'vitest';
import { inlineImportsSync } from '../src/index.ts';
import transformer from '../src/transformer/index.ts';

/** Writes files into a folder that lasts for one test. */
export function project(files) {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'inline-imports-')));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  return (name = 'main.js') => path.join(folder, name);
}

function compile(code, fileName, before) {
  const compilerOptions = { module: 'commonjs', target: 'es2022', jsx: 'react', jsxFactory: 'element' };
  return ts.transpileModule(code, { fileName, compilerOptions, transformers: { before } }).outputText;
}

/** The two faces, each from a source to CommonJS. */
export const routes = {
  text: (code, options) => compile(inlineImportsSync(code, options).code, options.from, []),
  transformer: (code, { from, ...options }) => compile(code, from, [transformer(undefined, options)]),
};

/** The exports of CommonJS that may require nothing. */
export function evaluate(code) {
  const exports = {};
  const require = (name) => {
    throw new Error(`${name} is still imported`);
  };
  new Function('exports', 'require', code)(exports, require);
  return exports;
}

import type { Edit } from '@inlinery/core';
import type { Script } from './script-assets.js';

/**
 * Under an absolute `base`, Vite lists the dependencies of lazy chunks by their names in the output. The page's
 * inliner could only guess where that is, so it gets their URLs.
 */
export function viteEdits({ text, site }: Script): Edit[] {
  const table = text.includes('__vite__mapDeps') && /\bm\.f\s*=\s*\[[^\]]*/.exec(text);
  if (!table) return [];
  return [...table[0].matchAll(/(?<=["'`])[^"'`,]+\.css(?=["'`])/g)]
    .filter(([name]) => site.bundle.files.has(name))
    .map(({ 0: name, index }) => {
      const start = table.index + index;
      return { start, end: start + name.length, text: site.urlOf(name) };
    });
}

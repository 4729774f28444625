import { run, runSync } from '@inlinery/core';
import type { ImportsOptions, ImportsResult } from '@inlinery/inline-imports';
import { ImportInliner, type ModuleInfo } from '@inlinery/inline-imports/engine';

export { inlineImports, inlineImportsSync } from '@inlinery/inline-imports';
export type { ImportsOptions, ImportsResult };

type ModuleOptions = Pick<ModuleInfo, 'from' | 'charset'>;

export interface ReusableImportInliner {
  inline(source: string | Uint8Array, module?: ModuleOptions): Promise<ImportsResult>;
  inlineSync(source: string | Uint8Array, module?: ModuleOptions): ImportsResult;
}

/** For many modules: a file is read once, and again only when it changes. */
export function createImportInliner(options?: ImportsOptions): ReusableImportInliner {
  const inliner = new ImportInliner(options);
  return {
    inline: async (source, { from, charset } = {}) => run(inliner.inline(source, { from, charset })),
    inlineSync: (source, { from, charset } = {}) =>
      runSync(inliner.inline(source, { from, charset, sync: true })),
  };
}

import { run, runSync } from '@inlinery/core';
import { ImportInliner, type ImportsResult } from './engine.js';
import type { ImportsOptions } from './options.js';

export { $INLINE_FILE, $INLINE_JSON } from './macros.js';
export type { Format } from './options.js';
export type { ImportsOptions, ImportsResult };

/** Turns the file imports and macros in JavaScript or TypeScript into literals. */
export async function inlineImports(
  source: string | Uint8Array,
  options?: ImportsOptions,
): Promise<ImportsResult> {
  return run(new ImportInliner(options).inline(source));
}

export function inlineImportsSync(source: string | Uint8Array, options?: ImportsOptions): ImportsResult {
  return runSync(new ImportInliner(options).inline(source, { sync: true }));
}

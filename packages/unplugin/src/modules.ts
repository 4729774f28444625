import path from 'node:path';
import { type Hooks, run } from '@inlinery/core';
import type { ImportsResult } from '@inlinery/inline-imports';
import { ImportInliner, isBareSpecifier } from '@inlinery/inline-imports/engine';
import type { Settings } from './options.js';

/** A module of the bundler's, with its way to find what that module imports. */
interface HostModule {
  id: string;
  code: string;
  /** The project's folder, which may be read. */
  root: string;
  resolve(specifier: string): Promise<string | undefined>;
}

/** Inlines the file imports and macros of a bundler's modules. */
export class ModuleInliner {
  readonly #settings: Settings;
  readonly #probe: ImportInliner;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#probe = new ImportInliner(settings.imports);
  }

  /** Nothing comes back for a module that holds none. */
  async inline({ id, code, root, resolve }: HostModule): Promise<ImportsResult | undefined> {
    if (!this.#probe.mayChange(code)) return undefined;
    const { imports } = this.#settings;
    const hooks: Hooks = {
      ...imports.hooks,
      async resolve(reference, context) {
        const answer = await imports.hooks?.resolve?.(reference, context);
        if (answer !== undefined && answer !== null) return answer;
        // Aliases, packages and paths from the root mean what the bundler says.
        const file =
          isBareSpecifier(reference) || reference[0] === '/' ? await resolve(reference) : undefined;
        return file && path.isAbsolute(file) ? file : undefined;
      },
    };
    const inliner = new ImportInliner({ ...imports, hooks, allow: [imports.allow ?? [], root].flat() });
    return run(inliner.inline(code, { from: id.replace(/\?.*/s, ''), keepModule: true }));
  }
}

import path from 'node:path';
import { accepts, type InlineError, markerOf, Resolver } from '@inlinery/core';
import type { ImportsOptions } from '@inlinery/inline-imports';
import { importRules } from '@inlinery/inline-imports/engine';
import { type AssetOptions, assetRules } from '@inlinery/posthtml-inline-assets/engine';

export interface Options
  extends Omit<AssetOptions, 'from' | 'cwd' | 'root'>, Pick<ImportsOptions, 'extensions' | 'useVar'> {
  /** Turn each emitted HTML page into a single file. Default: `true`. */
  pages?: boolean;
  /** Take the emitted files that were inlined out of the output, unless something needs them. Default: `true`. */
  removeInlinedFiles?: boolean;
  /** The URL that the output is served under. Default: the bundler's `base` or `publicPath`. */
  base?: string;
  /** The folder of files that are served beside the output. Default: Vite's own, else `public`. */
  publicDir?: string | false;
}

/** The options, checked and sorted by who takes them. */
export interface Settings extends Pick<Options, 'base' | 'publicDir'> {
  pages: boolean;
  removeInlinedFiles: boolean;
  /** The query key that asks for inlining. */
  marker: string;
  imports: ImportsOptions;
  assets: AssetOptions;
  /** About the options themselves. */
  warnings: InlineError[];
}

const { anyOf, boolean, string } = accepts;

export function settingsOf(options: Options = {}): Settings {
  const { optionWarnings: warnings } = new Resolver(options, {
    extensions: importRules(options ?? {}).extensions,
    useVar: boolean,
    pages: boolean,
    removeInlinedFiles: boolean,
    base: string,
    publicDir: anyOf(string, { expected: 'false', test: (value) => value === false }),
    ...assetRules,
  });
  const { extensions, useVar, pages, removeInlinedFiles, base, publicDir, ...assets } = options;
  return {
    pages: pages ?? true,
    removeInlinedFiles: removeInlinedFiles ?? true,
    base,
    publicDir,
    marker: markerOf(assets),
    // A macro that stayed would only fail in the browser, so in source a failure stops the build.
    imports: { ...assets, extensions, useVar, errors: assets.errors ?? 'throw' },
    assets,
    warnings,
  };
}

/** The public folder of a bundler that has no such setting of its own. */
export function publicDirOf({ publicDir = 'public' }: Settings, root: string): string | undefined {
  return publicDir ? path.resolve(root, publicDir) : undefined;
}

/** Each inliner takes only a part of the options, and would call the rest unknown. */
export function isAboutContent({ code }: InlineError): boolean {
  return code !== 'UNKNOWN_OPTION';
}

/** Matches a URL or module id that carries the marker. It has to suit Go's dialect too, for esbuild. */
export function markerPattern({ marker }: Settings): RegExp {
  return new RegExp(`[?&]${marker.replace(/[^\w-]/g, '\\$&')}(?:=(?:true|1)?)?(?:[&#]|$)`);
}

import type { Report } from '@inlinery/core';
import type { AssetOptions } from '../assets.js';
import type { ImportsOptions } from '../imports.js';

export type Syntax = 'html' | 'css' | 'text';

export interface Origin {
  from: string | undefined;
  charset: string | undefined;
  syntax: Syntax;
}

export type InlineText = (text: string, origin: Origin) => Promise<Report & { code: string; map?: object }>;

/** One way to inline, as the hosts that deal in files see it. */
export interface Job {
  /** What a folder stands for: the files of the first of these groups that it has any of. */
  extensions: string[][];
  /** The syntax of every input, where it does not depend on the file. */
  syntax?: Syntax;
  /** Loads the job's code, and checks the options. */
  open(options: object): Promise<InlineText>;
}

const pages = ['.html', '.htm', '.xhtml'];

export const jobs = {
  assets: {
    extensions: [pages, ['.css']],
    async open(options) {
      const inliner = (await import('../assets.js')).createAssetInliner(options);
      return (text, { syntax, ...origin }) =>
        syntax === 'css' ? inliner.inlineCss(text, origin) : inliner.inline(text, origin);
    },
  },
  imports: {
    extensions: [['.js', '.mjs', '.cjs', '.jsx', '.ts', '.mts', '.cts', '.tsx']],
    syntax: 'text',
    async open(options) {
      const inliner = (await import('../imports.js')).createImportInliner(options);
      return (text, { from, charset }) => inliner.inline(text, { from, charset });
    },
  },
} satisfies Record<string, Job>;

export type JobName = keyof typeof jobs;

export interface OptionsOfJob {
  assets: AssetOptions;
  imports: ImportsOptions;
}

export function jobOf(name: JobName): Job {
  return jobs[name];
}

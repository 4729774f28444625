import type { Command } from './command.js';

interface Listing {
  summary: string;
  load(): Promise<{ command: Command }>;
}

/** Every command. Only the one that runs is loaded. */
export const commands: Record<string, Listing> = {
  assets: {
    summary: 'Put the files that a page or sheet refers to into it',
    load: () => import('./commands/assets.js'),
  },
  encode: {
    summary: 'Print the data URIs of fonts, images and other files',
    load: () => import('./commands/encode.js'),
  },
  verify: {
    summary: 'Compare a result with its original in a real browser',
    load: () => import('./commands/verify.js'),
  },
};

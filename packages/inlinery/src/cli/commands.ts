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
};

import { isFormat } from '@inlinery/inline-imports/engine';
import { type Command, type Flag, type Invocation, usageError } from '../command.js';
import { commaList } from '../flag-values.js';
import { findProjectConfig, flattened, projectOf } from '../imports/project.js';
import { backUpProject, restoreProject, rewriteProject } from '../imports/rewrite.js';
import { batchFlags, outputFlags } from '../job-flags.js';
import { runJob } from '../job-run.js';
import { sharedFlags } from '../shared-flags.js';
import { isInputRedirected } from '../standard-streams.js';

function readExtensions(text: string, earlier: unknown): object {
  const entries = commaList(text).map((entry) => entry.split('='));
  if (!entries.length || entries.some(([name, format]) => !name || !isFormat(format))) {
    throw new Error('.extension=format, where the format is a Buffer encoding, dataurl, json or bytes');
  }
  return { ...(earlier as object), ...Object.fromEntries(entries) };
}

const without = (flags: Flag[], ...names: string[]): Flag[] =>
  flags.filter(({ name }) => !names.includes(name));

async function run(invocation: Invocation): Promise<number> {
  const { backupOnly, restore, ...given } = invocation.options;
  if (backupOnly && restore) throw usageError('Give either --backup or --restore, not both');
  const hasInputs = invocation.inputs.length > 0;
  if (hasInputs && (backupOnly || restore)) {
    throw usageError('--backup and --restore take no input: they work on the files that "src" names');
  }

  const config = hasInputs ? undefined : 'src' in given ? {} : await findProjectConfig();
  if (restore) return restoreProject(projectOf(config, given));
  if (config) return (backupOnly ? backUpProject : rewriteProject)(projectOf(config, given));
  if (!hasInputs && (backupOnly || !isInputRedirected())) {
    const hint = 'Name a file, or set "src" under "inlineImport" in package.json or in .inline-import.json';
    throw usageError('No input and no configuration', hint);
  }
  return runJob('imports', invocation);
}

/** With an input, the settings of the project mode are beside the point. */
function complete(invocation: Invocation): void {
  const options = (invocation.options = flattened(invocation.options));
  if (invocation.inputs.length === 0) return;
  delete options.src;
  delete options.backup;
}

export const command: Command = {
  usage: '[input…] [flags]',
  description: `Turns the file imports and macros in JavaScript and TypeScript into literals.
    With no input, it backs up and rewrites the files that "src" names in the configuration:
    "inlineImport" in package.json, .inline-import.json, or --config.`,
  examples: [
    'inlinery imports main.js --ext .txt=utf8 --ext .png=dataurl',
    'inlinery imports src -o build --ext .glsl=utf8',
    'inlinery imports && npm publish; inlinery imports --restore',
  ],
  flags: {
    Imports: [
      {
        name: 'ext',
        value: '<.ext=format>',
        option: 'extensions',
        read: readExtensions,
        help: 'Inline these imports as utf8, base64 or another Buffer encoding, dataurl, json or bytes',
      },
      { name: 'use-var', help: 'Declare with var in place of const' },
      { name: 'encoding', value: '<name>', help: 'The encoding of the source files (default: utf8)' },
    ],
    'With no input': [
      { name: 'backup', short: 'b', option: 'backupOnly', help: 'Only back up the files' },
      { name: 'restore', short: 'r', help: 'Put the originals back' },
      {
        name: 'backup-dir',
        value: '<dir>',
        option: 'backup',
        help: 'Where they are kept (default: .backup)',
      },
    ],
    'Input and output': [...outputFlags, ...without(batchFlags, 'ext', 'remove-inlined')],
    ...sharedFlags,
    Processing: without(sharedFlags.Processing, 'minify', 'encoding', 'less'),
  },
  complete,
  run,
};

import { Batch } from '../files/batch.js';
import { type JobName, jobs, type Syntax } from '../files/jobs.js';
import { type Destination, planFiles } from '../files/plan.js';
import { type Flag, type Invocation, usageError } from './command.js';
import { Reporter } from './reporter.js';
import { isInputRedirected, writeOutput } from './standard-streams.js';

export const outputFlags: Flag[] = [
  {
    name: 'output',
    short: 'o',
    value: '<path>',
    isPath: true,
    help: 'A file for one input, a folder for several (default: standard output)',
  },
  { name: 'in-place', help: 'Replace each input with its result' },
  { name: 'from', value: '<path|url>', help: 'Where standard input is to be taken to come from' },
  { name: 'dry-run', help: 'Report, but write and delete nothing' },
  { name: 'quiet', short: 'q', help: 'Print only warnings and errors' },
];

interface RunOptions extends Destination {
  quiet?: boolean;
  syntax?: Syntax;
}

/** The body of a command that turns documents into documents. */
export async function runJob(name: JobName, invocation: Invocation): Promise<number> {
  const { output, inPlace, dryRun, quiet, syntax, ...options } = invocation.options as RunOptions;
  const inputs = invocation.inputs.length || !isInputRedirected() ? invocation.inputs : ['-'];
  if (!inputs.length)
    throw usageError('No input', 'Give a file, folder, glob or URL, or - for standard input');
  const plan = await planFiles(inputs, jobs[name].extensions, { output, inPlace, dryRun });
  const reporter = new Reporter(plan.files.length, quiet ? 'problems' : 'all');
  for (const { message } of plan.errors) reporter.problem(`error: ${message}`);
  const batch = new Batch(jobs[name], { options, syntax, dryRun, receive: writeOutput });
  const results = await batch.run(plan.files, (result) => reporter.add(result));
  reporter.finish(results);
  return plan.errors.length || results.some(({ error }) => error) ? 1 : 0;
}

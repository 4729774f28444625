import path from 'node:path';
import { formatSize, fs, protectSiteFile, statsOf, writeAtomically } from '@inlinery/core/node';
import { pack, type PackOptions, type PackResult } from '@inlinery/site';
import type { Comparison } from '@inlinery/verify';
import { describeLeft, plural } from '../../files/summary.js';
import { type Invocation, usageError } from '../command.js';
import { Reporter } from '../reporter.js';
import { writeMessage, writeOutput } from '../standard-streams.js';
import { refuseToReplace } from '../verification.js';

/** The options that only the command line has. */
interface TerminalOptions {
  json?: boolean;
  quiet?: boolean;
  watch?: boolean;
  verify?: boolean;
  report?: string;
  browser?: string;
  steps?: string;
  links?: number;
}

const LARGEST = 5;

/** Packs once, and tells how it went. Returns the exit code. */
export async function runPack(folder: string, invocation: Invocation): Promise<number> {
  const given = invocation.options as PackOptions & TerminalOptions;
  const { json, quiet, watch, verify, report, browser, steps, links, ...options } = given;
  const output = options.output === '-' ? undefined : options.output;
  if (output && statsOf(output)?.isDirectory()) {
    throw usageError(`-o must name a file, but ${output} is a folder`);
  }
  if (report && output) refuseToReplace(report, [output]);
  if (report && statsOf(folder)) protectSiteFile(report, folder, 'report');
  const prints = !output && !options.dryRun;
  // If the report has to share standard error, it gets it to itself.
  const reporter = new Reporter(1, json && prints ? 'nothing' : quiet || json ? 'problems' : 'all');
  const isOwn = (file: string): boolean =>
    file === path.resolve(report ?? '') || (prints && isStandardOutput(file));

  const result = await pack(folder, {
    ...options,
    output,
    exclude: [...[options.exclude ?? []].flat(), isOwn],
    onProgress: (done, total) =>
      reporter.progress(done / total, `${formatSize(done)} of ${formatSize(total)}`),
  });
  if (prints) writeOutput(result.code);
  for (const { message } of result.warnings) reporter.problem(`warning: ${message}`);
  for (const line of summarize(folder, output, result)) reporter.note(line);
  if (options.dryRun) reporter.note('Dry run: nothing was written.');

  const comparison = verify || report || steps ? await compare() : undefined;
  const ok = comparison?.same ?? true;
  if (json) {
    const { code, ...rest } = result;
    const all = { ok, output, bytes: code.length, ...rest, differences: comparison?.differences };
    // Under --watch there is one report a line.
    (prints ? writeMessage : writeOutput)(`${JSON.stringify(all, null, watch ? 0 : 2)}\n`);
  }
  return ok ? 0 : 1;

  async function compare(): Promise<Comparison> {
    const verifier = await import('@inlinery/verify');
    const base = new URL(result.base, 'https://localhost').pathname;
    const settings = { root: folder, base, steps, links, browser, pictures: !!report };
    const packed = { content: result.code, from: output };
    const found = await verifier.verify(path.join(folder, result.entry), packed, settings);
    reporter[found.same ? 'note' : 'problem'](verifier.formatComparison(found));
    if (report && !options.dryRun) {
      writeAtomically(report, verifier.renderReport(found, { assets: result.assets }));
    }
    return found;
  }
}

/** `inlinery pack . > site.html` makes the file before the folder is listed. */
function isStandardOutput(file: string): boolean {
  const stats = path.isAbsolute(file) ? statsOf(file) : undefined;
  if (stats?.size !== 0) return false;
  const output = fs.fstatSync(1);
  return output.isFile() && output.ino === stats.ino && output.dev === stats.dev;
}

function summarize(
  folder: string,
  output: string | undefined,
  { assets, pages, base, code }: PackResult,
): string[] {
  const named = assets.map((asset) => ({ ...asset, reference: asset.reference.replace(/^\.\//, '') }));
  const packed = named.filter(({ status }) => status === 'inlined');
  const total = packed.reduce((sum, { bytes = 0 }) => sum + bytes, 0);
  const largest = packed.toSorted((a, b) => (b.bytes ?? 0) - (a.bytes ?? 0)).slice(0, LARGEST);
  const counts = `${plural(pages.length, 'page')}, ${plural(packed.length, 'file')}`;
  return [
    `${folder}${output ? ` → ${output}` : ''}: ${counts}; ${formatSize(total)} → ${formatSize(code.length)}`,
    ...(base === '/' ? [] : [`  Served at ${base}`]),
    '  Largest files:',
    ...largest.map(({ reference, bytes = 0 }) => `${formatSize(bytes).padStart(12)}  ${reference}`),
    ...describeLeft(named),
  ];
}

import { InlineError, type Report, type SharedOptions } from '@inlinery/core';
import { inlineBytes } from './inline-bytes.js';
import type { InlineText, Job, Syntax } from './jobs.js';
import type { PlannedFile } from './plan.js';
import { readInput } from './read-input.js';
import { writeAtomically } from './write-atomically.js';

/** What became of one document. */
export interface FileResult extends Report {
  /** An absolute path or a URL. */
  input: string;
  output?: string;
  /** Whether the result differs from the input. */
  changed: boolean;
  /** False for a dry run, a failure, and a file in place that did not change. */
  written: boolean;
  bytesBefore: number;
  bytesAfter: number;
  /** Why there is no result. The output is as it was. */
  error?: Error;
}

export interface FileSettings {
  /** The job's options. */
  options: SharedOptions;
  syntax?: Syntax;
  dryRun?: boolean;
  /** Have each output on the disk before going on. */
  durable?: boolean;
  /** Takes the result of a document that has no output. */
  receive?: (content: Iterable<Uint8Array>, code: string) => void | Promise<void>;
}

/** Reads, inlines and writes documents, with one cache for all those of a site. */
export class FileInliner {
  readonly #job: Job;
  readonly #settings: FileSettings;
  readonly #inliners = new Map<string, Promise<InlineText>>();

  constructor(job: Job, settings: FileSettings) {
    this.#job = job;
    this.#settings = settings;
  }

  /** Only bad options throw. Any other failure is the result's `error`. */
  async inline(file: PlannedFile): Promise<FileResult> {
    const inline = await this.#inlinerFor(file);
    const result: FileResult = {
      input: file.input,
      output: file.output,
      changed: false,
      written: false,
      bytesBefore: 0,
      bytesAfter: 0,
      assets: [],
      warnings: [],
      dependencies: [],
    };
    try {
      await this.#fill(result, inline);
    } catch (error) {
      result.error = error instanceof Error ? error : new Error(String(error));
    }
    return result;
  }

  async #fill(result: FileResult, inline: InlineText): Promise<void> {
    const { options, syntax = this.#job.syntax, dryRun, durable, receive } = this.#settings;
    const input = await readInput(result.input, options);
    if (options.from) input.from = String(options.from);
    result.bytesBefore = input.bytes.length;
    const { code, encode, ...outcome } = await inlineBytes(input, inline, syntax);
    Object.assign(result, outcome);

    const { output } = result;
    const isInPlace = output === result.input;
    if (output && !isInPlace && result.dependencies.includes(output)) {
      throw new InlineError('UNWRITABLE', `Cannot write ${output}: it is one of the document's own assets`);
    }
    const content = counting(encode(), result);
    if (!dryRun && output && (result.changed || !isInPlace)) {
      writeAtomically(output, content, { durable: durable || isInPlace });
      result.written = true;
    } else if (!dryRun && !output) {
      await receive?.(content, code);
    }
    // Whatever was not written still counts.
    while (!content.next().done);
  }

  #inlinerFor({ site, globBase }: PlannedFile): Promise<InlineText> {
    const key = `${site}\0${globBase}`;
    let inliner = this.#inliners.get(key);
    if (!inliner) {
      const options = { ...this.#settings.options };
      if (site && !options.cwd) options.root ??= site;
      const folder = site ?? globBase;
      if (folder) options.allow = [options.allow ?? [], folder].flat();
      this.#inliners.set(key, (inliner = this.#job.open(options)));
    }
    return inliner;
  }
}

function* counting(pieces: Iterable<Uint8Array>, result: FileResult): Generator<Uint8Array> {
  for (const piece of pieces) {
    result.bytesAfter += piece.length;
    yield piece;
  }
}

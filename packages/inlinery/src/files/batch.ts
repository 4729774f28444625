import path from 'node:path';
import { FileInliner, type FileResult, type FileSettings } from './file-inliner.js';
import { isUrl } from './find-inputs.js';
import type { Job } from './jobs.js';
import type { PlannedFile } from './plan.js';
import { sweepTemporaryFiles } from './write-atomically.js';

/** Documents to work on at once when they wait for servers or hooks. Local ones never wait. */
const waitingLanes = 8;

/** Inlines any number of documents with one set of options. */
export class Batch {
  readonly #settings: FileSettings;
  readonly #inliner: FileInliner;

  constructor(job: Job, settings: FileSettings) {
    this.#settings = settings;
    this.#inliner = new FileInliner(job, settings);
  }

  /** The results are in the order of the files. `onResult` gets each as it is ready. */
  async run(files: PlannedFile[], onResult: (result: FileResult) => void): Promise<FileResult[]> {
    const { options, dryRun } = this.#settings;
    const folders = new Set(files.flatMap(({ output }) => (output ? path.dirname(output) : [])));
    if (!dryRun) folders.forEach(sweepTemporaryFiles);

    const results = new Array<FileResult>(files.length);
    const pending = files.entries();
    const lane = async (): Promise<void> => {
      for (const [index, file] of pending) onResult((results[index] = await this.#inliner.inline(file)));
    };
    const mayWait = options.remote || options.hooks || files.some(({ input }) => isUrl(input));
    await Promise.all(Array.from({ length: mayWait ? waitingLanes : 1 }, lane));
    return results;
  }
}

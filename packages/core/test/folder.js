import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { Resolver, run } from '../src/index.js';

export const png = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex');
export const pngUri = `data:image/png;base64,${png.toString('base64')}`;

/** A folder with these files, for the length of one test. */
export function folderWith(files) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'inlinery-')));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

/** Resolves one reference, and returns its data URI with the report. */
export function resolve(url, options, kind = 'image') {
  const source = new Resolver(options).open();
  return run(
    (function* () {
      const resolution = yield* source.load({ url, kind });
      const { assets, warnings } = source.report();
      return { uri: resolution?.dataUri(), record: assets[0], warnings };
    })(),
  );
}

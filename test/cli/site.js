import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { runInlinery } from '../support/command.js';
import { makeSite, png, writeFiles } from '../support/site.js';

export const red = png([200, 0, 0]);
export const blue = png([0, 0, 200]);
export const woff2 = Buffer.from('wOF2 and the rest of a font');

export function uriOf(bytes, type = 'image/png') {
  return `data:${type};base64,${Buffer.from(bytes).toString('base64')}`;
}

/** A new folder with these files, and ways to run the command in it and to look at it. */
export function siteWith(files) {
  const folder = makeSite(files);
  const at = (name) => path.join(folder, name);
  return {
    folder,
    at,
    run: (args, options) =>
      runInlinery(typeof args === 'string' ? args.split(' ') : args, { cwd: folder, ...options }),
    read: (name) => readFileSync(at(name), 'utf8'),
    write: (more) => writeFiles(folder, more),
    /** Every file under a folder, hidden ones too. */
    list: (name = '.') =>
      readdirSync(at(name), { recursive: true, withFileTypes: true })
        .filter((entry) => !entry.isDirectory())
        .map((entry) =>
          path.relative(at(name), path.join(entry.parentPath, entry.name)).replaceAll('\\', '/'),
        )
        .sort(),
  };
}

import { InlineError } from '../errors/error.js';
import { fs, statsOf } from '../node/fs.js';
import { isInside } from '../node/paths.js';
import { readWhole } from '../node/read-bytes.js';

/** Tells the pages that Inlinery writes from a site's own. */
export const GENERATOR_META = '<meta name="generator" content="Inlinery">';
const HEAD_BYTES = 8192;

/** Throws if writing a page to `file` would replace a file of the site in `folder`, other than an earlier result. */
export function protectSiteFile(file: string, folder: string, role: 'output' | 'report'): void {
  const stats = statsOf(file);
  if (!stats?.isFile() || stats.size === 0) return;
  const realFile = fs.realpathSync.native(file);
  if (!isInside(realFile, fs.realpathSync.native(folder))) return;
  if (readWhole(realFile, HEAD_BYTES).includes(GENERATOR_META)) return;
  throw new InlineError('BAD_OPTION', `The ${role} would replace ${file}, which is a file of the site`, {
    hint: 'Choose another name, or delete that file first',
  });
}

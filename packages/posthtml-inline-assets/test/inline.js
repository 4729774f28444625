import { runSync } from '@inlinery/core';
import { folderWith } from '../../core/test/folder.js';
import { AssetInliner } from '../src/engine.js';

export function inline(html, files = {}, options = {}) {
  return runSync(new AssetInliner({ from: `${folderWith(files)}/index.html`, ...options }).inlineHtml(html));
}

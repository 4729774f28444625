import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { serve } from '../support/server.js';
import { openTab } from '../support/tabs.js';

export const entry = fileURLToPath(new URL('entry.js', import.meta.url));

let bundled;

export async function bundleWithEsbuild() {
  bundled ??= build({ entryPoints: [entry], bundle: true, write: false, logLevel: 'silent' });
  const { outputFiles, warnings } = await bundled;
  return { code: outputFiles[0].text, warnings };
}

/** Opens a page, and gives it `inlinery` without a trace in its DOM. */
export async function openWithInlinery(url, servers) {
  const tab = await openTab(url, servers);
  await tab.page.evaluate((await bundleWithEsbuild()).code);
  return tab;
}

export async function openSite(routes, servers) {
  const site = await serve(routes);
  return { site, ...(await openWithInlinery(`${site.origin}/index.html`, servers)) };
}

// Vite wraps each import() in a helper that first fetches the chunk's dependencies by their file names:
//   __vitePreload(() => import('./lazy.js'), __vite__mapDeps([0, 1]), import.meta.url)
// In a single file the scripts among them need no preload, and the sheets must come from the page.

export interface VitePreload {
  type: 'vite-preload';
  /** The range of the `__vite__mapDeps` call. */
  start: number;
  end: number;
  sheets: string[];
  /** Any script among the chunk's dependencies. */
  script: string | undefined;
}

export function findVitePreloads(text: string): VitePreload[] {
  if (!text.includes('__vite__mapDeps')) return [];
  const table = /(?:\bm\.f|viteFileDeps|__vite__fileDeps)\s*=\s*\[([^\]]*)]/.exec(text)?.[1] ?? '';
  const files = [...table.matchAll(/["'`]([^"'`]+)["'`]/g)].map((match) => match[1]);
  return [...text.matchAll(/__vite__mapDeps\(\[([\d,\s]*)]\)/g)].map(({ 0: call, 1: indexes, index }) => ({
    type: 'vite-preload',
    start: index,
    end: index + call.length,
    script: files.find((file) => !file.endsWith('.css')),
    sheets: (indexes.match(/\d+/g) ?? [])
      .map((position) => files[Number(position)] ?? '')
      .filter((file) => file.endsWith('.css')),
  }));
}

/** The sheets' URLs as their chunk would write them. With an absolute `base`, Vite lists them from the output folder. */
export function sheetUrlsOf({ sheets, script }: VitePreload, chunk: URL | undefined): string[] {
  const folders = chunk?.pathname.split('/').slice(0, -1) ?? [];
  return sheets.map((sheet) => {
    if (/^(?:\.{0,2}\/|[a-z]+:)/i.test(sheet)) return sheet;
    // The listed scripts lie with this chunk, which tells where the output folder is.
    const listed = script ?? sheet;
    const index = listed.includes('/') ? folders.lastIndexOf(listed.split('/')[0]) : folders.length;
    return index < 0 ? `/${sheet}` : `./${'../'.repeat(folders.length - index)}${sheet}`;
  });
}

export function isInViteHelper(text: string, offset: number): boolean {
  return text.slice(Math.max(0, offset - 3000), offset + 3000).includes('vite:preloadError');
}

/** A module that adds a sheet as the helper would, and is done when the sheet applies. */
export function sheetLoader(url: string): string {
  const link = `Object.assign(document.createElement("link"), { rel: "stylesheet", href: ${JSON.stringify(url)}, onload, onerror })`;
  return `await new Promise((onload, onerror) => document.head.append(${link}));`;
}

import type { Chunk, Compilation, Compiler } from 'webpack';
import type { ChunkGraph } from '../output/bundle.js';
import { PAGE_GLOBAL } from '../output/webpack-scripts.js';

interface CodeHook {
  tap(name: string, change: (code: string) => string): void;
}

/** The hooks of each part of the runtime that adds elements. They vary with the version. */
type LoadingHooks = Partial<
  Record<'createScript' | 'createStylesheet' | 'beforeTagInsert' | 'linkPreload' | 'linkPrefetch', CodeHook>
>;

interface Loading {
  name?: string;
  getCompilationHooks(compilation: Compilation): LoadingHooks;
}

const PAGE = `(typeof self !== "undefined" && self.${PAGE_GLOBAL})`;

/** Code that points an element at the page's own copy of its file, if there is one. */
function redirect(element: string, attribute: string, isHint = false): string {
  return `
(function (element, page) {
  var url = element.getAttribute("${attribute}") || "";
  var copy = page && page.files[url.slice((__webpack_require__.p || "").length).split("?")[0]];
  if (!copy) return;
  element.removeAttribute("integrity");
  ${isHint ? 'element.removeAttribute("rel");' : `element.setAttribute("${attribute}", copy);`}
})(${element}, ${PAGE});`;
}

const additions: Record<keyof LoadingHooks, string> = {
  createScript: redirect('script', 'src'),
  createStylesheet: redirect('link', 'href'),
  beforeTagInsert: redirect('linkTag', 'href'),
  linkPreload: redirect('link', 'href', true),
  linkPrefetch: redirect('link', 'href', true),
};

/** Has the runtime look in the page before it asks the network. Outside such a page it works as before. */
export function teachRuntime(compilation: Compilation, { webpack, options }: Compiler): void {
  const extractors = options.plugins
    .map((plugin) => (plugin ? plugin.constructor : undefined) as Loading | undefined)
    .filter((plugin) => plugin?.name === 'MiniCssExtractPlugin');
  const loaders = [
    webpack.runtime.LoadScriptRuntimeModule,
    webpack.web.JsonpChunkLoadingRuntimeModule,
    webpack.web.CssLoadingRuntimeModule,
    ...new Set(extractors),
  ] as Array<Loading | undefined>;
  for (const loader of loaders) {
    const hooks = loader?.getCompilationHooks(compilation) ?? {};
    for (const [name, addition] of Object.entries(additions)) {
      hooks[name as keyof LoadingHooks]?.tap('inlinery', (code) => `${code};${addition}`);
    }
  }

  // The automatic public path is read off the script's URL, and a script in a page has none.
  compilation.hooks.runtimeModule.tap('inlinery', (module) => {
    if (module.constructor.name !== 'AutoPublicPathRuntimeModule') return;
    const generate = module.generate.bind(module);
    module.generate = () =>
      `if (${PAGE}) __webpack_require__.p = self.${PAGE_GLOBAL}.root;\nelse {\n${generate()}\n}`;
  });
}

export function nameOfAsset(asset: string): string {
  return asset.replace(/[?#].*/s, '').replace(/^\.?\//, '');
}

export function chunkGraphOf(compilation: Compilation): ChunkGraph {
  const graph: ChunkGraph = {
    lazyFiles: new Map(),
    runtimes: new Set(),
    workers: new Map(),
    workerFiles: new Map(),
  };
  const filesOf = (chunks: Iterable<Chunk>): string[] =>
    [...chunks].flatMap((chunk) => [...chunk.files].map(nameOfAsset));
  const scriptsOf = (chunk: Chunk): string[] => filesOf([chunk]).filter((name) => !name.endsWith('.css'));

  for (const entrypoint of compilation.entrypoints.values()) {
    const entry = entrypoint.getEntrypointChunk();
    const runtime = entrypoint.getRuntimeChunk();
    const workers = [...entry.getAllReferencedAsyncEntrypoints()];
    const workerChunks = workers.flatMap((worker) => [
      ...worker.getEntrypointChunk().getAllReferencedChunks(),
    ]);
    for (const name of scriptsOf(entry)) {
      graph.lazyFiles.set(name, filesOf(entry.getAllAsyncChunks()));
      graph.workerFiles.set(name, filesOf(workerChunks));
    }
    // With ES module output, chunks come by import(), which no hook reaches.
    if (runtime && !compilation.outputOptions.module) {
      for (const name of scriptsOf(runtime)) graph.runtimes.add(name);
    }

    for (const worker of workers) {
      const chunk = worker.getEntrypointChunk();
      const isAlone =
        chunk.getAllReferencedChunks().size === 1 && chunk.getAllReferencedAsyncEntrypoints().size === 0;
      if (isAlone) graph.workers.set(String(chunk.id), scriptsOf(chunk)[0]);
    }
  }
  return graph;
}

import { platform } from '#platform';
import { InlineError } from '../error.js';
import { isRemote } from '../reference.js';
import type { Resolution } from '../resolution.js';
import type { Source } from '../source.js';
import { run, type Task, wait } from '../task.js';
import { decodeText } from '../text/decode.js';

interface LessError {
  message: string;
  filename?: string;
  line?: number;
  column?: number;
}

interface LoadOptions {
  ext?: string;
  mime?: string;
  rawBuffer?: boolean;
  paths?: string[];
}

type LoadedFile = { filename: string; contents: string | Uint8Array } | { error: { message: string } };

interface Less {
  visitors: { Visitor: new (visitor: object) => { visit(root: object): unknown } };
  AbstractFileManager: new () => object;
  render(
    text: string,
    options: object,
    done: (error: LessError | null, output?: { css: string }) => void,
  ): void;
}

const unreadable = 'could not be read';

interface PluginHost {
  addFileManager(manager: object): void;
  addVisitor(visitor: object): void;
}

type Outcome = { error: LessError } | { css: string };

/**
 * Compiles synchronously, with every file read through the resolver. A file that has to be waited for
 * counts as empty, and the sheet is compiled again once it is there.
 */
export function* compileLess(text: string, source: Source): Task<string> {
  const less = platform.tool('less') as Less;
  const files = new LessFiles(source);
  const manager = Object.assign(new less.AbstractFileManager(), {
    supports: () => true,
    supportsSync: () => true,
    loadFileSync: (name: string, folder: string, options: LoadOptions) => files.load(name, folder, options),
    loadFile: (name: string, folder: string, options: LoadOptions) => files.load(name, folder, options),
  });
  const plugin = {
    install(_: unknown, host: PluginHost): void {
      host.addFileManager(manager);
      host.addVisitor(mixinCounter(less, () => files.count()));
    },
  };
  const own = (source.options.less ?? {}) as { plugins?: object[] };
  const options = {
    rewriteUrls: 'all',
    ...own,
    filename: source.location,
    syncImport: true,
    // @plugin runs any JavaScript that a sheet names, which no list of folders can confine.
    disablePluginRule: true,
    plugins: [plugin, ...(own.plugins ?? [])],
  };

  for (;;) {
    const outcome = yield* wait(render(less, text, options));
    if (files.pending.length) {
      yield* wait(Promise.all(files.pending.splice(0)));
      continue;
    }
    if (files.failure) throw files.failure;
    if ('css' in outcome) return outcome.css;
    const { message, filename: file, line, column = 0 } = outcome.error;
    if (/@plugin statements are not allowed/.test(message)) {
      throw new InlineError('NOT_ALLOWED', '@plugin is not run', { hint: 'Pass the plugin in less.plugins' });
    }
    throw new InlineError(message.includes(unreadable) ? 'NOT_FOUND' : 'SYNTAX', `LESS: ${message}`, {
      file,
      line: line ?? undefined,
      column: column + 1,
      cause: outcome.error,
    });
  }
}

function mixinCounter(less: Less, count: () => void): object {
  const counter = {
    isPreEvalVisitor: true,
    run: (root: object) => new less.visitors.Visitor(counter).visit(root),
    visitMixinCall(call: { eval(context: object): unknown }): void {
      const evaluate = call.eval;
      call.eval = function (context) {
        count();
        return evaluate.call(this, context);
      };
    },
  };
  return counter;
}

function render(less: Less, text: string, options: object): Outcome | Promise<Outcome> {
  let outcome: Outcome | undefined;
  let settle: ((outcome: Outcome) => void) | undefined;
  less.render(text, options, (error, output) => {
    outcome ??= error ? { error } : { css: output?.css ?? '' };
    settle?.(outcome);
  });
  return outcome ?? new Promise((resolve) => (settle = resolve));
}

class LessFiles {
  readonly pending: Array<Promise<unknown>> = [];
  /** What the error policy threw. LESS would turn it into an error of its own. */
  failure: unknown;
  readonly #entry: Source;
  readonly #sourceByFolder = new Map<string, Source>();
  readonly #loaded = new Map<string, Resolution | undefined>();

  constructor(entry: Source) {
    this.#entry = entry;
    this.#sourceByFolder.set(folderOf(entry.location ?? ''), entry);
  }

  /** Imports and mixins that double at each level would never end. */
  count(): void {
    if (this.failure) throw this.failure;
    try {
      this.#entry.run.countExpansion(0, 'LESS imports and mixin calls');
    } catch (error) {
      throw (this.failure ??= error);
    }
  }

  load(name: string, folder: string, options: LoadOptions): LoadedFile {
    const url = options.ext && !/\.[a-z]+$|[?;]/i.test(name) ? name + options.ext : name;
    const key = `${folder} ${url}`;
    try {
      this.count();
    } catch {
      // Thrown from here, it would be lost in LESS's queue of imports.
      return { error: { message: 'too many imports' } };
    }
    if (!this.#loaded.has(key)) {
      const loading = run(this.#resolve(key, url, folder, options.paths ?? []));
      if (loading) {
        this.pending.push(loading);
        return { filename: key, contents: '' };
      }
    }
    const resolution = this.#loaded.get(key);
    if (!resolution) return { error: { message: `"${name}" ${unreadable}` } };
    const { asset } = resolution;
    return {
      filename: asset.location,
      contents: options.rawBuffer ? asset.bytes : decodeText(asset, 'css').text,
    };
  }

  *#resolve(key: string, url: string, folder: string, paths: string[]): Task<void> {
    let resolution: Resolution | undefined;
    try {
      const referrer = this.#sourceByFolder.get(folder) ?? this.#entry;
      const { base } = referrer.bases;
      const source = isRemote(base)
        ? referrer
        : referrer.branch([base, ...paths.map((path) => platform.urlOf(`${path}/`))]);
      // Only LESS knows whether a missing file matters: there is @import (optional).
      resolution = yield* source.load({ url, kind: 'style', required: true, optional: true });
      if (resolution) {
        const ownFolder = folderOf(resolution.asset.location);
        if (!this.#sourceByFolder.has(ownFolder)) this.#sourceByFolder.set(ownFolder, resolution.enter(''));
      }
    } catch (error) {
      this.failure ??= error;
    }
    this.#loaded.set(key, resolution);
  }
}

/** As LESS spells it. */
function folderOf(location: string): string {
  return location.slice(0, Math.max(location.lastIndexOf('/'), location.lastIndexOf('\\')) + 1);
}

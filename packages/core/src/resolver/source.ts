import { platform } from '#platform';
import { type ErrorCode, type ErrorDetails, InlineError } from '../errors/error.js';
import type { Limits } from '../errors/limits.js';
import { type Bases, resolveUrl } from './locate.js';
import type { SharedOptions } from '../options/options.js';
import {
  hasScheme,
  isRemote,
  isSelfContained,
  isTemplateExpression,
  type Reference,
  relativeUrl,
  trimUrl,
} from '../urls/reference.js';
import { Entry, type Report } from './report.js';
import type { Resolution } from './resolution.js';
import { resolveReference } from './resolve-reference.js';
import type { Run } from './run.js';
import type { Task } from '../tasks/task.js';
import { Lines } from '../text/lines.js';

interface ProblemDetails extends Pick<
  ErrorDetails,
  'reference' | 'hint' | 'cause' | 'sources' | 'limit' | 'feature' | 'clients'
> {
  offset?: number;
}

/** @internal Whatever is left out is as for the document itself. */
interface SourceState {
  entry: Entry;
  text: string | undefined;
  location?: string;
  bases?: Bases;
  /** The base URL of the place where the text ends up. */
  destination?: URL;
  /** The first remote origin on the way here. */
  homeOrigin?: string;
  /** The locations of the sources that brought this one in, outermost first. */
  ancestors: readonly string[];
  /** How many documents within the same file are around this one. */
  innerDepth?: number;
}

const NEVER_SILENT = new Set<ErrorCode>(['NOT_ALLOWED', 'LIMIT', 'INTEGRITY', 'MISSING_TOOL']);

/** A text that holds references: the document, or a stylesheet, script or frame that it brought in. */
export class Source {
  /** @internal */
  readonly run: Run;
  /** @internal */
  readonly state: SourceState;
  #lines: Lines | undefined;
  #location: string | undefined;

  /** @internal */
  constructor(run: Run, state: SourceState) {
    this.run = run;
    this.state = state;
  }

  /** @internal */
  static of(run: Run): Source {
    return new Source(run, { entry: run.entry, text: run.document.text, ancestors: [] });
  }

  get options(): SharedOptions {
    return this.run.resolver.options;
  }

  get limits(): Limits {
    return this.run.resolver.limits;
  }

  /** The source's absolute path or URL. */
  get location(): string | undefined {
    return (this.#location ??= this.state.location ?? (this.run.url && platform.locationOf(this.run.url)));
  }

  /** @internal */
  get bases(): Bases {
    return this.state.bases ?? this.run.bases;
  }

  /** @internal */
  get destination(): URL {
    return this.state.destination ?? this.run.bases.base;
  }

  /** @internal */
  get homeOrigin(): string | undefined {
    const { url } = this.run;
    return this.state.homeOrigin ?? (url && isRemote(url) ? url.origin : undefined);
  }

  /** Whether the text ends up away from its own URL: it was brought in, or it is saved from a server. */
  get isMoved(): boolean {
    return this.state.ancestors.length > 0 || (this.homeOrigin !== undefined && !platform.remoteByDefault);
  }

  /** Loads what a reference names, and records it as inlined. Nothing comes back if it is skipped or fails. */
  load(reference: Reference): Task<Resolution | undefined> {
    return resolveReference(this, reference);
  }

  /** Records a reference that the caller leaves alone on purpose. */
  skip({ url, kind }: Reference, reason: string): void {
    if (isSelfContained(url)) return;
    const location = this.locate(url);
    this.state.entry.add().record = {
      reference: url,
      referrer: this.location,
      kind,
      location,
      status: 'skipped',
      reason,
    };
  }

  /** The absolute URL of a reference, if it is a valid one. */
  urlOf(url: string): URL | undefined {
    try {
      return resolveUrl(trimUrl(url), this);
    } catch {
      return undefined;
    }
  }

  /** The absolute path or URL of a reference, without loading it. */
  locate(url: string): string | undefined {
    try {
      return platform.locationOf(resolveUrl(trimUrl(url), this));
    } catch {
      return undefined;
    }
  }

  /** The names in a local folder, those of folders with a `/`. Nothing, if it is not one that may be read. */
  list(folder: URL): string[] | undefined {
    if (folder.protocol !== 'file:' || folder.host || this.homeOrigin) return undefined;
    const location = this.locate(folder.href);
    return location === undefined ? [] : this.run.loader.files.list(location);
  }

  /** Spells a reference that stays so that it still works where this source's text ends up. */
  rebase(url: string): string {
    if (isSelfContained(url) || isTemplateExpression(url)) return url;
    const trimmed = trimUrl(url);
    const { base } = this.bases;
    if (hasScheme(trimmed) || (base.protocol === 'file:' && /^[/\\]/.test(trimmed))) return url;
    const target = this.isMoved ? this.urlOf(trimmed) : undefined;
    if (!target) return url;
    if (base.protocol !== 'file:') return target.href;
    return target.href === new URL(trimmed, this.destination).href
      ? url
      : relativeUrl(target, this.destination);
  }

  /** The same source under a `<base href>`, which also governs what is put into it. */
  withBase(href: string): Source {
    const base = this.urlOf(href);
    if (!base || isTemplateExpression(href) || !(base.protocol === 'file:' || isRemote(base))) return this;
    // A site that is built for /app/ usually lies in a folder of another name.
    const fallbacks = /^\s*\//.test(href) ? [this.bases.base] : [];
    const isDocument = this.state.ancestors.length === 0;
    const destination = isDocument ? base : this.state.destination;
    return new Source(this.run, { ...this.state, bases: { ...this.bases, base, fallbacks }, destination });
  }

  /** The same source with a report of its own, which is part of this one's. `folders` replaces its bases. */
  branch(folders?: URL[]): Source {
    const bases = folders
      ? { ...this.bases, base: folders[0], fallbacks: folders.slice(1) }
      : this.state.bases;
    return new Source(this.run, {
      ...this.state,
      location: this.location,
      bases,
      entry: this.state.entry.add(),
    });
  }

  /** The same source, for a look at something that is reported elsewhere. */
  unreported(): Source {
    return new Source(this.run, { ...this.state, entry: new Entry() });
  }

  /** @internal The text of an asset that this source refers to. */
  enter({ asset, url }: Resolution, entry: Entry, text: string): Source {
    const ancestors = [...this.state.ancestors, this.location ?? ''];
    this.run.countExpansion(ancestors.length);
    const base = url.protocol === 'file:' ? url : platform.urlOf(asset.location);
    return new Source(this.run, {
      entry,
      text,
      location: asset.location,
      bases: { ...this.bases, base, fallbacks: [] },
      destination: this.destination,
      homeOrigin: isRemote(base) ? (this.homeOrigin ?? url.origin) : undefined,
      ancestors,
    });
  }

  /** A document that is written out inside this one, as a `srcdoc` is. */
  inner(text: string): Source {
    const depth = (this.state.innerDepth ?? 0) + 1;
    this.run.countExpansion(depth);
    return new Source(this.run, { ...this.state, text, innerDepth: depth, entry: this.state.entry.add() });
  }

  /** Calls a user's function: waits for its promise where it may, and names it in whatever it throws. */
  call<T>(name: string, hook: () => T | PromiseLike<T>): Task<T> {
    return this.run.loader.call(name, hook);
  }

  /** Counts a text that is encoded or escaped once more, as each level of nesting does, against `outputBytes`. */
  countBytes(bytes: number): void {
    this.run.countBytes(bytes);
  }

  /** Throws if a text that is being put together would be past the `outputBytes` limit. */
  checkLength(length: number): void {
    this.run.checkLength(length);
  }

  /** Makes an error that points into this source. */
  error(code: ErrorCode, reason: string, { offset, ...details }: ProblemDetails = {}): InlineError {
    const { text } = this.state;
    // The trees of PostHTML's own parser have no offsets.
    const index = offset ?? (details.reference ? text?.indexOf(details.reference) : undefined) ?? -1;
    const position =
      index < 0 || text === undefined ? {} : (this.#lines ??= new Lines(text)).positionOf(index);
    return new InlineError(code, reason, { ...details, file: this.location, ...position });
  }

  /** Reports something that is no failure, whatever `errors` says. */
  warn(code: ErrorCode, reason: string, details?: ProblemDetails): void {
    this.state.entry.add().warning = this.error(code, reason, details);
  }

  /** Reports a failure as `errors` says: throws, warns or does nothing. */
  fail(code: ErrorCode, reason: string, details?: ProblemDetails): void {
    this.applyPolicy(this.error(code, reason, details), this.state.entry.add());
  }

  /** @internal */
  applyPolicy(error: InlineError, entry: Entry): void {
    const { errors } = this.options;
    if (errors === 'throw') throw error;
    if (errors !== 'ignore' || NEVER_SILENT.has(error.code)) entry.warning = error;
  }

  /** What has happened so far to this source's references, and to those of all that it brought in. */
  report(): Report {
    const isWhole = this.state.entry === this.run.entry;
    const warnings = isWhole ? [...this.run.resolver.optionWarnings] : [];
    return this.state.entry.collect({
      assets: [],
      warnings,
      dependencies: isWhole ? this.run.dependencies : [],
    });
  }
}

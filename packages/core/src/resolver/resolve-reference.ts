import { platform } from '#platform';
import { isWrongType } from '../content/accept.js';
import { Asset } from '../content/asset.js';
import { InlineError } from '../errors/error.js';
import type { Loaded } from './loader.js';
import { alternativesTo, escapePath, fileNameOf, resolveUrl } from './locate.js';
import type { AssetKind, HookContext } from '../options/options.js';
import { isSelfContained, isTemplateExpression, type Reference, trimUrl } from '../urls/reference.js';
import type { AssetRecord } from './report.js';
import { recordFailure, Resolution } from './resolution.js';
import type { Source } from './source.js';
import type { Task } from '../tasks/task.js';

interface Attempt {
  source: Source;
  reference: Reference;
  context: HookContext;
  record: AssetRecord;
  /** The URL that was tried last. */
  url?: URL;
}

/** The pipeline: reference → location → content, with its record and under the error policy. */
export function* resolveReference(source: Source, written: Reference): Task<Resolution | undefined> {
  if (!written.isPath && isSelfContained(written.url)) return undefined;
  const url = trimUrl(written.url);
  const reference = url === written.url ? written : { ...written, url };
  const context: HookContext = { reference: reference.url, kind: reference.kind, referrer: source.location };
  const record: AssetRecord = {
    reference: reference.url,
    referrer: context.referrer,
    kind: reference.kind,
    status: 'skipped',
  };
  const entry = source.state.entry.add();
  entry.record = record;
  const attempt: Attempt = { source, reference, context, record };

  let loaded: Loaded;
  try {
    loaded = yield* locateAndLoad(attempt);
    if (!loaded) throw notFound(record);
    if (loaded instanceof Asset) refuseWrongType(loaded, reference.kind);
  } catch (error) {
    if (reference.optional && error instanceof InlineError && error.code === 'NOT_FOUND') {
      entry.record = undefined;
    } else {
      recordFailure(error, source, reference, entry);
    }
    return undefined;
  }

  if (loaded instanceof Asset) {
    record.status = 'inlined';
    record.location = loaded.location;
    record.type = loaded.type;
    record.bytes = loaded.size;
    const isEncoded = reference.kind !== 'style' && reference.kind !== 'script';
    if (!reference.isShared || source.run.isFirstUse(loaded.location)) {
      source.run.countBytes(isEncoded ? (loaded.size * 4) / 3 : loaded.size);
    }
    return new Resolution(source, reference, entry, loaded, attempt.url as URL);
  }
  if ('oversize' in loaded) record.bytes = loaded.oversize;
  record.reason = 'oversize' in loaded ? 'larger than maxSize' : loaded.skipped;
  return undefined;
}

function* locateAndLoad(attempt: Attempt): Task<Loaded> {
  const { source, context, record } = attempt;
  const { options, run } = source;
  let { reference } = attempt;
  let mayBeLocal = !source.homeOrigin;

  if (!reference.isPath && isTemplateExpression(reference.url)) return { skipped: 'a template expression' };
  let url: URL | undefined;
  if (options.hooks?.resolve) {
    const answer = yield* source.call('hooks.resolve', () =>
      options.hooks?.resolve?.(reference.url, context),
    );
    if (answer === false) return { skipped: 'hooks.resolve said no' };
    if ((typeof answer === 'string' || answer instanceof URL) && answer !== reference.url) {
      reference = { ...reference, url: String(answer) };
      mayBeLocal = true;
      if (platform.isAbsolutePath(reference.url)) url = platform.urlOf(reference.url);
    }
  }
  const isDiskPath = reference.isPath && platform.isAbsolutePath(reference.url) && !source.bases.rootIsGiven;
  url ??= isDiskPath
    ? platform.urlOf(reference.url)
    : resolveUrl(reference.isPath ? escapePath(reference.url) : reference.url, source);

  if (reference.kind === 'document' && url.protocol === 'file:' && url.pathname.endsWith('/')) {
    url = new URL(`index.html${url.search}${url.hash}`, url);
  }
  if (url.protocol === 'file:' && !mayBeLocal) {
    throw new InlineError('NOT_ALLOWED', 'a remote document may not name a local file');
  }
  const location = (record.location = platform.locationOf(url));
  const objection = reference.required ? undefined : run.resolver.selection.objection(url, context, run);
  if (objection) return { skipped: objection };

  let failure: InlineError | undefined;
  try {
    const loaded = yield* loadFrom(url, location, attempt);
    if (loaded) return loaded;
  } catch (error) {
    if (!(error instanceof InlineError) || error.code !== 'REMOTE_FAILED') throw error;
    failure = error;
  }
  for (const alternative of alternativesTo(reference, url, source.bases)) {
    const loaded = yield* loadFrom(alternative, platform.locationOf(alternative), attempt);
    if (loaded) return loaded;
  }
  if (failure) throw failure;
  if (!options.search || url.protocol !== 'file:') return undefined;

  const { searchMatch } = options;
  const found = run.loader.files.find(
    fileNameOf(url),
    searchMatch && ((path) => searchMatch(path, reference.url)),
  );
  return found === undefined ? undefined : yield* loadFrom(platform.urlOf(found), found, attempt);
}

function loadFrom(url: URL, location: string, attempt: Attempt): Task<Loaded> {
  const { source, reference, context } = attempt;
  const { loader, resolver } = source.run;
  attempt.url = url;
  const maxSize = resolver.selection.maxSizeOf(reference);
  return loader.load({ url, location, maxSize, context, homeOrigin: source.homeOrigin });
}

function notFound({ location }: AssetRecord): InlineError {
  return new InlineError('NOT_FOUND', `there is no file ${location}`, {
    hint: 'Check the reference, or set cwd, root or search',
  });
}

function refuseWrongType({ location, type }: Asset, kind: AssetKind): void {
  if (!/^https?:/.test(location) || !isWrongType(type, kind)) return;
  const sent = type === 'text/html' ? 'an HTML page' : type;
  throw new InlineError(
    'WRONG_TYPE',
    `the server sent ${sent} instead of the ${kind === 'style' ? 'stylesheet' : kind}`,
  );
}

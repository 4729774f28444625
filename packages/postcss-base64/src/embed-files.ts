import {
  applyEdits,
  each,
  escapeCssUrl,
  InlineError,
  type Resolver,
  type Source,
  type Task,
} from '@inlinery/core';
import type { AtRule, Declaration, Result } from 'postcss';
import type { Base64Options } from './options.js';
import { urlsInValue, type ValueUrl } from './value-urls.js';

export const pluginName = 'postcss-base64';

interface Use {
  declaration: Declaration;
  url: string;
  source: Source;
  isFont: boolean;
}

/** Replaces the URLs of declarations by data URIs, and tells PostCSS what happened. */
export function* embedFiles(declarations: Declaration[], resolver: Resolver, result: Result): Task<void> {
  const options: Base64Options = resolver.options;
  // After postcss-import, the declarations of one sheet come from many files.
  const sources = new Map<string | undefined, Source>();
  const work = declarations.flatMap((declaration) => {
    const isFont = (declaration.parent as AtRule | undefined)?.name?.toLowerCase() === 'font-face';
    if (isFont && options.excludeAtFontFace !== false) return [];
    const file = declaration.source?.input.file ?? result.opts.from ?? options.from?.toString();
    const source = sources.get(file) ?? openSheet(file, resolver);
    sources.set(file, source);
    // A branch has a report of its own, which ties each warning to its declaration.
    return { declaration, isFont, source: source.branch(), urls: urlsInValue(declaration.value) };
  });

  yield* each(work, function* ({ urls, ...place }): Task<void> {
    const uris = yield* each(urls, ({ url }) => dataUriFor({ ...place, url }, options));
    if (uris.some(Boolean)) write(place.declaration, urls, uris);
  });

  for (const { declaration, source } of work) {
    for (const warning of source.report().warnings) {
      Object.assign(
        result.warn(textOf(warning), { node: declaration, word: warning.reference, plugin: pluginName }),
        { code: warning.code },
      );
    }
  }
  for (const source of sources.values()) {
    const { assets, dependencies } = source.report();
    for (const file of dependencies)
      result.messages.push({ type: 'dependency', plugin: pluginName, file, parent: source.location });
    for (const asset of assets)
      result.messages.push({ type: 'inlinery-asset', plugin: pluginName, record: asset });
  }
}

/** Version 0.7 looked for every URL under `root`, which was the process's folder by default. */
function openSheet(file: string | undefined, resolver: Resolver): Source {
  const { root, cwd } = resolver.options;
  const ownFolder = cwd ?? file?.replace(/[^/\\]*$/, '');
  return resolver.open({ from: file, folders: [root, ownFolder, '.'].filter(Boolean).map(String) });
}

function* dataUriFor(
  { declaration, url, source, isFont }: Use,
  { extensions }: Base64Options,
): Task<string | undefined> {
  const reference = { url, kind: isFont ? 'font' : 'image' } as const;
  const path = url
    .replace(/[?#].*/s, '')
    .trim()
    .toLowerCase();
  if (
    extensions &&
    !extensions.some((extension) => path.endsWith(`.${extension.toLowerCase().replace(/^\./, '')}`))
  ) {
    source.skip(reference, 'not among the extensions');
    return undefined;
  }
  try {
    const resolution = yield* source.load(reference);
    if (!resolution || extensions || isFont || resolution.asset.type.startsWith('image/'))
      return resolution?.dataUri();
    resolution.skip('not an image');
    return undefined;
  } catch (cause) {
    if (!(cause instanceof InlineError)) throw cause;
    throw Object.assign(declaration.error(textOf(cause), { word: url, plugin: pluginName }), {
      code: cause.code,
      cause,
    });
  }
}

function write(declaration: Declaration, urls: ValueUrl[], uris: Array<string | undefined>): void {
  const rewrite = (value: string, places: ValueUrl[]): string =>
    applyEdits(
      value,
      places.flatMap(({ url, start, end, quote }, index) => {
        const uri = uris[index];
        return uri ? { start, end, text: url.includes('#') ? escapeCssUrl(uri, quote) : uri } : [];
      }),
    );
  // PostCSS keeps a value's comments in a raw copy, and drops it unless it still matches.
  const raw = declaration.raws.value?.value === declaration.value ? declaration.raws.value.raw : undefined;
  declaration.value = rewrite(declaration.value, urls);
  const rawUrls = raw === undefined ? [] : urlsInValue(raw);
  if (raw && rawUrls.length === urls.length)
    declaration.raws.value = { value: declaration.value, raw: rewrite(raw, rawUrls) };
}

/** PostCSS adds the place itself. */
export function textOf({ reason, hint }: InlineError): string {
  return hint ? `${reason}. ${hint}.` : reason;
}

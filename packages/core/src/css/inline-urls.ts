import type { Resolution } from '../resolver/resolution.js';
import type { Source } from '../resolver/source.js';
import { each, type Task } from '../tasks/task.js';
import { type Edit, shifted } from '../text/edits.js';
import { groupsOf, readDeclaration } from './declarations.js';
import { escapeCssUrl } from './escapes.js';
import { FontFace } from './font-sources.js';
import type { CssImport } from './imports.js';
import { type ConstantReader, withoutVariables } from './long-values.js';
import type { CssUrl } from './urls.js';
import { LONGEST_VARIABLE_VALUE, VariableUsers } from './variable-users.js';

/** What the rest of a document says about a custom property. */
interface Variables {
  /** The base URL of the first CSS that reads it. Nothing, if its URLs are resolved where it is declared. */
  baseOf(name: string): Task<URL | undefined>;
  constantOf: ConstantReader;
}

export interface UrlOptions {
  /** Where the CSS starts in its source's text. */
  offset?: number;
  variables?: Variables;
  /** With `first`, a font keeps only the first source that current browsers read. Default: `all`. */
  fontSources?: 'first' | 'all';
  /** Hears of each font source that is removed. */
  onRemoved?(location: string | undefined): void;
}

/** The edits for some URLs, and the files that these write as data URIs. */
export interface UrlEdits {
  edits: Edit[];
  embedded: Resolution[];
}

/** Turns the `url()`s of some CSS into data URIs, and rebases those that stay. */
export class UrlInliner {
  readonly #css: string;
  readonly #source: Source;
  readonly #options: UrlOptions;
  /** For the URLs that are relative to other CSS than this. */
  readonly #bases = new Map<CssUrl, Source>();
  #ownVariables: VariableUsers<'own' | 'other'> | undefined;

  constructor(css: string, source: Source, options: UrlOptions) {
    this.#css = css;
    this.#source = source;
    this.#options = options;
  }

  *inline(urls: CssUrl[]): Task<UrlEdits> {
    const choosesFonts = this.#options.fontSources === 'first';
    const isChosen = (url: CssUrl): boolean => choosesFonts && url.fontFace !== undefined;
    const groups = groupsOf(urls, (url) => (isChosen(url) ? url.fontFace! : url.declarationStart));
    const results = yield* each(groups, (group) =>
      isChosen(group[0]) ? this.#inlineFontFace(group) : this.#inlineDeclaration(group),
    );
    return {
      edits: results.flatMap(({ edits }) => edits),
      embedded: results.flatMap(({ embedded }) => embedded),
    };
  }

  *#inlineDeclaration(urls: CssUrl[]): Task<UrlEdits> {
    const resolutions =
      urls.length === 1 ? [yield* this.#load(urls[0])] : yield* each(urls, (url) => this.#load(url));
    const embedded = resolutions.filter((resolution) => resolution !== undefined);
    const edits = urls.flatMap((url, index) => this.#editOf(url, resolutions[index]) ?? []);
    const added = edits.reduce((length, { text }) => length + text.length, 0);
    // The rest of a value is short, so most need no closer look.
    const declaration =
      added > LONGEST_VARIABLE_VALUE / 2 && readDeclaration(this.#css, urls[0].declarationStart);
    if (!declaration || added + declaration.end - declaration.start <= LONGEST_VARIABLE_VALUE) {
      return { edits, embedded };
    }

    const { variables } = this.#options;
    const apart = yield* withoutVariables(
      this.#css,
      declaration,
      edits,
      variables?.constantOf.bind(variables),
    );
    if (apart) return { edits: apart, embedded };
    for (const resolution of embedded) resolution.skip('over 2 MiB, in a custom property or beside var()');
    const { url, valueStart } = urls[resolutions.indexOf(embedded[0])] ?? urls[0];
    const reason = `"${url}" was not inlined: Chromium drops a custom property, or a value with var(), that is over 2 MiB`;
    this.#source.warn('INEXACT', reason, {
      reference: url,
      offset: shifted(this.#options.offset, valueStart),
      hint: 'Give the image a declaration without variables, or use `inlinery pack`',
    });
    return { edits: urls.flatMap((url) => this.#editOf(url, undefined) ?? []), embedded: [] };
  }

  /** Tries the sources in turn, as a browser does. If none can be inlined, all stay. */
  *#inlineFontFace(urls: CssUrl[]): Task<UrlEdits> {
    const face = new FontFace(this.#css, urls);
    const loaded = new Map<CssUrl, Resolution | undefined>();
    let chosen = -1;
    for (const [index, { url, readers, isLocal }] of face.sources.entries()) {
      if (isLocal || readers === 'none') continue;
      if (url) loaded.set(url, yield* this.#load(url));
      if (readers === 'all' && (!url || loaded.get(url))) {
        chosen = index;
        break;
      }
    }

    const dropped = face.sources.filter(
      ({ url, readers }, index) => chosen >= 0 && url && (index > chosen || readers === 'none'),
    );
    const removed = chosen < 0 ? [] : [...face.overridden, ...dropped.map(({ url }) => url!)];
    const edits = chosen < 0 ? [] : face.without(dropped);
    for (const url of urls) {
      if (removed.includes(url)) {
        this.#source.skip(url, 'removed, since browsers read another source of this font');
        this.#options.onRemoved?.(this.#source.locate(url.url));
        continue;
      }
      if (!loaded.has(url)) loaded.set(url, yield* this.#load(url));
      const edit = this.#editOf(url, loaded.get(url));
      if (edit) edits.push(edit);
    }
    return { edits, embedded: [...loaded.values()].filter((resolution) => resolution !== undefined) };
  }

  *#load(found: CssUrl): Task<Resolution | undefined> {
    const { url, kind, variable, valueStart } = found;
    const source = variable ? yield* this.#sourceOfVariable(variable) : this.#source;
    if (source !== this.#source) this.#bases.set(found, source);
    return yield* source.load({ url, kind, offset: shifted(this.#options.offset, valueStart) });
  }

  *#sourceOfVariable(name: string): Task<Source> {
    const source = this.#source;
    if (!this.#ownVariables) (this.#ownVariables = new VariableUsers()).add('own', this.#css);
    if (this.#ownVariables.of(name, 'other')[0] === 'own') return source;
    const base = yield* this.#options.variables?.baseOf(name) ?? [];
    return base?.protocol === source.bases.base.protocol ? source.branch([base, source.bases.base]) : source;
  }

  #editOf(url: CssUrl, resolution: Resolution | undefined): Edit | undefined {
    if (!resolution) return rebased(url, this.#bases.get(url) ?? this.#source);
    const uri = resolution.dataUri();
    const text = url.url.includes('#') ? escapeCssUrl(uri, url.quote) : uri;
    return { start: url.valueStart, end: url.valueEnd, text };
  }
}

export function rebased(
  { url, valueStart, valueEnd, quote }: CssUrl | CssImport,
  source: Source,
): Edit | undefined {
  const moved = source.rebase(url);
  if (moved === url) return undefined;
  return { start: valueStart, end: valueEnd, text: escapeCssUrl(moved, quote) };
}

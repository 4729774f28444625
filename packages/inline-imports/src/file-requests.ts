import { markerOf } from '@inlinery/core';
import { type Format, type ImportsOptions, isFormat } from './options.js';

/** An import or macro that asks for a file's content. */
export interface FileRequest {
  path: string;
  /** Nothing leaves it to the file's type. */
  format: Format | undefined;
  /** Asked for at this very place, which outranks `maxSize` and the other filters. */
  isExplicit: boolean;
}

const FORMATS_OF_TYPE_ATTRIBUTE = new Map<string | undefined, Format>([
  ['text', 'utf8'],
  ['bytes', 'bytes'],
  ['json', 'json'],
]);

/** Tells the imports of files from the imports of code. */
export class FileRequests {
  /** Longest first, so that `.tpl.html` wins over `.html`. */
  readonly #extensions: Array<[string, Format]>;
  readonly #marker: string;
  readonly #signs: RegExp;

  constructor({ extensions, marker }: ImportsOptions) {
    this.#extensions = Object.entries(extensions ?? {})
      .filter(([, format]) => format)
      .map(([name, format]): [string, Format] => [name.toLowerCase().replace(/^\*?\.?/, '.'), format])
      .sort(([first], [second]) => second.length - first.length);
    this.#marker = markerOf({ marker });
    const signs = [
      String.raw`\$INLINE_|ts-transformer-inline-file|type['"]?\s*:\s*['"](?:text|bytes)['"]\s*,?\s*\}`,
      `[?&]${escapeRegExp(this.#marker)}`,
      ...this.#extensions.map(([name]) => `${escapeRegExp(name)}['"\`]`),
    ];
    this.#signs = new RegExp(signs.join('|'), 'i');
  }

  /** A cheap test that spares most modules from being parsed. */
  mayBeIn(code: string): boolean {
    return this.#signs.test(code);
  }

  /** `type` is the import attribute of that name. */
  of(specifier: string, type: string | undefined): FileRequest | undefined {
    if (/^(?!https?:|file:)[a-z][a-z\d+.-]+:/i.test(specifier)) return undefined;
    const [path, query] = specifier.split(/\?(.*)/s);
    const mark = query === undefined ? null : new URLSearchParams(query).get(this.#marker);
    const isExplicit = mark !== null && mark !== 'false' && mark !== '0';
    // Another query (?raw, ?worker), a loader (raw-loader!) or another type ("css") has a meaning of its own.
    if ((query !== undefined && !isExplicit) || /^-?!|-loader!/.test(path)) return undefined;
    if (type !== undefined && !FORMATS_OF_TYPE_ATTRIBUTE.has(type)) return undefined;

    const name = path.toLowerCase();
    const listed = this.#extensions.find(([extension]) => name.endsWith(extension))?.[1];
    // Every runtime imports JSON by itself, so that attribute alone asks for nothing.
    if (!isExplicit && !listed && (type === undefined || type === 'json')) return undefined;
    return {
      path,
      isExplicit,
      format: isFormat(mark) ? mark : (FORMATS_OF_TYPE_ATTRIBUTE.get(type) ?? listed),
    };
  }
}

function escapeRegExp(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}

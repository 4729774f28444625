import { unescapeCss } from './escapes.js';
import {
  continuesName,
  endOfComment,
  findDelimiter,
  readQuotedUrl,
  readString,
  readUrl,
  type UrlToken,
} from './tokens.js';

export interface CssUrl extends Pick<UrlToken, 'valueStart' | 'valueEnd' | 'quote'> {
  url: string;
  kind: 'image' | 'font';
  /** The custom property whose value it is in. */
  variable?: string;
}

export interface CssUrls {
  urls: CssUrl[];
  sourceMapComments: Array<{ start: number; end: number }>;
}

/**
 * Finds the URLs that a sheet, or a `style` attribute, loads. It does not parse, so it is as forgiving as a
 * browser. The URLs of `@import` are not among them.
 */
export function findUrls(css: string): CssUrls {
  const found: CssUrls = { urls: [], sourceMapComments: [] };
  const pattern =
    /\/\*|["']|\\[^]|url\(|image-set\(|@(?:font-face|import|namespace|supports|container|(?:-moz-)?document)(?![\w-])/gi;
  let fontFaceEnd = 0;
  let imageSetEnd = 0;
  const add = ({ valueStart, valueEnd, quote, state, end }: UrlToken): number => {
    const kind = valueStart < fontFaceEnd ? 'font' : 'image';
    if (state !== 'bad') {
      found.urls.push({
        url: unescapeCss(css.slice(valueStart, valueEnd)),
        kind,
        variable: variableBefore(css, valueStart),
        valueStart,
        valueEnd,
        quote,
      });
    }
    return end;
  };

  for (let match = pattern.exec(css); match; match = pattern.exec(css)) {
    const start = match.index;
    switch (match[0].toLowerCase()) {
      case '/*':
        pattern.lastIndex = endOfComment(css, start);
        if (/^[#@]\s*sourceMappingURL=/.test(css.slice(start + 2, start + 24))) {
          found.sourceMapComments.push({ start, end: pattern.lastIndex });
        }
        break;
      case '"':
      case "'": {
        // In an image set, a string is a URL unless it is the argument of type().
        const isUrl = start < imageSetEnd && !/type\(\s*$/i.test(css.slice(Math.max(0, start - 32), start));
        pattern.lastIndex = isUrl ? add(readQuotedUrl(css, start)) : readString(css, start).end;
        break;
      }
      case 'url(':
        if (!continuesName(css[start - 1])) pattern.lastIndex = add(readUrl(css, pattern.lastIndex));
        break;
      case 'image-set(':
        if (start >= imageSetEnd) imageSetEnd = findDelimiter(css, pattern.lastIndex, ')').index;
        break;
      case '@font-face':
        if (start >= fontFaceEnd) {
          fontFaceEnd = findDelimiter(css, findDelimiter(css, start, '{').index + 1, '}').index;
        }
        break;
      default:
        // A URL in one of these preludes is a name or a test, and loads nothing.
        if (css[start] === '@') pattern.lastIndex = findDelimiter(css, pattern.lastIndex, ';{}').index;
    }
  }
  return found;
}

/** Looks back a short way, which is enough for the custom properties that people write. */
function variableBefore(css: string, offset: number): string | undefined {
  const before = css.slice(Math.max(0, offset - 200), offset);
  if (!before.includes('--')) return undefined;
  const start = Math.max(before.lastIndexOf(';'), before.lastIndexOf('{')) + 1;
  return /^\s*(--[\w-]+)\s*:/.exec(before.slice(start))?.[1];
}

/** The custom properties that some CSS reads with `var()`. */
export function variablesReadIn(css: string): Set<string> {
  return new Set(Array.from(css.matchAll(/var\(\s*(--[\w-]+)/g), ([, name]) => name));
}

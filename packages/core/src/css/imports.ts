import { unescapeCss } from './escapes.js';
import { endOfSpaceAndComments, findDelimiter, readQuotedUrl, readUrl, type UrlToken } from './tokens.js';

export interface CssImport extends Pick<UrlToken, 'valueStart' | 'valueEnd' | 'quote'> {
  url: string;
  /** The range of the whole rule. */
  start: number;
  end: number;
  /** All that follows the URL. */
  conditions: string;
}

/** What may come before a stylesheet's first ordinary rule. */
export interface Preamble {
  /** Only those that a browser obeys. */
  imports: CssImport[];
  hasLayerStatement: boolean;
  hasNamespace: boolean;
  /** Where an ordinary rule may first stand. */
  end: number;
}

/** A browser drops any other at-rule, and then still accepts an `@import`. */
const KNOWN_BLOCK_RULES =
  /^(?:media|supports|layer|container|scope|page|property|function|font-face|font-feature-values|font-palette-values|counter-style|(?:-webkit-)?keyframes|starting-style|view-transition|position-try)$/;

/** https://drafts.csswg.org/css-cascade/#at-import */
export function readPreamble(css: string): Preamble {
  const preamble: Preamble = { imports: [], hasLayerStatement: false, hasNamespace: false, end: 0 };
  const keyword = /<!--|-->|\ufeff|@([\w-]+)/y;
  let acceptsImports = true;
  for (let start = endOfSpaceAndComments(css, 0); ; start = endOfSpaceAndComments(css, start)) {
    keyword.lastIndex = start;
    const match = keyword.exec(css);
    if (!match) return preamble;
    const name = match[1]?.toLowerCase();
    if (!name) {
      start = preamble.end = keyword.lastIndex;
      continue;
    }
    const { index, missing } = findDelimiter(css, keyword.lastIndex, ';{');
    if (css[index] === '{') {
      if (KNOWN_BLOCK_RULES.test(name)) return preamble;
      start = findDelimiter(css, index + 1, '}').index + 1;
      continue;
    }
    if (name === 'import' && acceptsImports) {
      const rule = readImport(css, start, index, missing);
      if (rule) preamble.imports.push(rule);
    } else if (name === 'namespace') {
      preamble.hasNamespace = true;
      acceptsImports = false;
    } else if (name === 'layer') {
      preamble.hasLayerStatement = true;
      acceptsImports &&= preamble.imports.length === 0;
    }
    start = index + 1;
    preamble.end = Math.min(start, css.length);
  }
}

/** `from` is at the `@`, and `to` at the semicolon. */
function readImport(css: string, from: number, to: number, missing: string): CssImport | undefined {
  const start = endOfSpaceAndComments(css, from + '@import'.length);
  const isFunction = css.slice(start, start + 4).toLowerCase() === 'url(';
  if (!isFunction && css[start] !== '"' && css[start] !== "'") return undefined;
  const { valueStart, valueEnd, quote, state, end } = isFunction
    ? readUrl(css, start + 4)
    : readQuotedUrl(css, start);
  if (state === 'bad') return undefined;
  const rest = isFunction && quote ? findDelimiter(css, end, ')').index + 1 : end;
  const conditions =
    state === 'open' || rest > to ? '' : (css.slice(endOfSpaceAndComments(css, rest), to) + missing).trim();
  const url = unescapeCss(css.slice(valueStart, valueEnd));
  return { url, valueStart, valueEnd, quote, conditions, start: from, end: Math.min(to + 1, css.length) };
}

/** The at-rules, outermost first, that do for a block what an import's conditions do for its stylesheet. */
export function blocksOfConditions(conditions: string): string[] {
  const blocks: string[] = [];
  let rest = conditions;
  for (const name of ['layer', 'supports']) {
    const match = new RegExp(`^${name}(\\(|(?![\\w-]))`, 'i').exec(rest);
    if (!match || (name === 'supports' && !match[1])) continue;
    const end = match[1] ? findDelimiter(rest, match[0].length, ')').index : name.length - 1;
    const argument = match[1] ? rest.slice(match[0].length, end) : '';
    blocks.unshift(name === 'layer' ? `@layer ${argument}`.trim() : `@supports (${argument})`);
    rest = rest.slice(endOfSpaceAndComments(rest, end + 1));
  }
  return rest && rest.toLowerCase() !== 'all' ? [`@media ${rest}`, ...blocks] : blocks;
}

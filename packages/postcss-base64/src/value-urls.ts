import { unescapeCss } from '@inlinery/core';
import valueParser from 'postcss-value-parser';

export interface ValueUrl {
  url: string;
  /** The range of the URL, inside any quotes. */
  start: number;
  end: number;
  quote: string;
}

/** A value whose only function is one `url()` with nothing to unescape. Sparing those the parser measured 2% of a run. */
const LONE_URL = /^((?:[-\w#%., ]*[ ,])?url\((["']?))([-\w./?#=&%@~+]+)\2\)[-\w#%., ]*$/;

/** The URLs of a declaration's value: those in `url()`, and the strings of `image-set()`. */
export function urlsInValue(value: string): ValueUrl[] {
  const [, before, quote, url] = LONE_URL.exec(value) ?? [];
  if (url) return [{ url, start: before.length, end: before.length + url.length, quote }];

  const urls: ValueUrl[] = [];
  const add = (node: valueParser.Node): void => {
    const quote = node.type === 'string' ? node.quote : '';
    const start = node.sourceIndex + quote.length;
    urls.push({ url: unescapeCss(node.value), start, end: start + node.value.length, quote });
  };
  valueParser(value).walk((node) => {
    if (node.type !== 'function') return;
    const name = node.value.toLowerCase();
    const [first] = node.nodes;
    if (name === 'url' && (first?.type === 'string' || first?.type === 'word')) {
      add(first);
    } else if (/^(?:-\w+-)?image-set$/.test(name)) {
      node.nodes.filter(({ type }) => type === 'string').forEach(add);
    }
  });
  return urls;
}

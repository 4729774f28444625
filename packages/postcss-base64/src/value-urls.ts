import { unescapeCss } from '@inlinery/core';
import valueParser from 'postcss-value-parser';

export interface ValueUrl {
  url: string;
  /** The range of the URL, inside any quotes. */
  start: number;
  end: number;
  quote: string;
}

/** The URLs of a declaration's value: those in `url()`, and the strings of `image-set()`. */
export function urlsInValue(value: string): ValueUrl[] {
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
    if (name === 'url' && (first?.type === 'string' || first?.type === 'word')) add(first);
    else if (/^(?:-\w+-)?image-set$/.test(name))
      node.nodes.filter(({ type }) => type === 'string').forEach(add);
  });
  return urls;
}

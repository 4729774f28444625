import { decodeText, InlineError, type Task } from '@inlinery/core';
import { getAttribute, parser } from '@inlinery/html';
import { markupInAscii } from './ascii.js';
import { childrenOf, type Element, listElements, offsetIn, relationsOf, remove } from './elements.js';

/** Replaces each include by its file's markup. The result lists the included elements in their places. */
export function* expandIncludes(elements: Element[]): Task<Element[]> {
  const expansions = new Map<Element, Element[] | undefined>();
  // One after another, because it is the first import of a file that counts.
  for (const element of elements) {
    if (includedUrl(element) !== undefined) expansions.set(element, yield* expand(element));
  }
  return expansions.size ? elements.flatMap((element) => expansions.get(element) ?? element) : elements;
}

function includedUrl({ tag, node, page, isOff }: Element): string | undefined {
  if (tag !== 'inline' && tag !== 'link') return undefined;
  if (isOff || page.settings.transforms.isOff('include') || getAttribute(node, 'data-inline') === 'ignore') {
    return undefined;
  }
  if (tag === 'inline') return getAttribute(node, 'src');
  const href = getAttribute(node, 'href') ?? '';
  const isMarked = /^[^?#]*\.(?:html?|tpl)\?(?:[^#]*&)?__inline(?:=true)?(?:$|[&#])/i.test(href);
  return isMarked || relationsOf(node).includes('import') ? href : undefined;
}

function* expand(element: Element): Task<Element[] | undefined> {
  const { node, tag, source, page } = element;
  const offset = offsetIn(element, tag === 'inline' ? 'src' : 'href');
  const isImport = relationsOf(node).includes('import');
  // No browser knows <inline>, so leaving it for its size or its name would lose its content.
  const resolution = yield* source.load({
    url: includedUrl(element) ?? '',
    kind: 'document',
    offset,
    required: tag === 'inline',
    isShared: isImport,
  });
  if (!resolution) return undefined;
  if (isImport) {
    // As HTML Imports had it, a file is imported once.
    if (page.imported.has(resolution.asset.location)) {
      resolution.skip('already imported');
      remove(element);
      return [];
    }
    page.imported.add(resolution.asset.location);
  }
  if (resolution.isCycle) {
    resolution.fail(new InlineError('CYCLE', 'it includes itself'));
    return undefined;
  }

  const text = decodeText(resolution.asset, 'html', page.encoding).text.replace(/^<\?xml\s[^>]*>\s*/, '');
  const markup = page.isUnicode ? text : markupInAscii(text);
  const content = parser(markup);
  // To a parser, <inline /> is an open tag: what follows it is in its content, and must stay.
  childrenOf(node).unshift({ tag: false, content });
  node.tag = false;
  delete node.attrs;
  return yield* expandIncludes(
    listElements(content, resolution.enter(markup), page, { ...element, isDetached: false }),
  );
}

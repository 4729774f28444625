import { applyEdits, type Source } from '@inlinery/core';
import { decodeAttribute, getAttribute, parser, render } from '@inlinery/html';
import { type Element, listElements, offsetIn, textOf, topLevel } from '../page/elements.js';
import { applyBase } from '../page/inline-page.js';
import { Page } from '../page/page.js';
import { policyOf } from '../page/security-policy.js';
import { writeAttribute } from '../page/write.js';
import { ImportMap } from '../scripts/import-map.js';
import { XML_SHEET_INSTRUCTION } from '../transforms/frame.js';
import { Transforms } from '../transforms/merge.js';
import type { TextRowName } from '../transforms/table.js';
import { ElementReader, type Part } from './in-element.js';
import { editMarkupText } from './markup-text.js';
import { editsOf, type Mention, type Realm, type Scan } from './mention.js';

interface PageOptions {
  isXml?: boolean;
  /** More attributes that name a file, in lower case. */
  extraAttributes?: string[];
}

/** Writing the page drops the `href` of its `<base>`, so every relative URL is then relative to the page. */
export function scanPage(html: string, source: Source, options: PageOptions = {}): Scan {
  const { isXml = false } = options;
  const tree = parser(html, { xmlMode: isXml });
  const page = new Page(
    tree,
    source,
    { options: {}, transforms: new Transforms(true) },
    { isNested: true, isXml },
  );
  page.elements = listElements(tree, source, page, { ...topLevel, isXml });
  applyBase(page, page.elements);
  const realm = { source: page.source, importMap: new ImportMap(page) };
  const parts = [
    ...(isXml ? readInstructions(page) : []),
    ...page.elements.flatMap((element) => readElement(element, realm, options)),
  ];
  const mentions = parts.flatMap((part) => part.mentions);

  return {
    source: page.source,
    mentions,
    write() {
      const texts = inlineTexts(page);
      for (const part of parts) part.write();
      for (const step of page.lastSteps) step();
      warnOfPolicies(page, mentions, texts);
      return render(tree);
    },
  };
}

function readElement(element: Element, realm: Realm, options: PageOptions): Part[] {
  const { node, tag, page } = element;
  const reader = new ElementReader(element, realm);
  for (const { name, row } of page.settings.transforms.rowsFor(tag)) {
    if (row && 'resolve' in row) reader.readFile(name, row);
    else if (!row?.applies(node)) continue;
    else if (name === 'srcdoc') reader.parts.push(readSrcdoc(element, options));
    else reader.readText(name as Exclude<TextRowName, 'srcdoc'>);
  }
  for (const name of options.extraAttributes ?? []) reader.readExtra(name);
  reader.readRest();
  return reader.parts;
}

function readSrcdoc(element: Element, options: PageOptions): Part {
  const html = getAttribute(element.node, 'srcdoc') ?? '';
  const scan = scanPage(html, element.source.inner(html), { ...options, isXml: false });
  return {
    mentions: scan.mentions,
    write() {
      const written = scan.write();
      if (written !== html) writeAttribute(element, 'srcdoc', written);
    },
  };
}

/** `<?xml-stylesheet href="…"?>` */
function readInstructions({ tree, source }: Page): Part[] {
  return tree.flatMap((item, index) => {
    const match = typeof item === 'string' ? item.matchAll(XML_SHEET_INSTRUCTION).next().value : undefined;
    if (!match) return [];
    const [{ length: end }, { length: start }, raw] = match;
    const url = decodeAttribute(raw);
    const mention: Mention = { url, source, kind: /\.xslt?\b/.test(url) ? 'other' : 'style' };
    const write = (): void => {
      const text = editMarkupText(raw, editsOf([{ mention, start: 0, end: url.length }]));
      tree[index] = applyEdits(item as string, [
        { start: match.index + start, end: match.index + end, text },
      ]);
    };
    return { mentions: [mention], write };
  });
}

function inlineTexts({ elements }: Page): string[] {
  return elements.filter(({ tag }) => tag === 'script' || tag === 'style').map(({ node }) => textOf(node));
}

/** A policy that lets a file through by its host, or a text by its hash, no longer fits. */
function warnOfPolicies(page: Page, mentions: Mention[], textsBefore: string[]): void {
  for (const element of page.elements) {
    const policy = policyOf(element);
    if (policy === undefined) continue;
    const isStale =
      (/'sha\d+-/.test(policy) && inlineTexts(page).some((text, index) => text !== textsBefore[index])) ||
      mentions.some(({ url, source, isReleased }) => {
        const host = isReleased && source.urlOf(url)?.host;
        return host && policy.includes(host);
      });
    if (!isStale) continue;
    page.source.warn('CSP', "The page's Content-Security-Policy names hosts or hashes that have changed", {
      offset: offsetIn(element),
      hint: "Check that it allows 'self', or remove it",
    });
  }
}

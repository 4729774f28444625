import { getAttribute } from './attributes.js';
import { appendChild, type BrowserNode, browserNode } from './browser-node.js';
import type { CodeBlocks } from './code-blocks.js';
import { flagsOf, RAW_TEXT } from './elements.js';
import { type Content, type Node, type ParsedNode, SOURCE, tagName } from './node.js';
import { parser } from './parser.js';
import { endTagOf } from './render.js';
import { statementOf } from './statements.js';
import { TreeConstruction } from './tree-construction.js';
import { walk } from './walk.js';

interface BrowserTreeOptions {
  quirks: boolean;
  /** The markup is a partial, so rows and cells at its top level are kept. */
  isFragment: boolean;
  codeBlocks: CodeBlocks;
}

const TAG = /^<(\/?)([a-z][^\s/>]*)[^]*>$/i;
const COMMENT_OR_DOCTYPE = /^<[!?/]/;
const KEPT_WHOLE = new Set(['math', 'svg', 'template']);
/** Chromium nests no deeper, and each tag searches the open elements. */
const MAX_DEPTH = 512;
/** Each paragraph can reopen every unclosed element before it, which is quadratic. */
const MOST_COPIES = 200_000;

/**
 * Nests a tree's tags by the rules with which a browser repairs markup, and leaves the tree as it is. `<html>`, `<head>`
 * and `<body>` get no children. Returns nothing where the result would be too deep or too large.
 */
export function browserTree(tree: Content, options: BrowserTreeOptions): BrowserNode[] | undefined {
  const reader = new TagReader(options);
  const { construction } = reader;
  const open: Node[] = [];
  let fits = true;
  walk(tree, (item, siblings, index, _parent, depth) => {
    while (open.length > depth) reader.end(open.pop()!);
    fits &&= construction.stack.length <= MAX_DEPTH && construction.formatting.copies <= MOST_COPIES;
    if (!fits) return false;
    if (typeof item === 'string') return reader.string(item, siblings, index);
    if (item.tag !== false && !reader.start(item, siblings, index)) return false;
    open.push(item);
    return true;
  });
  while (open.length > 0) reader.end(open.pop()!);
  return fits ? construction.root.children : undefined;
}

/** Turns the items of a tree back into the tags and text that a browser would read. */
class TagReader {
  readonly construction: TreeConstruction;
  readonly #options: BrowserTreeOptions;
  /** The elements that hold template code, which may print the `<table>` of a later row. */
  readonly #holdCode = new Set<BrowserNode>();

  constructor(options: BrowserTreeOptions) {
    this.#options = options;
    this.construction = new TreeConstruction(options.quirks);
  }

  /** Returns whether the element's content is to be read. */
  start(node: Node, siblings: Content, index: number): boolean {
    const { construction } = this;
    const { current } = construction;
    const name = tagName(node) || 'div';
    const isWhole =
      flagsOf(name) & RAW_TEXT || KEPT_WHOLE.has(name) || (node as ParsedNode)[SOURCE]?.selfClosed;
    const element = browserNode(name, isWhole ? 'whole' : 'written', node, siblings, index);
    const isHidden = name === 'input' && getAttribute(node, 'type')?.toLowerCase() === 'hidden';
    if (isHidden && construction.isInTableFrame) {
      appendChild(current, element);
    } else {
      const isPartial = this.#options.isFragment && current === construction.root;
      construction.startTag(element, isPartial || this.#holdCode.has(current));
    }
    return !isWhole;
  }

  end(node: Node): void {
    const name = tagName(node) || 'div';
    if (endTagOf(node) !== '' && this.construction.endTag(name)) {
      appendChild(this.construction.current, browserNode(name, 'implied'));
    }
  }

  string(text: string, siblings: Content, index: number): void {
    const { construction } = this;
    const [, slash, tag] = TAG.exec(text) ?? [];
    if (tag === undefined) return this.#text(text, browserNode('', 'written', text, siblings, index));
    const name = tag.toLowerCase();
    if (slash) {
      if (!construction.endTag(name)) return;
      appendChild(construction.current, browserNode(name, 'implied', text, siblings, index));
    } else if (name === 'form') {
      // The parser took it for a nested form, so it has no node that could be edited.
      construction.startTag(browserNode(name, 'copy', parser(text, this.#options)[0]));
    } else {
      if (name === 'body' || name === 'head') construction.startTag(browserNode(name, 'ignored'));
      appendChild(construction.current, browserNode('', 'written', text, siblings, index));
    }
  }

  #text(text: string, node: BrowserNode): void {
    const { construction } = this;
    const { codeBlocks } = this.#options;
    const { current } = construction;
    let printed = text;
    if (codeBlocks.occursIn(text)) {
      this.#holdCode.add(current);
      printed = '';
      codeBlocks.mapText(text, (part) => (printed += part));
      // In `{{#if a}}<b id=a>{{else}}<b id=b>{{/if}}`, only one of the start tags is printed.
      for (const { start, end } of codeBlocks.find(text)) {
        const statement = statementOf(text.slice(start, end));
        if (statement === 'else' || statement === 'branch') construction.formatting.remove(current);
      }
    }
    const isBlank = construction.isInTableFrame ? !/[^ \t\n\f\r]/.test(printed) : text === '';
    if (isBlank || COMMENT_OR_DOCTYPE.test(printed)) appendChild(current, node);
    else construction.text(node);
  }
}

import { percentDecoded } from '@inlinery/core';
import {
  type Content,
  getAttribute,
  type Node,
  parser,
  removeAttribute,
  setAttribute,
  tagName,
  walk,
} from '@inlinery/html';
import { textOf } from '../page/elements.js';

const LOCAL_URL = /(url\(\s*["']?#)([^\s"')]+)/gi;
const ID_LIST_ATTRIBUTES = new Set(['id', 'aria-labelledby', 'aria-describedby']);

/** An SVG file whose parts move into a page, under ids and classes that collide with nothing there. */
export class SpriteSheet {
  readonly text: string;
  readonly #prefix: string;
  readonly #byId = new Map<string, Node>();
  readonly #parents = new Map<Node, Node | undefined>();
  readonly #styles: Node[] = [];
  readonly #wanted = new Set<Node>();
  readonly #extracted = new Set<Node>();
  #root: Node | undefined;

  constructor(text: string, prefix: string) {
    this.text = text;
    this.#prefix = prefix;
    walk(parser(text, { xmlMode: true }), (node, _siblings, _index, parent) => {
      if (typeof node === 'string') return;
      const id = getAttribute(node, 'id');
      if (id && !this.#byId.has(id)) this.#byId.set(id, node);
      if (tagName(node) === 'style') this.#styles.push(node);
      if (tagName(node) === 'svg') this.#root ??= node;
      this.#parents.set(node, parent);
    });
  }

  /** Asks for the element of a URL fragment, and returns the id that it will have. No fragment means the whole file. */
  take(fragment: string): string | undefined {
    const id = this.#byId.has(fragment) ? fragment : percentDecoded(fragment);
    const node = id ? this.#byId.get(id) : this.#root;
    if (!node) return undefined;
    if (!id && !this.#extracted.has(node) && getAttribute(node, 'id') === undefined) {
      setAttribute(node, 'id', 'root');
    }
    this.#wanted.add(node);
    return this.#extracted.has(node) ? getAttribute(node, 'id') : this.#prefix + getAttribute(node, 'id');
  }

  /** What has been asked for since the last call, with all that it refers to. */
  extract(): Content {
    for (const style of this.#styles) this.#wanted.add(style);
    // Renaming an element adds those that it refers to, and a Set visits these in turn.
    const fresh: Node[] = [];
    for (const top of this.#wanted) {
      if (this.#extracted.has(top)) continue;
      fresh.push(top);
      walk([top], (node) => {
        if (typeof node === 'string' || this.#extracted.has(node)) return false;
        this.#extracted.add(node);
        this.#rename(node);
        return true;
      });
    }
    return fresh.filter((node) => !this.#extracted.has(this.#parents.get(node) as Node));
  }

  #rename(node: Node): void {
    // A browser runs no script in a file that <use> refers to.
    if (tagName(node) === 'script') Object.assign(node, { tag: false, attrs: {}, content: [] });
    for (const spelling of Object.keys(node.attrs ?? {})) {
      const name = spelling.toLowerCase();
      const value = getAttribute(node, name) ?? '';
      const renamed = this.#renameIn(name, value);
      if (name.startsWith('on')) removeAttribute(node, name);
      else if (renamed !== value) setAttribute(node, name, renamed);
    }
    if (this.#styles.length) {
      setAttribute(node, 'class', `${getAttribute(node, 'class') ?? ''} ${this.#prefix}`.trim());
    }
    if (tagName(node) === 'style') node.content = [this.#confine(textOf(node))];
  }

  #renameIn(name: string, value: string): string {
    if (name === 'class' || ID_LIST_ATTRIBUTES.has(name)) {
      return value.replace(/\S+/g, (word) => this.#prefix + word);
    }
    if (name.endsWith('href') && value.startsWith('#')) return `#${this.#refer(value.slice(1))}`;
    if (name === 'begin' || name === 'end') {
      return value.replace(/[\w-]+(?=\.[a-z])/gi, (id) => (this.#byId.has(id) ? this.#prefix + id : id));
    }
    return value.replace(LOCAL_URL, (_, start: string, id: string) => start + this.#refer(id));
  }

  #refer(id: string): string {
    const node = this.#byId.get(id);
    if (node) this.#wanted.add(node);
    return this.#prefix + id;
  }

  /** Keeps the file's rules to its own elements, at the specificity that they had. */
  #confine(css: string): string {
    return css
      .replace(/<!\[CDATA\[([^]*?)]]>/g, (_, text: string) => text.replaceAll('&', '&amp;'))
      .replaceAll('<', '&lt;')
      .replaceAll('&gt;', '>')
      .replace(/\/\*[^]*?\*\//g, '')
      .replace(LOCAL_URL, (_, start: string, id: string) => start + this.#refer(id))
      .replace(/(?<=^|[{};])([^{};@]+)(?=\{)/g, (selectors) => {
        if (/^\s*(?:from|to|[\d.]+%)\s*(?:,|$)/.test(selectors)) return selectors;
        const renamed = selectors.replace(/\[[^\]]*]|([.#])(?=[a-z_\\-])/gi, (match, sign?: string) =>
          sign ? sign + this.#prefix : match,
        );
        return `:is(${renamed.trim()}):where(.${this.#prefix})`;
      });
  }
}

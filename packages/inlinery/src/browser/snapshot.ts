/// <reference lib="dom" />
import { type Content, escapeAttribute, escapeText, type Node as TreeNode, parser } from '@inlinery/html';
import { liveCssOf } from './live-state.js';

export const HTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';

/** A list of the tree, and the DOM nodes that its items stood for. */
export interface Children {
  parent: ParentNode & Node;
  items: Content;
  nodes: ChildNode[];
}

/** An element as it was. */
export interface Binding {
  element: Element;
  tag: string;
  attrs: Record<string, string>;
  /** For an element whose content is one text. */
  text?: string;
  children?: Children;
}

/** A DOM as a PostHTML tree, which remembers where each of its nodes came from. */
export class Snapshot {
  readonly root: Document | DocumentFragment | Element;
  readonly tree: Content = [];
  readonly top: Children;
  /** A level at a time, so a parent comes before its children. */
  readonly bindings = new Map<TreeNode, Binding>();
  /** The open ones. */
  readonly shadowRoots: ShadowRoot[] = [];

  constructor(root: Document | DocumentFragment | Element) {
    this.root = root;
    this.top = this.#readChildren(root, this.tree);
    // A Map visits what is added meanwhile, so depth costs no stack.
    for (const [node, binding] of this.bindings) {
      const { element } = binding;
      const content: Content = (node.content = []);
      if (!holdsText(element)) {
        binding.children = this.#readChildren(element, content);
      } else {
        const text = (binding.text = textOf(element));
        node.content = element.localName === 'noscript' ? parser(text) : [text];
      }
    }
  }

  #readChildren(owner: Document | DocumentFragment | Element, content: Content): Children {
    const { shadowRoot, localName, content: fragment } = owner as HTMLTemplateElement;
    if (shadowRoot) this.shadowRoots.push(shadowRoot);
    const parent = (localName === 'template' && fragment) || owner;
    const nodes = Array.from(parent.childNodes);
    for (const child of nodes) content.push(this.#itemOf(child));
    return { parent, items: [...content], nodes };
  }

  #itemOf(child: ChildNode): TreeNode | string {
    if (child.nodeType === Node.COMMENT_NODE) return `<!--${child.nodeValue}-->`;
    if (child.nodeType !== Node.ELEMENT_NODE) return escapeText(child.nodeValue ?? '');
    const element = child as Element;
    const tag = element.localName;
    const attrs = Object.fromEntries(
      Array.from(element.attributes, ({ name, value }) => [name, escapeAttribute(value)]),
    );
    // A browser hides the nonce from the attribute, once it has read it.
    if ('nonce' in attrs) attrs.nonce ||= escapeAttribute((element as HTMLElement).nonce ?? '');
    const node: TreeNode = Object.keys(attrs).length ? { tag, attrs: { ...attrs } } : { tag };
    this.bindings.set(node, { element, tag, attrs });
    return node;
  }
}

/** Where scripts run, the content of `<noscript>` is its markup as one text. */
function holdsText(element: Element): boolean {
  const { localName } = element;
  return (
    localName === 'script' ||
    localName === 'style' ||
    (localName === 'noscript' && !element.childElementCount)
  );
}

/** As markup would spell it. */
export function textOf(element: Element): string {
  const text =
    (element.localName === 'style' ? liveCssOf(element as HTMLStyleElement) : undefined) ??
    element.textContent;
  return element.namespaceURI === HTML_NAMESPACE ? text : escapeText(text);
}

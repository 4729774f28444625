import { conditionalComment, type Content, parser, render } from '@inlinery/html';
import type { Settings } from '../settings.js';
import type { Element } from './element.js';

interface Comment {
  open: string;
  html: string;
  close: string;
  siblings: Content;
  index: number;
  order: number;
}

interface Markup {
  parent: Element;
  tree: Content;
  orders: number[];
}

/**
 * The markup that only Outlook reads. One comment often opens a table that a later one closes, so the comments
 * of one parent are parsed as one text.
 */
export class ConditionalComments {
  /** No conditional comment can hold this, since it would end there. */
  static readonly separator = '<!---->';
  readonly #settings: Settings;
  readonly #byParent = new Map<Element, Comment[]>();
  readonly #trees = new Map<Comment[], Content>();

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  add(text: string, parent: Element, siblings: Content, index: number, order: number): void {
    const parts = conditionalComment(text);
    if (!parts) return;
    const { open, html, close } = parts;
    const comments = this.#byParent.get(parent) ?? [];
    comments.push({ open, html, close, siblings, index, order });
    this.#byParent.set(parent, comments);
  }

  parse(): Markup[] {
    const { codeBlocks } = this.#settings;
    return Array.from(this.#byParent, ([parent, comments]) => {
      const tree = parser(comments.map(({ html }) => html).join(ConditionalComments.separator), {
        codeBlocks,
      });
      this.#trees.set(comments, tree);
      return { parent, tree, orders: comments.map(({ order }) => order) };
    });
  }

  get trees(): Iterable<Content> {
    return this.#trees.values();
  }

  /** Puts the changed markup back. It must come before anything that moves the comments. */
  write(): void {
    for (const [comments, tree] of this.#trees) {
      const pieces = render(tree, { codeBlocks: this.#settings.codeBlocks }).split(
        ConditionalComments.separator,
      );
      comments.forEach(({ open, close, siblings, index }, place) => {
        siblings[index] = open + pieces[place] + close;
      });
    }
  }
}

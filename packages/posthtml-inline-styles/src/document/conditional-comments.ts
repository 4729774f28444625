import { conditionalComment, type Content, offsetOf, parser, render } from '@inlinery/html';
import type { Settings } from '../settings.js';
import type { Element } from './element.js';

const REVEALED_START = /^<!(?:--\s*\[if\s[^\]]*\]\s*>\s*(?:<!\s*(?:--\s*)?)?--|\[if\s[^\]]*\]\s*)>$/i;
const REVEALED_END = /^<!(?:--\s*<!\s*)?\[endif\]\s*(?:--)?>$/i;

interface Comment {
  open: string;
  html: string;
  close: string;
  siblings: Content;
  index: number;
  order: number;
  /** Where its markup starts in the text that it is joined into, and in the document. */
  joinedAt?: number;
  offset?: number;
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
  readonly #byHolder = new Map<Element, Comment[]>();
  #isLocated = false;
  #revealed = 0;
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

  /** Follows the conditions whose content all but Outlook read: `<!--[if !mso]><!-->` up to `<!--<![endif]-->`. */
  followRevealed(text: string): void {
    if (REVEALED_START.test(text)) this.#revealed++;
    else if (this.#revealed > 0 && REVEALED_END.test(text)) this.#revealed--;
  }

  /** Whether such a condition is open. */
  get hidesFromOutlook(): boolean {
    return this.#revealed > 0;
  }

  parse(): Markup[] {
    const { codeBlocks } = this.#settings;
    const markups: Markup[] = [];
    for (const [parent, comments] of this.#byParent) {
      const tree = parser(comments.map(({ html }) => html).join(ConditionalComments.separator), {
        codeBlocks,
      });
      this.#trees.set(comments, tree);
      markups.push({ parent, tree, orders: comments.map(({ order }) => order) });
    }
    return markups;
  }

  /** Names the element that the markup from a parent's comments is read into. */
  hold(holder: Element, parent: Element): void {
    this.#byHolder.set(holder, this.#byParent.get(parent)!);
  }

  /** Where an element starts in the document's text, be it in a comment or not. */
  offsetOf(element: Element, text: string | undefined): number | undefined {
    const offset = element.node && offsetOf(element.node);
    if (!element.isInComment || offset === undefined) return offset;
    if (text === undefined) return undefined;
    if (!this.#isLocated) this.#locate(text);
    let holder = element;
    while (!this.#byHolder.has(holder)) holder = holder.parent!;
    const comment = this.#byHolder.get(holder)!.findLast(({ joinedAt }) => joinedAt! <= offset)!;
    return comment.offset === undefined ? undefined : comment.offset + offset - comment.joinedAt!;
  }

  /** The tree has no places for strings, so the comments are looked for, in order. */
  #locate(text: string): void {
    this.#isLocated = true;
    for (const comments of this.#byParent.values()) {
      let length = 0;
      for (const comment of comments) {
        comment.joinedAt = length;
        length += comment.html.length + ConditionalComments.separator.length;
      }
    }
    let from = 0;
    for (const comment of [...this.#byParent.values()].flat().sort((a, b) => a.order - b.order)) {
      const start = text.indexOf(comment.open + comment.html + comment.close, from);
      if (start === -1) return;
      from = comment.offset = start + comment.open.length;
    }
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

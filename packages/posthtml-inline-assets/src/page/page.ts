import type { Source } from '@inlinery/core';
import type { Content, Node } from '@inlinery/html';
import type { AssetOptions } from '../options.js';
import type { ScriptEntry } from '../scripts/inline-scripts.js';
import type { Transforms } from '../transforms/merge.js';
import type { SpriteUse } from '../transforms/sprite.js';
import type { Element } from './elements.js';
import type { PendingFrame } from './frames.js';
import type { Need } from './security-policy.js';
import type { VariableUsers } from './variable-users.js';

interface Settings {
  options: AssetOptions;
  transforms: Transforms;
}

interface PageTraits {
  /** The encoding that the page was read in, where that is known from outside it. */
  encoding?: string;
  /** It is a frame or an embedded document, and ends up inside another page. */
  isNested?: boolean;
  isXml?: boolean;
}

/** One document, and what its transforms leave for the steps that need the whole picture. */
export class Page {
  readonly tree: Content;
  readonly settings: Settings;
  readonly traits: PageTraits;
  /** Under its `<base>`, once that is known. */
  source: Source;
  /** The elements of interest, in document order. */
  elements: Element[] = [];
  /** What its sheets and scripts are read in, unless they say otherwise. */
  encoding: string | undefined;
  /** Whether a browser is sure to read it as Unicode. If not, only ASCII may be added. */
  isUnicode = false;
  variableUsers: VariableUsers | undefined;

  /** The locations of its `<link rel="import">` files. */
  readonly imported = new Set<string>();
  readonly scripts: ScriptEntry[] = [];
  readonly sprites: SpriteUse[] = [];
  readonly frames: PendingFrame[] = [];
  /** The nodes whose `srcset` has changed. */
  readonly srcsets = new Set<Node>();
  readonly inlinedSheets = new Set<Element>();
  /** What a Content-Security-Policy would have to allow. */
  readonly needs: Need[] = [];
  /** Rebases what the transforms left alone in moved elements. */
  readonly rebases: Array<() => void> = [];
  /** Writes back the conditional comments. */
  readonly lastSteps: Array<() => void> = [];

  constructor(tree: Content, source: Source, settings: Settings, traits: PageTraits) {
    this.tree = tree;
    this.source = source;
    this.settings = settings;
    this.traits = traits;
  }

  /** Whether any of its scripts matches. */
  mentions(pattern: RegExp): boolean {
    return this.scripts.some(({ text }) => pattern.test(text));
  }

  /** Takes over what a policy would have to allow a document inside this one. */
  inheritNeeds(inner: Page): void {
    for (const need of inner.needs) this.needs.push(need);
  }
}

/** Transforms finish in any order. What they leave behind is put back in the document's. */
export function inDocumentOrder<T extends { element: Element }>(items: T[]): T[] {
  return items.sort((first, second) => first.element.order - second.element.order);
}

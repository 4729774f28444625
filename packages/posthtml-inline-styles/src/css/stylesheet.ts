import type { CssImport } from '@inlinery/core';
import type { NeededClasses } from '../selectors/needed-classes.js';
import type { Selector } from '../selectors/selector.js';
import { type Block, type MaskedText, type Problem, readDeclarations } from './declarations.js';

/** An at-rule that holds other rules. */
export interface Group {
  /** As written, from the `@` to just before the brace. */
  prelude: string;
  parent: Group | undefined;
  /** The offsets of the `@` and of the closing brace. */
  start: number;
  end: number;
}

interface Placed {
  group: Group | undefined;
  offset: number;
  /** Under a `juice ignore` comment. */
  isIgnored: boolean;
  /** Between template statements, such as `{{#if}}` and `{{/if}}`. */
  isGuarded: boolean;
}

/** A style rule without nested rules. */
export interface StyleRule extends Placed {
  kind: 'rule';
  /** All before the brace. */
  prelude: string;
  /** A list that needs classes is parsed once a document has them. */
  selectors: Selector[] | undefined;
  /** For such a list, its key in the stylesheet's `neededClasses`. */
  classKey: number;
  /** The range between the braces. */
  start: number;
  end: number;
  /** Read when the rule first matches. */
  block: Block | undefined;
}

/** What is preserved or dropped, but not looked into. */
export interface Verbatim extends Placed {
  kind: 'font-face' | 'keyframes' | 'property' | 'other';
  text: string;
}

/** Where layers get their order: a statement, or the start of a block. */
export interface LayerMention extends Placed {
  kind: 'layer';
  names: string[];
  block: Group | undefined;
}

export interface Import extends Placed {
  kind: 'import';
  text: string;
  rule: CssImport;
}

export type Item = StyleRule | Verbatim | LayerMention | Import;

/** A stylesheet as a flat list. It knows no document, so any number of them can share it. */
export interface Stylesheet extends MaskedText {
  /** Tells it from the other stylesheets of one inliner. */
  id: number;
  /** Its `text`, before what was open at the end was closed. */
  written: string;
  items: Item[];
  neededClasses: NeededClasses;
  imports: Import[];
  problems: Problem[];
  hasNesting: boolean;
  /** It asks to be left alone, or its `@namespace` changes what selectors mean. */
  isUntouchable: boolean;
}

export function blockOf(rule: StyleRule, sheet: Stylesheet): Block {
  return (rule.block ??= readDeclarations(sheet, rule.start, rule.end));
}

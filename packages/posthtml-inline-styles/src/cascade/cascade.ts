import { blocksOfConditions } from '@inlinery/core';
import { appended } from '../appended.js';
import type { Declaration } from '../css/declarations.js';
import type { Group, Import, Item, LayerMention, Rule, Sheet, Verbatim } from '../css/sheet.js';
import { Element } from '../document/element.js';
import { aimsAtClient, subjectInClient } from '../selectors/mail-clients.js';
import { matches } from '../selectors/match.js';
import type { Selector } from '../selectors/selector.js';
import type { Settings } from '../settings.js';
import { type Host, isUnconditional, type LoadedSheet, type Role } from '../sheets/load.js';
import type { Entry, Surroundings } from './entry.js';
import { Layer } from './layers.js';
import { RuleIndex } from './rule-index.js';
import { VariableScope, variablesNamedIn } from './variables.js';

/** An item that may have to be written out again. */
export interface Part {
  item: Item;
  /** For a rule, one for each selector that may stay. */
  entries?: Entry[];
  /** For an import that was loaded, with the at-rules that stand for its conditions. */
  imported?: { placement: Placement; preludes: string[] };
}

/** A sheet in its place in a document. */
export interface Placement {
  sheet: Sheet;
  role: Role;
  parts: Part[];
}

/** What, besides its sheets, decides a document's cascade. */
export interface Shape {
  quirks: boolean;
  isFragment: boolean;
}

const NO_CONDITIONS: readonly string[] = [];
const TESTED_ATTRIBUTE = /\[\s*([\w-]+)/g;

/** The sheets of a document, sorted into what is inlined and what stays. Documents with the same sheets share it. */
export class Cascade {
  readonly index = new RuleIndex();
  /** One for each host. */
  readonly placements: Placement[];
  readonly rootScope = new VariableScope(undefined);
  /** The variables that are read by what stays without being matched against elements. */
  readonly keptReads = new Set<string>();
  /** The attributes that kept selectors test, and which therefore must not change. */
  readonly testedAttributes = new Set<string>();
  /** The text of each kept `@keyframes`. */
  readonly keyframes: string[] = [];
  keepsLayers = false;
  keepsPositionalRules = false;
  /** Whether what stays depends on the document, in more than what is promoted. */
  varies: boolean;
  /** What stayed of each host the last time, which is likely to be the same the next. */
  lastWritten: { promoted: ReadonlySet<Declaration>; texts: string[] } | undefined;
  readonly #settings: Settings;
  readonly #shape: Shape;
  readonly #unlayered = new Layer();
  readonly #roots: Element[];
  #sheets = 0;
  #order = 0;

  constructor(hosts: Host[], settings: Settings, shape: Shape) {
    this.#settings = settings;
    this.#shape = shape;
    this.varies = !settings.removeStyleTags;
    this.#roots = shape.isFragment ? rootsOfFragment() : [];
    const top = { layer: this.#unlayered, conditions: NO_CONDITIONS, isScoped: false, isDropped: false };
    this.placements = hosts.map(({ loaded, role }) =>
      this.#place(loaded, role, role.media ? { ...top, conditions: [`@media ${role.media}`] } : top),
    );
    this.#unlayered.rankAll();
  }

  #place({ sheet, imports }: LoadedSheet, role: Role, outer: Surroundings): Placement {
    const placement: Placement = { sheet, role, parts: [] };
    const sheetIndex = this.#sheets++;
    const groups = new Map<Group, Surroundings>();
    const within = (group: Group | undefined): Surroundings => {
      if (!group) return outer;
      if (!groups.has(group)) groups.set(group, this.#under(within(group.parent), group.prelude));
      return groups.get(group)!;
    };

    let importIndex = 0;
    for (const item of sheet.items) {
      const around = within(item.group);
      if (item.kind === 'rule') {
        this.#addRule(item, placement, around, sheetIndex);
      } else if (item.kind === 'layer') {
        declareLayers(item, around, groups);
        placement.parts.push({ item });
      } else if (item.kind === 'import' && imports[importIndex++]) {
        placement.parts.push(this.#import(item, imports[importIndex - 1]!, role, around));
      } else if (this.#keeps(item, role, around, this.#wants(item, around))) {
        this.#addVerbatim(item, around);
        placement.parts.push({ item });
      }
    }
    return placement;
  }

  #import(item: Import, loaded: LoadedSheet, role: Role, outer: Surroundings): Part {
    const preludes = blocksOfConditions(item.rule.conditions).filter(
      (prelude) => !prelude.startsWith('@media') || !isUnconditional(prelude.slice('@media'.length)),
    );
    const around = preludes.reduce((inner, prelude) => this.#under(inner, prelude), outer);
    const isLeftAlone = loaded.sheet.isUntouchable || item.isIgnored;
    const own: Role = isLeftAlone ? { ...role, inlines: false, keeps: 'untouched' } : role;
    return { item, imported: { placement: this.#place(loaded, own, around), preludes } };
  }

  #under(outer: Surroundings, prelude: string): Surroundings {
    const { preserveMediaQueries, preserveContainerQueries } = this.#settings;
    const name = /^@([\w-]*)/.exec(prelude)![1].toLowerCase();
    if (name === 'layer')
      return { ...outer, layer: outer.layer.child(prelude.slice('@layer'.length).trim()) };
    if (name === 'container') for (const variable of variablesNamedIn(prelude)) this.keptReads.add(variable);
    return {
      layer: outer.layer,
      conditions: [...outer.conditions, prelude.trim()],
      isScoped: outer.isScoped || name === 'scope',
      isDropped:
        outer.isDropped ||
        (name === 'media' && !preserveMediaQueries) ||
        (name === 'container' && !preserveContainerQueries),
    };
  }

  /** Whether something stays, given whether the options for its kind want it to. */
  #keeps(item: Item, { keeps }: Role, around: Surroundings, isWanted: boolean): boolean {
    if (keeps === 'all' || keeps === 'untouched' || item.isIgnored) return true;
    return keeps === 'rest' && (!this.#settings.removeStyleTags ? isWanted : isWanted && !around.isDropped);
  }

  #wants({ kind }: Item, around: Surroundings): boolean {
    const { preserveFontFaces, preserveKeyFrames } = this.#settings;
    if (around.conditions.length > 0) return true;
    return kind === 'font-face' ? preserveFontFaces : kind !== 'keyframes' || preserveKeyFrames;
  }

  #addVerbatim({ kind, text }: Verbatim | Import, around: Surroundings): void {
    this.keepsLayers ||= around.layer !== this.#unlayered || kind === 'import';
    if (kind === 'keyframes') this.keyframes.push(text);
    if (kind === 'property') this.rootScope.register(text);
    else if (text.includes('--')) for (const name of variablesNamedIn(text)) this.keptReads.add(name);
  }

  #addRule(rule: Rule, { sheet, role, parts }: Placement, around: Surroundings, sheetIndex: number): void {
    const { inlinePseudoElements, preservePseudos, preserveLayers, preservedSelectors, removeStyleTags } =
      this.#settings;
    const isConditional = around.conditions.length > 0 || rule.isGuarded;
    const isFrozen = role.keeps === 'untouched' || rule.isIgnored;
    // What is promoted for an element would be promoted for its pseudo-elements too.
    const canPromote = !isFrozen && rule.selectors.every(({ pseudoElement }) => pseudoElement === undefined);
    const order = this.#order++;
    let entries: Entry[] | undefined;

    for (const selector of rule.selectors) {
      const { pseudoElement, hasState, subject } = selector;
      const isBox =
        pseudoElement === undefined || (inlinePseudoElements && /^(?:before|after)$/.test(pseudoElement));
      const isStatic = isBox && !hasState && !isConditional && !rule.isIgnored;
      const isForClient = aimsAtClient(selector);
      const isWanted =
        (!isStatic && (isConditional || preservePseudos)) ||
        isForClient ||
        (preserveLayers && around.layer !== this.#unlayered) ||
        (preservedSelectors.length > 0 && containsAny(selector.text, preservedSelectors));
      const stays = this.#keeps(rule, role, around, isWanted);
      const inlines = isStatic && role.inlines;
      const staysForRoot = !stays && inlines && role.keeps === 'rest' && this.#matchesRoot(selector);
      const entry: Entry = {
        selector,
        subject,
        rule,
        sheet,
        sheetIndex,
        order,
        surroundings: around,
        inlines,
        stays: stays || staysForRoot,
        staysForRoot,
        isTentative: hasState || around.isScoped,
        canPromote,
        canCopy: !rule.isGuarded && !role.isInComment,
      };
      if (
        inlines ||
        (stays && (pseudoElement === undefined || sheet.text.slice(rule.start, rule.end).includes('--')))
      ) {
        this.index.add(entry);
      }
      if (entry.stays) this.#noteKept(entry, isForClient);
      if (entry.stays || (!removeStyleTags && role.keeps === 'rest')) entries = appended(entries, entry);
    }
    if (entries) parts.push({ item: rule, entries });
  }

  #noteKept(entry: Entry, isForClient: boolean): void {
    const { selector } = entry;
    this.keepsLayers ||= entry.surroundings.layer !== this.#unlayered;
    this.varies ||= entry.staysForRoot;
    this.keepsPositionalRules ||= selector.isPositional;
    if (selector.text.includes('[')) {
      for (const [, name] of selector.text.matchAll(TESTED_ATTRIBUTE))
        this.testedAttributes.add(name.toLowerCase());
    }
    const subject =
      isForClient && subjectInClient(selector, { ...this.#settings, quirks: this.#shape.quirks });
    if (subject) this.index.add({ ...entry, subject, inlines: false, isTentative: true });
  }

  #matchesRoot({ subject }: Selector): boolean {
    for (const root of this.#roots) if (matches(subject, root)) return true;
    return false;
  }
}

function declareLayers(
  { names, block }: LayerMention,
  around: Surroundings,
  groups: Map<Group, Surroundings>,
): void {
  if (block) groups.set(block, { ...around, layer: around.layer.child(names[0]) });
  else for (const name of names) around.layer.child(name);
}

function containsAny(text: string, pieces: string[]): boolean {
  return pieces.some((piece) => text.includes(piece));
}

function rootsOfFragment(): Element[] {
  const [html, head, body] = ['html', 'head', 'body'].map((name) => new Element(name));
  html.append(head);
  html.append(body);
  body.hasText = true;
  return [html, body];
}

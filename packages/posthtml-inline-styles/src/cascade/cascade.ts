import { blocksOfConditions } from '@inlinery/core';
import { appended } from '../appended.js';
import type { Declaration } from '../css/declarations.js';
import type { Group, Import, Rule, Verbatim } from '../css/sheet.js';
import type { Document } from '../document/document.js';
import { Element } from '../document/element.js';
import { aimsAtClient, subjectInClient } from '../selectors/mail-clients.js';
import { matches } from '../selectors/match.js';
import { parseSelectors, type SelectorSettings, subjectInAnyState } from '../selectors/parse.js';
import { lastClassesOf } from '../selectors/plain.js';
import type { Selector } from '../selectors/selector.js';
import type { Settings } from '../settings.js';
import type { Host, LoadedSheet } from '../sheets/host.js';
import { isUnconditional, type Role } from '../sheets/role.js';
import type { Entry } from './entry.js';
import { fitsAnAttribute, isConditional, stays, wantsRule, wantsSelector, wantsVerbatim } from './keeping.js';
import { Layer } from './layers.js';
import type { Part, Placement } from './placement.js';
import { RuleIndex } from './rule-index.js';
import { variablesNamedIn } from './substitution.js';
import { declareLayers, outermost, type Surroundings, under } from './surroundings.js';
import { VariableScope } from './variables.js';

/** What, besides its sheets, decides a document's cascade. */
export interface Shape {
  quirks: boolean;
  isFragment: boolean;
}

/** A rule in its place. */
interface RuleSite {
  rule: Rule;
  placement: Placement;
  around: Surroundings;
  sheetIndex: number;
  order: number;
  part: Part | undefined;
  isWaiting: boolean;
}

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
  readonly hasFixedLayerOrder: boolean;
  /** How many documents it has styled. */
  rounds = 0;
  keepsLayers = false;
  keepsPositionalRules = false;
  /** Whether what stays depends on the document, in more than what is promoted. */
  varies: boolean;
  /** What stayed of each host the last time, which is likely to be the same the next. */
  lastWritten: { promoted: ReadonlySet<Declaration>; texts: string[] } | undefined;
  readonly #settings: Settings;
  readonly #selectorSettings: SelectorSettings;
  /** The plain rules that are not indexed yet, by the classes that they end in. */
  readonly #waiting = new Map<string, RuleSite[]>();
  readonly #roots: Element[];
  #sheets = 0;
  #order = 0;

  constructor(hosts: Host[], settings: Settings, shape: Shape) {
    this.#settings = settings;
    this.#selectorSettings = {
      quirks: shape.quirks,
      ignoredPseudos: settings.ignoredPseudos,
      limits: settings.limits,
    };
    this.varies = !settings.removeStyleTags;
    this.#roots = shape.isFragment ? rootsOfFragment() : [];
    const unlayered = new Layer();
    this.placements = hosts.map(({ loaded, role }) =>
      this.#place(loaded, role, outermost(unlayered, role.media)),
    );
    this.hasFixedLayerOrder = unlayered.rankAll();
  }

  #place({ sheet, imports }: LoadedSheet, role: Role, outer: Surroundings): Placement {
    const placement: Placement = { sheet, role, parts: [] };
    const sheetIndex = this.#sheets++;
    const groups = new Map<Group, Surroundings>();
    const within = (group: Group | undefined): Surroundings => {
      if (!group) return outer;
      let around = groups.get(group);
      if (!around) groups.set(group, (around = this.#under(within(group.parent), group.prelude)));
      return around;
    };

    let importIndex = 0;
    for (const item of sheet.items) {
      const around = within(item.group);
      if (item.kind === 'rule') {
        this.#addRule({
          rule: item,
          placement,
          around,
          sheetIndex,
          order: this.#order++,
          part: undefined,
          isWaiting: false,
        });
      } else if (item.kind === 'layer') {
        declareLayers(item, around, groups);
        placement.parts.push({ item });
      } else if (item.kind === 'import' && imports[importIndex++]) {
        placement.parts.push(this.#import(item, imports[importIndex - 1]!, role, around));
      } else if (stays(item, role, around, wantsVerbatim(item, around, this.#settings))) {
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
    if (/^@container/i.test(prelude)) {
      for (const variable of variablesNamedIn(prelude)) this.keptReads.add(variable);
    }
    return under(outer, prelude, this.#settings);
  }

  #addVerbatim({ kind, text }: Verbatim | Import, around: Surroundings): void {
    this.keepsLayers ||= around.isLayered || kind === 'import';
    if (kind === 'keyframes') this.keyframes.push(text);
    if (kind === 'property') this.rootScope.register(text);
    else if (text.includes('--')) for (const name of variablesNamedIn(text)) this.keptReads.add(name);
  }

  #addRule(site: RuleSite): void {
    const { rule, placement, around } = site;
    const settings = this.#settings;
    const mayWait = settings.removeStyleTags && settings.preservedSelectors.length === 0;
    if (rule.selectors || !mayWait || aimsAtClient(rule.prelude)) {
      const entries = this.#index(site);
      if (entries) placement.parts.push({ item: rule, entries });
      return;
    }
    if (stays(rule, placement.role, around, wantsRule(rule, around, settings))) {
      placement.parts.push((site.part = { item: rule, entries: undefined }));
      this.keepsLayers ||= around.isLayered;
    }
    site.isWaiting = true;
    for (const written of lastClassesOf(rule.prelude)) {
      const name = this.#selectorSettings.quirks ? written.toLowerCase() : written;
      this.#waiting.set(name, appended(this.#waiting.get(name), site));
    }
  }

  /** Indexes the rules that have waited for a class of this document. */
  prepareFor({ attributes }: Document): void {
    if (this.#waiting.size === 0) return;
    for (const name of attributes.classes) {
      const sites = this.#waiting.get(name);
      if (!sites) continue;
      this.#waiting.delete(name);
      for (const site of sites.filter(({ isWaiting }) => isWaiting)) {
        site.isWaiting = false;
        const entries = this.#index(site);
        if (site.part) site.part.entries = entries;
      }
    }
  }

  /** Returns the entries that may stay. */
  #index({ rule, placement: { sheet, role }, around, sheetIndex, order }: RuleSite): Entry[] | undefined {
    const settings = this.#settings;
    const selectors = (rule.selectors ??= parseSelectors(rule.prelude, this.#selectorSettings) as Selector[]);
    const isFrozen = role.keeps === 'untouched' || rule.isIgnored;
    // What is promoted for an element would be promoted for its pseudo-elements too.
    const canPromote = !isFrozen && selectors.every(({ pseudoElement }) => pseudoElement === undefined);
    const mayInline = role.inlines && !rule.isIgnored && !isConditional(rule, around);

    let entries: Entry[] | undefined;

    for (const selector of selectors) {
      const isForClient = aimsAtClient(selector.text);
      const isWanted = isForClient || wantsRule(rule, around, settings) || wantsSelector(selector, settings);
      const isKept = stays(rule, role, around, isWanted);
      const inlines = mayInline && fitsAnAttribute(selector, settings);
      const staysForRoot = !isKept && inlines && role.keeps === 'rest' && this.#matchesRoot(selector);
      const entry: Entry = {
        selector,
        subject: selector.subject,
        rule,
        sheet,
        sheetIndex,
        order,
        surroundings: around,
        inlines,
        stays: isKept || staysForRoot,
        staysForRoot,
        isTentative: selector.hasState || around.isScoped,
        canPromote,
        canCopy: !rule.isGuarded && !role.isInComment,
      };
      // A kept pseudo-element competes with no attribute, and matters only for the variables that it reads.
      const competes =
        selector.pseudoElement === undefined || sheet.text.slice(rule.start, rule.end).includes('--');
      if (inlines || (isKept && competes)) this.index.add(entry);
      const always =
        mayInline &&
        selector.hasState &&
        !selector.pseudoElement &&
        subjectInAnyState(selector, this.#selectorSettings);
      if (always) this.index.add({ ...entry, subject: always, inlines: true, stays: false });
      if (entry.stays) this.#noteKept(entry, isForClient);
      if (entry.stays || (!settings.removeStyleTags && role.keeps === 'rest')) {
        entries = appended(entries, entry);
      }
    }
    return entries;
  }

  #noteKept(entry: Entry, isForClient: boolean): void {
    const { selector } = entry;
    this.keepsLayers ||= entry.surroundings.isLayered;
    this.varies ||= entry.staysForRoot;
    this.keepsPositionalRules ||= selector.isPositional;
    if (selector.text.includes('[')) {
      for (const [, name] of selector.text.matchAll(TESTED_ATTRIBUTE)) {
        this.testedAttributes.add(name.toLowerCase());
      }
    }
    const subject = isForClient && subjectInClient(selector, this.#selectorSettings);
    if (subject) this.index.add({ ...entry, subject, inlines: false, isTentative: true });
  }

  #matchesRoot({ subject }: Selector): boolean {
    for (const root of this.#roots) if (matches(subject, root)) return true;
    return false;
  }
}

function rootsOfFragment(): Element[] {
  const [html, head, body] = ['html', 'head', 'body'].map((name) => new Element(name));
  html.append(head);
  html.append(body);
  body.hasText = true;
  return [html, body];
}

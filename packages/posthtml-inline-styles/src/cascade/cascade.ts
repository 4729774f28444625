import { blocksOfConditions } from '@inlinery/core';
import { appended } from '../appended.js';
import type { Group, Import, Verbatim } from '../css/stylesheet.js';
import type { Document } from '../document/document.js';
import { Element } from '../document/element.js';
import {
  aimsAtClient,
  isForDarkOutlook,
  linkContainerOf,
  subjectInClient,
} from '../selectors/email-clients.js';
import { matches } from '../selectors/match.js';
import { parseSelectors, type SelectorSettings, subjectInAnyState } from '../selectors/parse.js';
import { POSITIONAL } from '../selectors/needed-classes.js';
import type { Selector } from '../selectors/selector.js';
import type { Settings } from '../settings.js';
import type { DocumentStylesheet, LoadedStylesheet } from '../stylesheets/document-stylesheet.js';
import { isUnconditional, type Role } from '../stylesheets/role.js';
import { IndexedRule } from './indexed-rule.js';
import {
  fitsAnAttribute,
  isConditional,
  shouldPreserve,
  wantsRule,
  wantsSelector,
  wantsUnparsed,
  wantsVerbatim,
} from './preserving.js';
import { Layer } from './layers.js';
import type { Part, Placement, PreservedChanges } from './placement.js';
import { RuleIndex } from './rule-index.js';
import type { StyleSet } from './style-set.js';
import { variablesNamedIn } from './substitution.js';
import { declareLayers, outermost, type RuleContext, under } from './rule-context.js';
import { VariableScope } from './variables.js';
import { type PendingRule, WaitingRules } from './waiting-rules.js';

/** What, besides its stylesheets, decides a document's cascade. */
export interface DocumentMode {
  quirks: boolean;
  isFragment: boolean;
}

const TESTED_ATTRIBUTE = /\[\s*([\w-]+)/g;

/** A document's rules, sorted into inlined and preserved ones. Documents with the same stylesheets share it. */
export class Cascade {
  readonly index = new RuleIndex();
  /** One for each stylesheet. */
  readonly placements: Placement[];
  readonly rootScope = new VariableScope(undefined);
  /** The variables that are read by the preserved CSS without being matched against elements. */
  readonly preservedReads = new Set<string>();
  /** The attributes that preserved selectors test, and which therefore must not change. */
  readonly testedAttributes = new Set<string>();
  /** The text of each preserved `@keyframes`. */
  readonly keyframes: string[] = [];
  /** The newest first. */
  readonly recentSets: StyleSet[] = [];
  readonly hasFixedLayerOrder: boolean;
  /** How many documents it has styled. */
  rounds = 0;
  keepsLayers = false;
  keepsPositionalRules = false;
  /** Whether the preserved CSS depends on the document, in more than what is promoted. */
  varies: boolean;
  /** The preserved CSS of each stylesheet the last time, which is likely to be the same the next. */
  lastWritten: { changes: PreservedChanges; texts: string[] } | undefined;
  readonly #settings: Settings;
  readonly #selectorSettings: SelectorSettings;
  readonly #waiting = new WaitingRules();
  readonly #roots: Element[];
  #sheets = 0;
  #order = 0;

  constructor(stylesheets: DocumentStylesheet[], settings: Settings, mode: DocumentMode) {
    this.#settings = settings;
    this.#selectorSettings = {
      quirks: mode.quirks,
      ignoredPseudos: settings.ignoredPseudos,
      preservesLink: settings.preservesLink,
      limits: settings.limits,
    };
    this.varies = !settings.removeStyleTags;
    this.#roots = mode.isFragment ? rootsOfFragment() : [];
    const unlayered = new Layer();
    this.placements = stylesheets.map(({ loaded, role }) =>
      this.#place(loaded, role, outermost(unlayered, role.media)),
    );
    this.hasFixedLayerOrder = unlayered.rankAll();
  }

  #place({ sheet, imports }: LoadedStylesheet, role: Role, outer: RuleContext): Placement {
    const placement: Placement = { sheet, role, parts: [] };
    const sheetIndex = this.#sheets++;
    const groups = new Map<Group, RuleContext>();
    const within = (group: Group | undefined): RuleContext => {
      if (!group) return outer;
      let context = groups.get(group);
      if (!context) groups.set(group, (context = this.#under(within(group.parent), group.prelude)));
      return context;
    };

    let importIndex = 0;
    for (const item of sheet.items) {
      const context = within(item.group);
      if (item.kind === 'property') this.rootScope.register(item.text, context.conditions.length > 0);
      if (item.kind === 'rule') {
        const order = this.#order++;
        this.#addRule(
          { styleRule: item, sheet, sheetIndex, order, context, role, part: undefined },
          placement,
        );
      } else if (item.kind === 'layer') {
        declareLayers(item, context, groups);
        placement.parts.push({ item });
      } else if (item.kind === 'import' && imports[importIndex++]) {
        placement.parts.push(this.#import(item, imports[importIndex - 1]!, role, context));
      } else if (shouldPreserve(item, role, context, wantsVerbatim(item, context, this.#settings))) {
        this.#addVerbatim(item, context);
        placement.parts.push({ item });
      }
    }
    return placement;
  }

  #import(item: Import, loaded: LoadedStylesheet, role: Role, outer: RuleContext): Part {
    const preludes = blocksOfConditions(item.rule.conditions).filter(
      (prelude) => !prelude.startsWith('@media') || !isUnconditional(prelude.slice('@media'.length)),
    );
    const context = preludes.reduce((inner, prelude) => this.#under(inner, prelude), outer);
    const isLeftAlone = loaded.sheet.isUntouchable || item.isIgnored;
    const own: Role = isLeftAlone ? { ...role, inlines: false, keeps: 'untouched' } : role;
    return { item, imported: { placement: this.#place(loaded, own, context), preludes } };
  }

  #under(outer: RuleContext, prelude: string): RuleContext {
    if (/^@container/i.test(prelude)) {
      for (const variable of variablesNamedIn(prelude)) this.preservedReads.add(variable);
    }
    return under(outer, prelude, this.#settings);
  }

  #addVerbatim({ kind, text }: Verbatim | Import, context: RuleContext): void {
    this.keepsLayers ||= context.isLayered || kind === 'import';
    if (kind === 'keyframes') this.keyframes.push(text);
    if (kind === 'property' || !text.includes('--')) return;
    this.rootScope.noteUnparsed(text);
    for (const name of variablesNamedIn(text)) this.preservedReads.add(name);
  }

  #addRule(site: PendingRule, placement: Placement): void {
    const { styleRule, sheet, context } = site;
    const mayAimAtClient = aimsAtClient(styleRule.prelude);
    const traits =
      styleRule.classKey === -1 || mayAimAtClient ? 0 : sheet.neededClasses.traitsOf(styleRule.classKey);
    const isWanted = traits === 0 ? undefined : wantsUnparsed(styleRule, traits, context, this.#settings);
    if (isWanted === undefined) {
      const rules = this.#index(site, mayAimAtClient);
      if (rules) placement.parts.push({ item: styleRule, rules });
      return;
    }
    if (shouldPreserve(styleRule, placement.role, context, isWanted)) {
      placement.parts.push((site.part = { item: styleRule, rules: undefined }));
      this.#notePreservedText(styleRule.prelude, (traits & POSITIONAL) !== 0, context);
    }
    this.#waiting.add(site);
  }

  /** Indexes the rules that have waited for the classes of this document. */
  prepareFor(document: Document): void {
    for (const site of this.#waiting.takeFor(document)) {
      const rules = this.#index(site, false);
      if (site.part) site.part.rules = rules;
    }
  }

  /** Returns the rules that may be preserved. */
  #index(site: PendingRule, mayAimAtClient: boolean): IndexedRule[] | undefined {
    const { styleRule, sheet, role, context } = site;
    const settings = this.#settings;
    const selectors = (styleRule.selectors ??= parseSelectors(
      styleRule.prelude,
      this.#selectorSettings,
    ) as Selector[]);
    const isFrozen = role.keeps === 'untouched' || styleRule.isIgnored;
    // What is promoted for an element would be promoted for its pseudo-elements too.
    const canPromote = !isFrozen && selectors.every(({ pseudoElement }) => pseudoElement === undefined);
    const canEdit = !isFrozen && (role.keeps === 'rest' || (!role.inlines && settings.removeStyleTags));
    const mayInline = role.inlines && !styleRule.isIgnored && !isConditional(styleRule, context);

    let rules: IndexedRule[] | undefined;

    for (const selector of selectors) {
      const isForClient = mayAimAtClient && aimsAtClient(selector.text);
      const isWanted =
        isForClient || wantsRule(styleRule, context, settings) || wantsSelector(selector, settings);
      const isPreserved = shouldPreserve(styleRule, role, context, isWanted);
      const inlines = mayInline && fitsAnAttribute(selector, settings);
      const isPreservedForRoot =
        !isPreserved && inlines && role.keeps === 'rest' && this.#matchesRoot(selector);
      const rule = new IndexedRule(site, selector);
      rule.inlines = inlines;
      rule.isPreserved = isPreserved || isPreservedForRoot;
      rule.isPreservedForRoot = isPreservedForRoot;
      rule.canEdit = canEdit;
      rule.canPromote = canPromote;
      rule.canCopy = !styleRule.isGuarded && !role.isInComment;
      // A preserved pseudo-element competes with no attribute, and matters only for the variables that it reads.
      const competes =
        selector.pseudoElement === undefined ||
        sheet.text.slice(styleRule.start, styleRule.end).includes('--');
      if (inlines || (isPreserved && competes)) this.index.add(rule);
      const always =
        mayInline &&
        selector.hasState &&
        !selector.pseudoElement &&
        subjectInAnyState(selector, this.#selectorSettings);
      if (always) this.index.add(rule.with({ subject: always, inlines: true, isPreserved: false }));
      if (rule.isPreserved) this.#notePreserved(rule, isForClient);
      const container = inlines && !rule.isPreserved && role.keeps === 'rest' && linkContainerOf(selector);
      if (container) {
        this.index.add(
          rule.with({
            subject: container,
            inlines: false,
            isPreserved: true,
            competes: false,
            forLinksInside: rule,
          }),
        );
      }
      if (rule.isPreserved || container || (!settings.removeStyleTags && role.keeps === 'rest')) {
        rules = appended(rules, rule);
      }
    }
    return rules;
  }

  #notePreservedText(selectors: string, isPositional: boolean, context: RuleContext): void {
    this.keepsLayers ||= context.isLayered;
    this.keepsPositionalRules ||= isPositional;
    if (!selectors.includes('[')) return;
    for (const [, name] of selectors.matchAll(TESTED_ATTRIBUTE)) {
      this.testedAttributes.add(name.toLowerCase());
    }
  }

  #notePreserved(rule: IndexedRule, isForClient: boolean): void {
    const { selector, sheet, styleRule } = rule;
    this.#notePreservedText(selector.text, selector.isPositional, rule.context);
    this.varies ||= rule.isPreservedForRoot;
    if (!isForClient) return;
    // Outlook's dark mode is a state like any other. A rule for a client's wrapper is a reset, and need not win.
    const competes = isForDarkOutlook(selector.text);
    if (!competes && !sheet.text.slice(styleRule.start, styleRule.end).includes('--')) return;
    const subject = subjectInClient(selector, this.#selectorSettings);
    if (subject) this.index.add(rule.with({ subject, inlines: false, isTentative: true, competes }));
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

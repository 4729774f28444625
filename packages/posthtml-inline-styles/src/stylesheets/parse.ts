import { limitError, readPreamble, unescapeCss } from '@inlinery/core';
import type { CodeBlocks } from '@inlinery/html';
import { isForAnyVml } from '../selectors/email-clients.js';
import { parseSelectors, type SelectorSettings } from '../selectors/parse.js';
import { NeededClasses } from '../selectors/needed-classes.js';
import type { Selector } from '../selectors/selector.js';
import { excerpt } from '../css/declarations.js';
import { BraceScanner } from './brace-scanner.js';
import { IgnoreComments } from './ignore-comments.js';
import { Flattener, type Parent } from './nesting.js';
import { charCodeAt, CLOSE_BRACE, isSpace, OPEN_BRACE, SEMICOLON, splitAtCommas } from '../css/scanner.js';
import type { Group, Import, Item, StyleRule, Stylesheet, Verbatim } from '../css/stylesheet.js';
import { CONTROL, hasCode, maskCode } from '../css/template-code.js';

interface SheetSettings extends SelectorSettings {
  codeBlocks: CodeBlocks;
  id: number;
}

interface Context {
  group: Group | undefined;
  parent: Parent | undefined;
  depth: number;
  isIgnored: boolean;
}

const GROUPS = new Set(['media', 'supports', 'container', 'scope', 'starting-style', 'layer']);
const OTHER_AT_RULES =
  /^(?:-|page$|list$|counter-style$|font-(?:feature|palette)-values$|viewport$|view-transition$|position-try$|function$)/;
const LAYER_NAME = /^(?:[-\w\x80-\uffff]|\\[^])+(?:\.(?:[-\w\x80-\uffff]|\\[^])+)*$/;
const CODE_STATEMENT = /\ue001+|\ue000+(?=[ \t]*(?:[\n\r}]|$))/y;
const MOST_PROBLEMS = 100;
/** Below this length a stylesheet is written for its email, and most of its rules will be needed. */
const SMALL_STYLESHEET = 8192;

/** Splits a stylesheet into rules as a browser does. Declarations are left for when a rule matches. */
export function parseStylesheet(css: string, settings: SheetSettings): Stylesheet {
  const parser = new StylesheetParser(css, settings);
  const sheet = parser.parse();
  // The end of a stylesheet closes all that is open. Written out, that lets other rules follow it.
  return parser.unclosed
    ? { ...new StylesheetParser(css + parser.unclosed, settings).parse(), written: css }
    : sheet;
}

class StylesheetParser {
  unclosed = '';
  readonly #settings: SheetSettings;
  readonly #sheet: Stylesheet;
  readonly #scanner: BraceScanner;
  readonly #flattener: Flattener;
  readonly #ignores: IgnoreComments | undefined;
  /** The items that are template statements. */
  readonly #controls: number[] = [];

  constructor(text: string, settings: SheetSettings) {
    const masked = maskCode(text, settings.codeBlocks);
    this.#settings = settings;
    this.#scanner = new BraceScanner(masked);
    this.#flattener = new Flattener(settings.limits);
    this.#ignores = IgnoreComments.mayBeIn(text) ? new IgnoreComments(text) : undefined;
    this.#sheet = {
      id: settings.id,
      written: text,
      text,
      masked,
      items: [],
      neededClasses: new NeededClasses(),
      imports: [],
      problems: [],
      hasNesting: false,
      isUntouchable: this.#ignores?.coverSheet ?? false,
    };
  }

  parse(): Stylesheet {
    const { items, imports } = this.#sheet;
    this.#readItems(0, { group: undefined, parent: undefined, depth: 0, isIgnored: false });
    this.unclosed ||= this.#scanner.unclosed;
    for (const item of items.slice(this.#controls[0] ?? items.length, this.#controls.at(-1))) {
      item.isGuarded = true;
    }

    if (imports.length > 0) this.#readImports();
    return this.#sheet;
  }

  #readImports(): void {
    const sheet = this.#sheet;
    const obeyed = new Map(readPreamble(sheet.masked).imports.map((rule) => [rule.start, rule]));
    const late = new Set<Item>(sheet.imports.filter((item) => !obeyed.has(item.offset)));
    for (const item of sheet.imports) item.rule = obeyed.get(item.offset)!;
    if (late.size === 0) return;
    for (const { offset } of late) {
      this.#problem('Skipped an @import that is broken or comes after other rules', offset);
    }
    sheet.items = sheet.items.filter((item) => !late.has(item));
    sheet.imports = sheet.imports.filter((item) => !late.has(item));
  }

  /** Reads up to the brace that closes the block, and returns its offset. */
  #readItems(from: number, outer: Context): number {
    const { limits } = this.#settings;
    if (outer.depth > limits.depth) throw limitError('depth', limits, 'The nesting of CSS rules');
    const scanner = this.#scanner;
    const { text } = scanner;
    for (let position = from; ;) {
      const start = scanner.skipSpace(position);
      const context = this.#ignores?.coverItemAfter(text.slice(position, start))
        ? { ...outer, isIgnored: true }
        : outer;
      if (start >= text.length) return this.#closeAtEnd(outer.depth > 0 ? '}' : '');
      const code = charCodeAt.call(text, start);
      if (code === 0x7d && outer.depth > 0) return start;

      CODE_STATEMENT.lastIndex = start;
      if (code >= 0xe000 && CODE_STATEMENT.test(text)) {
        position = CODE_STATEMENT.lastIndex;
        if (text[start] === CONTROL) this.#controls.push(this.#sheet.items.length);
        this.#addVerbatim('other', start, position, context);
      } else if (code === 0x40) {
        position = this.#readAtRule(start, context);
      } else if (outer.depth === 0 && code === 0x3c && text.startsWith('<!--', start)) {
        position = start + 4;
      } else if (outer.depth === 0 && code === 0x2d && text.startsWith('-->', start)) {
        position = start + 3;
      } else {
        position = context.parent ? this.#readNested(start, context) : this.#readRule(start, context);
      }
    }
  }

  #closeAtEnd(closer: string): number {
    this.unclosed = (this.unclosed || this.#scanner.unclosed) + closer;
    return this.#scanner.text.length;
  }

  /** Inside a style rule: a run of declarations, or a nested rule. */
  #readNested(start: number, context: Context): number {
    const scanner = this.#scanner;
    const { text } = scanner;
    let end = start;
    for (let next = start; next < text.length && text[next] !== '}' && text[next] !== '@';) {
      const stop = scanner.find(
        next,
        SEMICOLON | CLOSE_BRACE | (text.startsWith('--', next) ? 0 : OPEN_BRACE),
      );
      if (text[stop] === '{') break;
      end = text[stop] === ';' ? stop + 1 : stop;
      next = scanner.skipSpace(end);
      if (this.#ignores && (context.isIgnored || IgnoreComments.mayBeIn(text.slice(end, next)))) break;
    }
    if (end === start) return this.#readRule(start, context);
    const { text: list, selectors } = context.parent!;
    this.#addRule(
      `${list} `,
      selectors,
      start,
      start - (isSpace(charCodeAt.call(text, start - 1)) ? 1 : 0),
      end,
      context,
    );
    return end;
  }

  #readRule(start: number, context: Context): number {
    const scanner = this.#scanner;
    const { text, masked } = this.#sheet;
    const brace = scanner.findBrace(start, context.depth > 0 ? OPEN_BRACE | CLOSE_BRACE : OPEN_BRACE);
    if (charCodeAt.call(masked, brace) !== 0x7b) {
      this.#problem(`Skipped ${excerpt(text.slice(start, brace))}, which is not a CSS rule`, start);
      return brace;
    }
    const end = scanner.findBrace(brace + 1, CLOSE_BRACE);
    const isNest = scanner.sawBlock || (this.#ignores && IgnoreComments.mayBeIn(masked.slice(brace, end)));
    const written = text.slice(start, brace);
    const { parent } = context;
    const flat = parent && this.#flattener.flatten(written, parent);
    const prelude = flat ? `${flat.text} ` : written;
    const isTemplate = masked !== text && hasCode(masked.slice(start, brace));
    const classKey =
      isNest || isTemplate || text.length < SMALL_STYLESHEET
        ? -1
        : this.#sheet.neededClasses.add(prelude, this.#settings);
    const canWait = classKey !== -1;
    const selectors = isTemplate ? 'foreign' : canWait ? undefined : parseSelectors(prelude, this.#settings);

    if (Array.isArray(selectors) && isNest) {
      this.#sheet.hasNesting = true;
      const list = selectors.map((selector) => selector.text).join(', ');
      const depth = context.depth + 1;
      const nest = { text: list, selectors, weight: flat?.weight ?? selectors.length, depth };
      scanner.unclosed = '';
      return this.#readItems(brace + 1, { ...context, parent: nest, depth }) + 1;
    }
    if (selectors === 'invalid' && !isForAnyVml(written)) {
      this.#problem(`Skipped the rule with the invalid selector ${excerpt(written)}`, start);
    } else if (typeof selectors === 'string') {
      this.#addVerbatim('other', start, end + 1, context).text = prelude + text.slice(brace, end + 1);
    } else {
      this.#addRule(prelude, selectors, start, brace + 1, end, context).classKey = classKey;
    }
    return end < masked.length ? end + 1 : this.#closeAtEnd('}');
  }

  #readAtRule(start: number, context: Context): number {
    const scanner = this.#scanner;
    const { text } = scanner;
    // Razor and Blade print `@@media` as `@media`.
    const isEscaped = text[start + 1] === '@';
    const nameStart = start + (isEscaped ? 2 : 1);
    const nameEnd = scanner.nameEnd(nameStart);
    const name = unescapeCss(text.slice(nameStart, nameEnd)).toLowerCase();
    const stop = scanner.find(nameEnd, SEMICOLON | OPEN_BRACE | (context.depth > 0 ? CLOSE_BRACE : 0));
    const hasBlock = text[stop] === '{';
    const names = name === 'layer' ? layerNames(text.slice(nameEnd, stop)) : [];
    if (hasBlock && GROUPS.has(name) && !(isEscaped && name === 'layer') && names && names.length < 2) {
      return this.#readGroup(name, names, start, stop, context);
    }

    let end = hasBlock ? scanner.findBrace(stop + 1, CLOSE_BRACE) : stop;
    if (end === text.length) this.#closeAtEnd(hasBlock ? '}' : ';');
    else if (hasBlock || text[end] === ';') end++;

    if (isEscaped && name !== 'font-face' && !name.endsWith('keyframes')) {
      this.#addVerbatim('other', start, end, context);
    } else if (name === 'layer' && !hasBlock && names?.length) {
      this.#addLayers(names, undefined, start, context);
    } else if (name === 'import') {
      this.#sheet.imports.push(this.#addVerbatim('import', start, end, context) as Import);
    } else if (name === 'namespace') {
      this.#sheet.isUntouchable ||= this.#sheet.items.every(
        ({ kind }) => kind === 'import' || kind === 'layer',
      );
    } else if (!context.parent && (name === 'font-face' || name === 'property')) {
      this.#addVerbatim(name, start, end, context);
    } else if (!context.parent && (name.endsWith('keyframes') || OTHER_AT_RULES.test(name))) {
      this.#addVerbatim(name.endsWith('keyframes') ? 'keyframes' : 'other', start, end, context);
    } else if (name !== 'charset') {
      this.#problem(
        `Skipped ${excerpt(text.slice(start, stop))}, which is not a valid at-rule in this place`,
        start,
      );
    }
    return end;
  }

  #readGroup(name: string, names: string[], start: number, brace: number, context: Context): number {
    const { text } = this.#sheet;
    const group: Group = { prelude: text.slice(start, brace), parent: context.group, start, end: 0 };
    if (name === 'layer') this.#addLayers(names, group, start, context);
    const { parent, depth, isIgnored } = context;
    group.end = this.#readItems(brace + 1, { group, parent, depth: depth + 1, isIgnored });
    return group.end + 1;
  }

  #addRule(
    prelude: string,
    selectors: Selector[] | undefined,
    offset: number,
    start: number,
    end: number,
    context: Context,
  ): StyleRule {
    const { group, isIgnored } = context;
    const rule: StyleRule = {
      kind: 'rule',
      group,
      offset,
      isIgnored,
      isGuarded: false,
      prelude,
      selectors,
      classKey: -1,
      start,
      end,
      block: undefined,
    };
    this.#sheet.items.push(rule);
    return rule;
  }

  #addVerbatim(
    kind: (Verbatim | Import)['kind'],
    offset: number,
    end: number,
    { group, isIgnored }: Context,
  ): Verbatim | Import {
    const text = this.#sheet.text.slice(offset, end);
    // An import gets its rule once all are known.
    const item = { kind, group, offset, isIgnored, isGuarded: false, text, rule: undefined } as Verbatim;
    this.#sheet.items.push(item);
    return item;
  }

  #addLayers(names: string[], block: Group | undefined, offset: number, { group, isIgnored }: Context): void {
    this.#sheet.items.push({ kind: 'layer', group, offset, isIgnored, isGuarded: false, names, block });
  }

  #problem(reason: string, offset: number): void {
    if (this.#sheet.problems.length < MOST_PROBLEMS) this.#sheet.problems.push({ reason, offset });
  }
}

function layerNames(prelude: string): string[] | undefined {
  const list = prelude.replace(/\/\*[^]*?\*\//g, ' ').trim();
  const names = list === '' ? [] : splitAtCommas(list);
  return names.every((name) => LAYER_NAME.test(name)) ? names : undefined;
}

import { applyEdits, type Edit } from '@inlinery/core';
import type { Cascade } from '../cascade/cascade.js';
import type { IndexedRule } from '../cascade/indexed-rule.js';
import type { Part, Placement, PreservedChanges } from '../cascade/placement.js';
import type { DocumentStyles } from '../cascade/document-styles.js';
import { needsUnsetBefore } from '../cascade/preserved-variables.js';
import { isSpace } from '../css/scanner.js';
import { blockOf, type Group, type StyleRule, type Stylesheet } from '../css/stylesheet.js';
import type { Settings } from '../settings.js';

const NO_CHANGES: PreservedChanges = { promoted: new Set(), substituted: new Map(), linkRules: new Set() };

/** Writes the preserved CSS of the stylesheets of one document. */
export class PreservedCss {
  readonly #cascade: Cascade;
  readonly #styles: DocumentStyles | undefined;
  readonly #settings: Settings;
  readonly #changes: PreservedChanges;

  constructor(cascade: Cascade, styles: DocumentStyles | undefined, settings: Settings) {
    this.#cascade = cascade;
    this.#styles = styles;
    this.#settings = settings;
    this.#changes = styles
      ? {
          promoted: styles.set.importance.promoted,
          substituted: styles.set.substituted,
          linkRules: styles.linkRules,
        }
      : NO_CHANGES;
  }

  /** The text for each stylesheet. */
  all(): string[] {
    const cascade = this.#cascade;
    const last = cascade.varies ? undefined : cascade.lastWritten;
    if (last && areSame(last.changes, this.#changes)) return last.texts;
    const texts = cascade.placements.map((placement) => this.#of(placement));
    cascade.lastWritten = { changes: this.#changes, texts };
    return texts;
  }

  #of(placement: Placement): string {
    // An import that stays only counts before all other rules, which those of a loaded one are.
    const hoisted = placement.parts.some(({ imported }) => imported) ? [] : undefined;
    const css = this.#write(placement, hoisted);
    return hoisted ? hoisted.join('') + css : css;
  }

  #write(placement: Placement, hoisted: string[] | undefined): string {
    const { sheet, role } = placement;
    if (role.keeps === 'all' || role.keeps === 'untouched') return this.#edit(placement, hoisted);

    const isWhole =
      placement.parts.length === sheet.items.length && placement.parts.every((part) => this.#isWhole(part));
    if (isWhole && sheet.items.length > 0 && !hoisted && !sheet.hasNesting && sheet.problems.length === 0) {
      return this.#edit(placement, hoisted);
    }
    return this.#assemble(
      placement,
      placement.parts.map((part) => this.#textOf(part, sheet, hoisted)),
    );
  }

  #isWhole({ item, rules }: Part): boolean {
    if (item.kind === 'layer') return this.#cascade.keepsLayers;
    if (item.kind !== 'rule' || !rules) return true;
    return rules.length === item.selectors!.length && rules.every((rule) => this.#isPreserved(rule));
  }

  /** The stylesheet as written, with what it imports and what is promoted. */
  #edit({ sheet, parts }: Placement, hoisted: string[] | undefined): string {
    const edits: Edit[] = [];
    for (const part of parts) {
      const { item, rules } = part;
      if (item.kind === 'rule' && rules) {
        edits.push(...this.#editsOf(item, rules[0]));
      } else if (item.kind === 'import' && hoisted) {
        edits.push({
          start: item.offset,
          end: item.offset + item.text.length,
          text: this.#textOf(part, sheet, hoisted),
        });
      }
    }
    return edits.length === 0 ? sheet.text : applyEdits(sheet.text, edits);
  }

  #assemble({ sheet, parts }: Placement, texts: string[]): string {
    const filled = new Set<Group>();
    if (this.#cascade.keepsLayers) {
      parts.forEach(({ item }, index) => {
        if (texts[index]) for (let group = item.group; group; group = group.parent) filled.add(group);
      });
    }
    let css = '';
    let open: Group | undefined;
    parts.forEach(({ item }, index) => {
      // A layer that keeps its block needs no statement to keep its place.
      if (!texts[index] || (item.kind === 'layer' && item.block && filled.has(item.block))) return;
      if (item.group !== open) css += transition(open, item.group, sheet);
      open = item.group;
      css +=
        spaceBefore(item.offset, sheet) + (item.isIgnored ? '/* juice ignore next */ ' : '') + texts[index];
    });
    return css && css + transition(open, undefined, sheet) + sheet.text.slice(sheet.text.trimEnd().length);
  }

  #textOf({ item, rules, imported }: Part, sheet: Stylesheet, hoisted: string[] | undefined): string {
    if (item.kind === 'rule') return this.#ruleText(item, rules, sheet);
    if (item.kind === 'layer') {
      return this.#cascade.keepsLayers && item.names.length > 0 ? `@layer ${item.names.join(', ')};` : '';
    }
    if (imported) {
      const css = this.#write(imported.placement, hoisted).trim();
      const isNeeded =
        css !== '' ||
        (this.#cascade.keepsLayers && imported.preludes.some((text) => text.startsWith('@layer')));
      return isNeeded
        ? imported.preludes.reduceRight((inner, prelude) => `${prelude} {\n${inner}\n}`, css)
        : '';
    }
    if (item.kind !== 'import' || !hoisted) return item.text;
    hoisted.push(spaceBefore(item.offset, sheet) + item.text);
    return '';
  }

  #ruleText(styleRule: StyleRule, rules: IndexedRule[] | undefined, { text }: Stylesheet): string {
    if (!rules) return `${styleRule.prelude}{${text.slice(styleRule.start, styleRule.end)}}`;
    const preserved = rules.filter((rule) => this.#isPreserved(rule));
    if (preserved.length === 0) return '';
    const gap = styleRule.prelude.slice(styleRule.prelude.trimEnd().length);
    const isWhole = preserved.length === styleRule.selectors!.length;
    let css = `${isWhole ? styleRule.prelude : preserved.map(({ selector }) => selector.text).join(', ') + gap}{`;
    let done = styleRule.start;
    for (const edit of this.#editsOf(styleRule, preserved[0])) {
      css += text.slice(done, edit.start) + edit.text;
      done = edit.end;
    }
    return `${css + text.slice(done, styleRule.end)}}`;
  }

  #isPreserved(rule: IndexedRule): boolean {
    const styles = this.#styles;
    if (!rule.isPreserved) {
      return this.#settings.removeStyleTags ? this.#changes.linkRules.has(rule) : !styles?.isInlined(rule);
    }
    if (!rule.isPreservedForRoot || !styles) return true;
    return blockOf(rule.styleRule, rule.sheet).declarations.some((declaration) =>
      styles.set.isWritten({ declaration }),
    );
  }

  #editsOf({ block }: StyleRule, { canPromote, canEdit, sheet }: IndexedRule): Edit[] {
    const { promoted, substituted } = this.#changes;
    const edits: Edit[] = [];
    if (!block || promoted.size + substituted.size === 0) return edits;
    for (const declaration of block.declarations) {
      const { start, end } = declaration;
      const isPromoted = canPromote && promoted.has(declaration);
      const value = canEdit ? substituted.get(declaration) : undefined;
      if (value !== undefined) {
        const head = /^[^:]*:\s*/.exec(sheet.text.slice(start, end))![0];
        const tail = isPromoted || declaration.important ? ' !important' : '';
        const unset = needsUnsetBefore(declaration, value, this.#settings) ? `${head}unset${tail};` : '';
        edits.push({ start, end, text: unset + head + value + tail });
      } else if (isPromoted) {
        edits.push({ start: end, end, text: ' !important' });
      }
    }
    return edits;
  }
}

function areSame(a: PreservedChanges, b: PreservedChanges): boolean {
  if (a.promoted === b.promoted) return true;
  return (
    a.promoted.size === b.promoted.size &&
    a.substituted.size === b.substituted.size &&
    a.linkRules.size === b.linkRules.size &&
    [...a.promoted].every((declaration) => b.promoted.has(declaration)) &&
    [...a.substituted].every(([declaration, value]) => b.substituted.get(declaration) === value) &&
    [...a.linkRules].every((rule) => b.linkRules.has(rule))
  );
}

/** Closes and opens at-rules to get from within one to within another. */
function transition(from: Group | undefined, to: Group | undefined, sheet: Stylesheet): string {
  const entering: Group[] = [];
  for (let group = to; group; group = group.parent) entering.push(group);
  let css = '';
  let common = from;
  for (; common && !entering.includes(common); common = common.parent) {
    css += `${spaceBefore(common.end, sheet)}}`;
  }
  if (common) entering.length = entering.indexOf(common);
  return entering.reduceRight(
    (text, { start, prelude }) => `${text + spaceBefore(start, sheet) + prelude}{`,
    css,
  );
}

/** The white space before an offset, from its last line break on. */
function spaceBefore(offset: number, { text }: Stylesheet): string {
  let start = offset;
  while (start > 0 && isSpace(text.charCodeAt(start - 1)) && text[start] !== '\n') start--;
  return text.slice(start > 0 && start < offset && text[start - 1] === '\r' ? start - 1 : start, offset);
}

import { attributeKey } from '@inlinery/html';
import type { Cascade } from '../cascade/cascade.js';
import type { IndexedRule } from '../cascade/indexed-rule.js';
import type { CascadedStyle } from '../cascade/cascaded-style.js';
import type { CascadedValue } from '../cascade/cascaded-value.js';
import type { DocumentStyles } from '../cascade/document-styles.js';
import { needsUnsetBefore } from '../cascade/preserved-variables.js';
import type { Declaration } from '../css/declarations.js';
import type { Document } from '../document/document.js';
import type { Element } from '../document/element.js';
import { addSpecificity, CLASS, ID } from '../selectors/selector.js';
import type { Settings } from '../settings.js';
import { addDeclarations, declarationText, type InlineDeclaration } from './inline-style.js';

const PREFIX = 'inlinery-';
const MARKING_ATTRIBUTE = `data-${PREFIX}`;
/** Stands for the class until that has a name. */
const MARKER = '\ue002';

/** Marks the elements that need important copies of declarations, and returns the rules with those copies. */
export function writeCopies(
  document: Document,
  cascade: Cascade,
  { byElement, bySite, inexact, set: { importance, substituted } }: DocumentStyles,
  settings: Settings,
): string {
  // A new class would stop `[class=body]` from matching.
  const usesClass = !cascade.testedAttributes.has('class');
  const selectorOf = (name: string): string => (usesClass ? `.${name}` : `[data-${name}]`);
  const taken = new Set(usesClass ? document.attributes.classes : markingAttributesIn(document));
  const namesByRules = new Map<string, string>();
  const names = new Map<CascadedStyle, string>();
  let css = '';
  let count = 0;

  for (const [style, values] of importance.copies) {
    const key = copiedRulesOf(style, values, substituted, settings);
    let name = namesByRules.get(key);
    if (name === undefined) {
      do name = PREFIX + ++count;
      while (taken.has(name) || taken.has(`data-${name}`));
      namesByRules.set(key, name);
      css += key.replaceAll(MARKER, selectorOf(name));
    }
    names.set(style, name);
  }
  for (const element of document.elements) {
    const last = byElement[element.index];
    if (!last || (!element.styleSites && !names.has(last))) continue;
    // One mark has to serve all the conditional styles of an element.
    const styles = bySite.get(element) ?? [last];
    if (element.isBare || styles.some((style) => names.get(style) !== names.get(last))) {
      for (const style of styles) {
        if (names.has(style)) inexact.add(importance.copies.get(style)![0]);
      }
    }
    if (!element.isBare && names.has(last)) mark(element, names.get(last)!, usesClass);
  }
  return `${css}\n`;
}

/** The rules that copy these values, which are most often those of the last email. */
function copiedRulesOf(
  style: CascadedStyle,
  values: CascadedValue[],
  substituted: ReadonlyMap<Declaration, string>,
  settings: Settings,
): string {
  const texts = values.map(({ isInline, declaration }) =>
    isInline ? undefined : substituted.get(declaration),
  );
  const last = style.copied;
  const isSame = (cascaded: CascadedValue, index: number): boolean =>
    cascaded === last!.values[index] && texts[index] === last!.texts[index];
  if (last?.values.length === values.length && values.every(isSame)) return last.rules;

  const copies = values.map((cascaded, index) => {
    const value = texts[index];
    if (value === undefined) return cascaded;
    return {
      ...cascaded,
      value,
      fallback: needsUnsetBefore(cascaded.declaration, value, settings) ? 'unset' : undefined,
    };
  });
  style.copied = { values, texts, rules: rulesOf(style, copies) };
  return style.copied.rules;
}

function markingAttributesIn({ elements }: Document): string[] {
  const names: string[] = [];
  for (const { node } of elements) {
    for (const name in node?.attrs) if (name.startsWith(MARKING_ATTRIBUTE)) names.push(name);
  }
  return names;
}

function mark(element: Element, name: string, usesClass: boolean): void {
  const node = (element.node ??= { tag: element.name });
  const attrs = (node.attrs ??= {});
  if (!usesClass) {
    attrs[`data-${name}`] = '';
    return;
  }
  for (const { key } of element.template?.sitesOf('class') ?? [
    { key: attributeKey(node, 'class') ?? 'class' },
  ]) {
    // The first `class` hides that of a second `<body>`.
    attrs[key] ??= element.borrowed?.attrs?.[attributeKey(element.borrowed, 'class') ?? 'class'];
    attrs[key] = typeof attrs[key] === 'string' && attrs[key] !== '' ? `${attrs[key]} ${name}` : name;
  }
}

/** Each rule is at least as specific as the one before it, so that their order alone decides. */
function rulesOf({ values }: CascadedStyle, copies: CascadedValue[]): string {
  let floor = 0;
  if (copies.some(({ isInline }) => isInline)) {
    // A copy of an inline declaration must also beat the important rules that it did.
    for (const { isInline, important, rule } of values) {
      if (important && !isInline) floor = Math.max(floor, rule!.selector.specificity + 1);
    }
  }

  const rules: { preludes: string[]; declarations: InlineDeclaration[] }[] = [];
  for (const cascaded of copies) {
    const rule = cascaded.isInline ? undefined : cascaded.rule;
    let selector = (rule?.isTentative ? rule.selector.text : '') + MARKER;
    let specificity = addSpecificity(rule?.isTentative ? rule.selector.specificity : 0, CLASS);
    while (specificity < floor) {
      const needsId = specificity >> 20 < floor >> 20;
      selector += needsId ? ':not(#_)' : MARKER;
      specificity += needsId ? ID : CLASS;
    }
    floor = specificity;
    const preludes = [...conditionsOf(rule), selector];
    if (rules.at(-1)?.preludes.join() !== preludes.join()) rules.push({ preludes, declarations: [] });
    addDeclarations(rules.at(-1)!.declarations, cascaded, true);
  }
  return rules
    .map(
      ({ preludes, declarations }) =>
        `\n${preludes.reduceRight((inner, prelude) => `${prelude} { ${inner} }`, declarations.map((one) => declarationText(one, false)).join('; '))}`,
    )
    .join('');
}

function conditionsOf(rule: IndexedRule | undefined): readonly string[] {
  const conditions = rule?.context.conditions ?? [];
  // Without any condition, the copy would be inlined if the result were inlined again.
  return conditions.length > 0 || rule?.selector.hasState ? conditions : ['@media all'];
}

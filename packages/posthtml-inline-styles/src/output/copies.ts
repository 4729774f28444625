import { attributeKey } from '@inlinery/html';
import type { Cascade } from '../cascade/cascade.js';
import type { Entry } from '../cascade/entry.js';
import type { Outcome } from '../cascade/outcome.js';
import type { Slot } from '../cascade/slot.js';
import type { Styling } from '../cascade/styling.js';
import type { Document } from '../document/document.js';
import type { Element } from '../document/element.js';
import { addSpecificity, CLASS, ID } from '../selectors/selector.js';
import { declarationText } from './style-attribute.js';

const PREFIX = 'inlinery-';

/** Marks the elements that need important copies of declarations, and returns the rules with those copies. */
export function writeCopies(document: Document, cascade: Cascade, { styled, importance }: Styling): string {
  if (importance.copies.size === 0) return '';
  // A new class would stop `[class=body]` from matching.
  const usesClass = !cascade.testedAttributes.has('class');
  const selectorOf = (name: string): string => (usesClass ? `.${name}` : `[data-${name}]`);
  const taken = new Set(
    usesClass
      ? document.attributes.classes
      : document.elements.flatMap(({ node }) => Object.keys(node?.attrs ?? {})),
  );
  const namesByRules = new Map<string, string>();
  const names = new Map<Outcome, string>();
  let css = '';
  let count = 0;

  for (const [outcome, copies] of importance.copies) {
    const key = rulesOf(outcome, copies, '&');
    let name = namesByRules.get(key);
    if (name === undefined) {
      do name = PREFIX + ++count;
      while (taken.has(name) || taken.has(`data-${name}`));
      namesByRules.set(key, name);
      css += rulesOf(outcome, copies, selectorOf(name));
    }
    names.set(outcome, name);
  }
  // One mark has to serve all the conditional styles of an element.
  const torn = new Set<Element>();
  styled.forEach(({ element, outcome, place }, index) => {
    const next = styled[index + 1];
    if (place && next?.element === element && names.get(next.outcome) !== names.get(outcome)) {
      torn.add(element);
    }
  });
  for (const { element, outcome, place } of styled) {
    if (!names.has(outcome)) continue;
    if (element.isBare || torn.has(element)) importance.inexact.add(importance.copies.get(outcome)![0]);
    if (!element.isBare && place === element.stylePlaces?.at(-1)) {
      mark(element, names.get(outcome)!, usesClass);
    }
  }
  return `${css}\n`;
}

function mark(element: Element, name: string, usesClass: boolean): void {
  const node = (element.node ??= { tag: element.name });
  const attrs = (node.attrs ??= {});
  if (!usesClass) {
    attrs[`data-${name}`] = '';
    return;
  }
  for (const { key } of element.template?.placesOf('class') ?? [
    { key: attributeKey(node, 'class') ?? 'class' },
  ]) {
    attrs[key] = typeof attrs[key] === 'string' && attrs[key] !== '' ? `${attrs[key]} ${name}` : name;
  }
}

/** Each rule is at least as specific as the one before it, so that their order alone decides. */
function rulesOf({ slots }: Outcome, copies: Slot[], marker: string): string {
  let floor = 0;
  if (copies.some(({ isInline }) => isInline)) {
    // A copy of an inline declaration must also beat the important rules that it did.
    for (const { isInline, important, entry } of slots) {
      if (important && !isInline) floor = Math.max(floor, entry!.selector.specificity + 1);
    }
  }

  const rules: { preludes: string[]; declarations: string[] }[] = [];
  for (const slot of copies) {
    const entry = slot.isInline ? undefined : slot.entry;
    let selector = (entry?.isTentative ? entry.selector.text : '') + marker;
    let specificity = addSpecificity(entry?.isTentative ? entry.selector.specificity : 0, CLASS);
    while (specificity < floor) {
      const needsId = specificity >> 20 < floor >> 20;
      selector += needsId ? ':not(#_)' : marker;
      specificity += needsId ? ID : CLASS;
    }
    floor = specificity;
    const preludes = [...conditionsOf(entry), selector];
    if (rules.at(-1)?.preludes.join() !== preludes.join()) rules.push({ preludes, declarations: [] });
    rules.at(-1)!.declarations.push(declarationText(slot, true, false));
  }
  return rules
    .map(
      ({ preludes, declarations }) =>
        `\n${preludes.reduceRight((inner, prelude) => `${prelude} { ${inner} }`, declarations.join('; '))}`,
    )
    .join('');
}

function conditionsOf(entry: Entry | undefined): readonly string[] {
  const conditions = entry?.surroundings.conditions ?? [];
  // Without any condition, the copy would be inlined if the result were inlined again.
  return conditions.length > 0 || entry?.selector.hasState ? conditions : ['@media all'];
}

import type { IndexedRule } from '../cascade/indexed-rule.js';
import type { DeclaredValue, MatchedRules } from '../cascade/matched-rules.js';
import { CascadedStyle } from '../cascade/cascaded-style.js';
import type { DocumentStyles } from '../cascade/document-styles.js';
import { Matcher } from '../cascade/rule-index.js';
import { DeclaredStyle } from '../cascade/declared-style.js';
import { excerpt } from '../css/declarations.js';
import type { Element } from '../document/element.js';
import type { Email } from '../email.js';

/** Each costs one more matching of the document. Further branches of a tag are tried only all off, against all on. */
const MOST_BRANCHES = 16;
const LONGEST_CLIMB = 64;
const RENDER_FIRST = 'Render the template first';
const WORD = /[-\w\x80-\uffff]+/g;

/** Reports the start tags for which no attributes are right in every rendering. It needs the tree unchanged. */
export function warnOfTemplates(email: Email, { styled }: DocumentStyles): void {
  const { document, source, text } = email;
  const warned = new Set<Element>();
  const warn = (element: Element, reason: string, hint: string): void => {
    if (warned.has(element)) return;
    warned.add(element);
    const offset = document.comments.offsetOf(element, text);
    source.warn('INEXACT', `On <${element.name}>, ${reason}`, { offset, hint });
  };

  for (const [element, { declaration, rule }] of conditionalDecisions(email)) {
    const subject = excerpt(`${declaration.property.name}: ${declaration.value}`);
    warn(
      element,
      `a conditional of the template decides whether ${subject} of ${excerpt(rule!.selector.text)} applies`,
      `${RENDER_FIRST}, or keep those rules in a <style data-embed>`,
    );
  }

  const readsVariables = styled.some(({ style }) => style.declaredStyle.usesVariables);
  for (const { element, style, site } of styled) {
    const { template } = element;
    if (!template) continue;
    if (site && element.first && readsVariables && /(?<![-\w])--[-\w]+\s*:/.test(site.value)) {
      warn(element, 'a conditional style sets a variable that its content may read', RENDER_FIRST);
    }
    if (element.isBare || !style.declaredStyle.matched.inlines) continue;
    if (template.printsStyle) {
      const hint = `${RENDER_FIRST}, or write the attribute outside the code`;
      warn(element, 'template code prints a style attribute, and a browser reads only one', hint);
    } else if (!template.branches.isBalanced) {
      warn(element, 'a conditional of the template starts or ends outside the tag', RENDER_FIRST);
    }
  }
}

/** The tags whose conditionals change what is inlined anywhere, each with one such declaration. */
function conditionalDecisions(email: Email): [Element, DeclaredValue][] {
  const { document } = email;
  const tags = document.templated.filter(({ template }) => template!.branches.all.length > 0);
  if (tags.length === 0) return [];
  const most = tags.reduce((count, { template }) => Math.max(count, template!.branches.all.length), 0);
  const written = tags.map(({ node, id, classes }) => ({ node, id, classes }));
  const assumed = matchAll(email);
  const found = new Map<Element, DeclaredValue>();

  // No tag has a branch -1, so that round is the one in which no condition holds.
  for (let round = -1; round < Math.min(most, MOST_BRANCHES); round++) {
    const changes = new Changes();
    for (const tag of tags) {
      const before = featuresOf(tag);
      const attrs = tag.template!.attributesWith(tag.template!.branches.all[round]);
      Object.assign(tag, document.attributes.identityWith(tag, attrs));
      changes.add(tag, before, featuresOf(tag));
    }
    const matches = matchAll(email);
    tags.forEach((tag, index) => Object.assign(tag, written[index]));

    for (const element of document.elements) {
      const [before, after] = [assumed[element.index], matches[element.index]];
      if (before === after || element.isMetadata || element.isBare) continue;
      const declaredValues = differences(inlinedOf(before, element, email), inlinedOf(after, element, email));
      const causes = declaredValues.map(({ rule }) => changes.behind(rule!, element));
      if (causes.length > 0 && !causes.some(Boolean)) causes[0] = changes.likeliest(element);
      causes.forEach((tag, index) => {
        if (tag && !found.has(tag)) found.set(tag, declaredValues[index]);
      });
    }
  }
  for (const element of document.elements) element.forget();
  return [...found].sort(([a], [b]) => a.index - b.index);
}

function matchAll({ document, cascade }: Email): MatchedRules[] {
  for (const element of document.elements) element.forget();
  const matcher = new Matcher(cascade.index);
  return document.elements.map((element) => matcher.match(element));
}

function inlinedOf(
  matched: MatchedRules,
  { ownStyle }: Element,
  { cascade, settings }: Email,
): DeclaredValue[] {
  const { values } = new CascadedStyle(
    new DeclaredStyle(matched, ownStyle, settings),
    cascade.rootScope,
    settings,
    false,
  );
  return values.filter(({ isInline, rule }) => isInline && rule);
}

/** The declarations that only one side has, those of the first side first. */
function differences(one: DeclaredValue[], other: DeclaredValue[]): DeclaredValue[] {
  const keyOf = ({ declaration }: DeclaredValue): string =>
    `${declaration.property.name}:${declaration.value}`;
  const [inOne, inOther] = [new Set(one.map(keyOf)), new Set(other.map(keyOf))];
  return [...one, ...other].filter((declared) => inOne.has(keyOf(declared)) !== inOther.has(keyOf(declared)));
}

function wordsIn(text: string): string[] {
  return text.toLowerCase().match(WORD) ?? [];
}

function featuresOf({ node, id = '', classes }: Element): Set<string> {
  const others = Object.entries(node!.attrs!).filter(([key]) => !/^(?:class|id|style)\s*$|^[{<]/i.test(key));
  return new Set([`#${id}`, ...classes.map((name) => `.${name}`), ...others.map((pair) => pair.join('='))]);
}

/** The words that tags gain or lose in one rendering, to tell which tag a selector depends on. */
class Changes {
  readonly #byTag = new Map<Element, string[]>();
  readonly #firstTags = new Map<string, Element>();

  add(tag: Element, before: Set<string>, after: Set<string>): void {
    const changed = [...before, ...after].filter((feature) => before.has(feature) !== after.has(feature));
    const words = changed.flatMap(wordsIn);
    if (words.length === 0) return;
    this.#byTag.set(tag, words);
    for (const word of words) if (!this.#firstTags.has(word)) this.#firstTags.set(word, tag);
  }

  /** The nearest tag whose change the selector names, else any such. */
  behind({ selector }: IndexedRule, element: Element): Element | undefined {
    const words = wordsIn(selector.text);
    const isNamed = (tag: Element | undefined): boolean =>
      tag !== undefined && this.#byTag.get(tag)?.some((word) => words.includes(word)) === true;
    let near: Element | undefined = element;
    for (let steps = 0; near && steps < LONGEST_CLIMB; near = near.parent, steps++) {
      if (isNamed(near)) return near;
      if (selector.isPositional && isNamed(near.previous)) return near.previous;
    }
    return words.map((word) => this.#firstTags.get(word)).find(Boolean);
  }

  /** For a selector that names no change, since it has an escape or tests part of a word. */
  likeliest(element: Element): Element {
    return this.#byTag.has(element) ? element : (this.#byTag.keys().next().value ?? element);
  }
}

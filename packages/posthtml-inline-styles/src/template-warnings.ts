import type { Entry } from './cascade/entry.js';
import type { Candidate, Match } from './cascade/match.js';
import { Outcome } from './cascade/outcome.js';
import type { Styling } from './cascade/styling.js';
import { Matcher } from './cascade/rule-index.js';
import { Style } from './cascade/style.js';
import { excerpt } from './css/declarations.js';
import type { Element } from './document/element.js';
import type { Job } from './job.js';

/** Each costs one more matching of the document. Further branches of a tag are tried only all off, against all on. */
const MOST_BRANCHES = 16;
const LONGEST_CLIMB = 64;
const RENDER_FIRST = 'Render the template first';
const WORD = /[-\w\x80-\uffff]+/g;

/** Reports the start tags for which no attributes are right in every rendering. It needs the tree unchanged. */
export function warnOfTemplates(job: Job, { styled }: Styling): void {
  const { document, source, text } = job;
  const warned = new Set<Element>();
  const warn = (element: Element, reason: string, hint: string): void => {
    if (warned.has(element)) return;
    warned.add(element);
    const offset = document.comments.offsetOf(element, text);
    source.warn('INEXACT', `On <${element.name}>, ${reason}`, { offset, hint });
  };

  for (const [element, { declaration, entry }] of conditionalDecisions(job)) {
    const subject = excerpt(`${declaration.property.name}: ${declaration.value}`);
    warn(
      element,
      `a conditional of the template decides whether ${subject} of ${excerpt(entry!.selector.text)} applies`,
      `${RENDER_FIRST}, or keep those rules in a <style data-embed>`,
    );
  }

  const readsVariables = styled.some(({ outcome }) => outcome.style.usesVariables);
  for (const { element, outcome, place } of styled) {
    const { template } = element;
    if (!template) continue;
    if (place && element.first && readsVariables && /(?<![-\w])--[-\w]+\s*:/.test(place.value)) {
      warn(element, 'a conditional style sets a variable that its content may read', RENDER_FIRST);
    }
    if (element.isBare || outcome.style.digest.inlined.length === 0) continue;
    if (template.printsStyle) {
      const hint = `${RENDER_FIRST}, or write the attribute outside the code`;
      warn(element, 'template code prints a style attribute, and a browser reads only one', hint);
    } else if (!template.branches.isBalanced) {
      warn(element, 'a conditional of the template starts or ends outside the tag', RENDER_FIRST);
    }
  }
}

/** The tags whose conditionals change what is inlined anywhere, each with one such declaration. */
function conditionalDecisions(job: Job): [Element, Candidate][] {
  const { document } = job;
  const tags = document.templated.filter(({ template }) => template!.branches.all.length > 0);
  if (tags.length === 0) return [];
  const most = tags.reduce((count, { template }) => Math.max(count, template!.branches.all.length), 0);
  const written = tags.map(({ node, id, classes }) => ({ node, id, classes }));
  const assumed = matchAll(job);
  const found = new Map<Element, Candidate>();

  // No tag has a branch -1, so that round is the one in which no condition holds.
  for (let round = -1; round < Math.min(most, MOST_BRANCHES); round++) {
    const changes = new Changes();
    for (const tag of tags) {
      const before = featuresOf(tag);
      const attrs = tag.template!.attributesWith(tag.template!.branches.all[round]);
      Object.assign(tag, document.attributes.identityWith(tag, attrs));
      changes.add(tag, before, featuresOf(tag));
    }
    const matches = matchAll(job);
    tags.forEach((tag, index) => Object.assign(tag, written[index]));

    for (const element of document.elements) {
      const [before, after] = [assumed[element.index], matches[element.index]];
      if (before === after || element.isUnseen || element.isBare) continue;
      const candidates = differences(inlinedOf(before, element, job), inlinedOf(after, element, job));
      const causes = candidates.map(({ entry }) => changes.behind(entry!, element));
      if (causes.length > 0 && !causes.some(Boolean)) causes[0] = changes.likeliest(element);
      causes.forEach((tag, index) => {
        if (tag && !found.has(tag)) found.set(tag, candidates[index]);
      });
    }
  }
  for (const element of document.elements) element.forget();
  return [...found].sort(([a], [b]) => a.index - b.index);
}

function matchAll({ document, cascade }: Job): Match[] {
  for (const element of document.elements) element.forget();
  const matcher = new Matcher(cascade.index);
  return document.elements.map((element) => matcher.match(element));
}

function inlinedOf({ digest }: Match, { ownStyle }: Element, { cascade, settings }: Job): Candidate[] {
  const { slots } = new Outcome(new Style(digest, ownStyle, settings), cascade.rootScope, settings, false);
  return slots.filter(({ isInline, entry }) => isInline && entry);
}

/** The declarations that only one side has, those of the first side first. */
function differences(one: Candidate[], other: Candidate[]): Candidate[] {
  const keyOf = ({ declaration }: Candidate): string => `${declaration.property.name}:${declaration.value}`;
  const [inOne, inOther] = [new Set(one.map(keyOf)), new Set(other.map(keyOf))];
  return [...one, ...other].filter(
    (candidate) => inOne.has(keyOf(candidate)) !== inOther.has(keyOf(candidate)),
  );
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
  behind({ selector }: Entry, element: Element): Element | undefined {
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

// Which preserved rules an email can use.
import type { CodeBlocks } from '@inlinery/html';
import { appended } from '../../appended.js';
import type { Verbatim } from '../../css/stylesheet.js';
import { CONTROL, EXPRESSION, maskCode } from '../../css/template-code.js';
import type { Document } from '../../document/document.js';
import type { Element } from '../../document/element.js';
import { matches } from '../../selectors/match.js';
import type { Compound } from '../../selectors/selector.js';
import type { PreservedItem, PreservedSelector } from './preserved-rules.js';
import { classesNamedIn } from './selector-text.js';

interface Candidate {
  source: PreservedSelector;
  subject: Compound;
  needsControl: boolean;
}

const CONTROLS = new Set(
  'input textarea select button progress meter details summary dialog video audio'.split(' '),
);
/** Any other is a part of a control. */
const ON_ANY_ELEMENT = /^(?:before|after|first-l|marker|selection|-webkit-scrollbar|target-text)/;
/** Code that prints markup: a partial, or a value that is not escaped. */
const PRINTS_MARKUP =
  /^(?:\{\{~?(?:[{&]|#?>)|<%[-=]=?\s*(?:yield|render|raw)\b|<%-|<\?)|^\{%[-\s]*(?:include|render|block|section|embed|call)\b|\|\s*(?:safe|raw)\b|\.html_safe\b|^\{\{[-\s]*(?:template|content|yield)\b/;

/** Finds the preserved selectors that match an element in some state, in the emails that have the same classes. */
export class SelectorIndex {
  readonly #all: PreservedSelector[];
  /** Those that can also match what is not in the markup: a link that a client makes, or an opened `<details>`. */
  readonly #uncertain: PreservedSelector[] = [];
  readonly #byClass = new Map<string, Candidate[]>();
  readonly #byAttribute = new Map<string, Candidate[]>();
  readonly #byName = new Map<string, Candidate[]>();
  readonly #others: Candidate[] = [];

  constructor(selectors: PreservedSelector[], classes: ReadonlySet<string>) {
    this.#all = selectors;
    for (const source of selectors) {
      const { selector, aimsAtClient } = source;
      // What a client puts around the subject is unknown.
      const subject = aimsAtClient ? { ...selector.subject, next: undefined } : selector.subject;
      const isPossible = everyCompound(
        subject,
        (one) => one.classes?.every((name) => classes.has(name)) ?? true,
      );
      if (isPossible) this.#add({ source, subject, needsControl: isPartOfControl(selector.pseudoElement) });
      const mayMatchMore =
        isPossible &&
        (!everyCompound(subject, (one) => !isBareLink(one)) || /\[\s*open\b/i.test(selector.text));
      if (mayMatchMore || source.isAlwaysKept) this.#uncertain.push(source);
    }
  }

  #add(candidate: Candidate): void {
    const { classes, attribute, name } = candidate.subject;
    const key = classes?.at(-1) ?? name ?? attribute?.name;
    const map = classes ? this.#byClass : name ? this.#byName : this.#byAttribute;
    if (key === undefined) this.#others.push(candidate);
    else map.set(key, appended(map.get(key), candidate));
  }

  /** The selectors that may match more than the elements of an email's markup. */
  uncertain(names: PossibleNames): PreservedSelector[] {
    return (names.isTemplate ? this.#all : this.#uncertain).filter(
      (source) => source.isAlwaysKept || names.allow(source),
    );
  }

  /** Takes a step from `start` for each selector that matches. */
  match<Path extends Steps<Path>>(element: Element, start: Path): Path {
    let path = follow(follow(start, this.#others, element), this.#byName.get(element.name), element);
    for (const name of element.classes) path = follow(path, this.#byClass.get(name), element);
    if (this.#byAttribute.size === 0) return path;
    for (const key in element.node?.attrs) {
      path = follow(path, this.#byAttribute.get(key.toLowerCase()), element);
    }
    return path;
  }
}

interface Steps<Path> {
  with(source: PreservedSelector): Path;
}

function follow<Path extends Steps<Path>>(
  start: Path,
  candidates: Candidate[] | undefined,
  element: Element,
): Path {
  if (candidates === undefined) return start;
  let path = start;
  for (const { source, subject, needsControl } of candidates) {
    if ((!needsControl || CONTROLS.has(element.name)) && matches(subject, element)) path = path.with(source);
  }
  return path;
}

function isPartOfControl(pseudoElement: string | undefined): boolean {
  return pseudoElement !== undefined && !ON_ANY_ELEMENT.test(pseudoElement);
}

function everyCompound(subject: Compound, test: (compound: Compound) => boolean): boolean {
  return test(subject) && (!subject.next || everyCompound(subject.next, test));
}

function isBareLink({ name, id, classes }: Compound): boolean {
  return name === 'a' && id === undefined && classes === undefined;
}

/** The names that an email has, or that its template code may print. */
export class PossibleNames {
  /** Its code may repeat or leave out elements, so that only their names say what a selector can match. */
  readonly isTemplate: boolean;
  /** Its code prints markup, in which there may be anything. */
  readonly isOpen: boolean;
  /** The pattern of the classes and ids that template code prints. Empty if there are none. */
  readonly printed: string;
  readonly #document: Document;
  #printed: RegExp | undefined;
  readonly #classes: ReadonlySet<string>;
  #elements: Set<string> | undefined;
  #ids: Set<string | undefined> | undefined;
  #attributes: Set<string> | undefined;

  constructor(document: Document, classes: ReadonlySet<string>, text: string, codeBlocks: CodeBlocks) {
    this.#classes = classes;
    this.#document = document;
    const blocks = codeBlocks.find(text);
    this.isTemplate = blocks.length > 0;
    this.isOpen = blocks.some(({ start, end }) => PRINTS_MARKUP.test(text.slice(start, end)));
    const patterns = document.templated.flatMap((element) => printedNames(element, codeBlocks));
    this.printed = this.isOpen ? '.*' : [...new Set(patterns)].join('|');
  }

  isPrinted(name: string): boolean {
    return this.printed !== '' && (this.#printed ??= new RegExp(`^(?:${this.printed})$`, 'i')).test(name);
  }

  #hasElement(name: string): boolean {
    return (
      this.isOpen ||
      (this.#elements ??= new Set(this.#document.elements.map((element) => element.name))).has(name)
    );
  }

  #hasClass(name: string): boolean {
    return this.#classes.has(name) || this.isPrinted(name);
  }

  /** Whether all the names that a selector needs are there. */
  allow({ selector }: PreservedSelector): boolean {
    if (isPartOfControl(selector.pseudoElement) && !this.#hasControls()) return false;
    for (let compound: Compound | undefined = selector.subject; compound; compound = compound.next) {
      const { name, id, classes, attribute } = compound;
      if (classes?.some((one) => !this.#hasClass(one))) return false;
      if (name !== undefined && !isBareLink(compound) && !this.#hasElement(name)) return false;
      if (id !== undefined && !this.#hasId(id)) return false;
      if (attribute && name !== 'a' && attribute.name !== 'open' && !this.#hasAttribute(attribute.name)) {
        return false;
      }
    }
    return true;
  }

  /** The same for a rule that only another browser can read. Any other text that is kept unread stays. */
  allowVerbatim({ item }: PreservedItem): boolean {
    const [prelude] = (item as Verbatim).text.split('{', 1);
    if (!/^[^@<]*:-[a-z]+-/i.test(prelude) || /,|:not\(/.test(prelude.replace(/:where\(.*/, ''))) return true;
    if (/:-moz-(?!selection|any)/i.test(prelude) && !this.#hasControls()) return false;
    return classesNamedIn(prelude).every((name) => this.#hasClass(name));
  }

  #hasControls(): boolean {
    return [...CONTROLS].some((name) => this.#hasElement(name));
  }

  #hasId(id: string): boolean {
    return (
      (this.#ids ??= new Set(this.#document.elements.map((element) => element.id))).has(id) ||
      this.isPrinted(id)
    );
  }

  #hasAttribute(name: string): boolean {
    if (!this.#attributes) {
      const keys = new Set<string>();
      for (const { node } of this.#document.elements) for (const key in node?.attrs) keys.add(key);
      this.#attributes = new Set(Array.from(keys, (key) => key.trimEnd().toLowerCase()));
    }
    return this.isOpen || this.#attributes.has(name);
  }
}

/** `btn-{{type}}` gives `btn-.*`. Code among the attributes may print any class. */
function printedNames({ node }: Element, codeBlocks: CodeBlocks): string[] {
  return Object.entries(node?.attrs ?? {}).flatMap(([key, value]) => {
    if (maskCode(key, codeBlocks).includes(EXPRESSION)) return '.*';
    if (!/^(?:class|id)\s*$/i.test(key)) return [];
    return maskCode(String(value), codeBlocks)
      .split(/\s+/)
      .filter((word) => word.includes(EXPRESSION) || /[^\ue001]\ue001+[^\ue001]/.test(word))
      .map((word) =>
        word
          .replace(/[^\w\ue000\ue001]/g, '\\$&')
          .replace(new RegExp(`${CONTROL}[^]*${CONTROL}|${EXPRESSION}+`, 'g'), '.*'),
      );
  });
}

import { limitError, type Limits, unescapeCss } from '@inlinery/core';
import { appended } from '../appended.js';
import { charCodeAt, CLOSE_PAREN, COMMA, isNameCharacter, isSpace, Scanner } from '../css/scanner.js';
import { readAttributeTest } from './attribute-test.js';
import { matchesAny } from './match.js';
import { parsePlainSelectors } from './plain.js';
import {
  directionOf,
  FACTS,
  languageTest,
  LEGACY_PSEUDO_ELEMENTS,
  nthTest,
  PSEUDO_ELEMENTS,
  STATE_FUNCTIONS,
  STATES,
} from './pseudo-classes.js';
import {
  addSpecificity,
  addTest,
  type Axis,
  CLASS,
  type Compound,
  countSpecificity,
  highestSpecificity,
  ID,
  newCompound,
  newSelector,
  type Selector,
  type Test,
  TYPE,
} from './selector.js';

export interface SelectorSettings {
  /** In quirks mode, classes and ids match in any letter case. */
  quirks: boolean;
  /** Pseudo-classes to treat as states, though the document could decide them. */
  ignoredPseudos: ReadonlySet<string>;
  /** `:link` holds only until the link is visited, so its rules are preserved as well as inlined. */
  preservesLink?: boolean;
  limits: Limits;
}

/** `foreign` is valid in some other browser only, as `::-moz-focus-inner` is. */
type Failure = 'invalid' | 'foreign';

export function parseSelectors(list: string, settings: SelectorSettings): Selector[] | Failure {
  const plain = parsePlainSelectors(list, settings.quirks, settings.limits.depth);
  if (plain) return plain;
  const parser = new SelectorParser(list, settings);
  return parser.readAll() ?? parser.failure;
}

/**
 * Matches the elements that a selector with states finds in the document as it arrives, whatever the reader does:
 * `:is(p, a:hover)` finds each `p`, and `a:link` each link.
 */
export function subjectInAnyState({ text }: Selector, settings: SelectorSettings): Compound | undefined {
  if (!/:(?:is|where|has)\([^]*,|:(?:link|dir|scope)\b/i.test(text)) return undefined;
  return new SelectorParser(text, settings, true).readAll()?.[0].subject;
}

const BACKWARD: Record<string, Axis> = { ' ': 'ancestor', '>': 'parent', '+': 'previous', '~': 'earlier' };
const FORWARD: Record<string, Axis> = { ' ': 'descendant', '>': 'child', '+': 'next', '~': 'later' };
const NTH = /^nth-(?:last-)?(?:child|of-type)$/;
const never: Test = () => false;

/** Methods return nothing, or false, for what is not valid. */
class SelectorParser extends Scanner {
  failure: Failure = 'invalid';
  readonly #settings: SelectorSettings;
  #position = 0;
  /** How many compounds lead to here; matching recurses as deep. */
  #depth = 0;
  #isNegated = false;
  readonly #seeksCertainty: boolean;
  #isInHas = false;
  #barsPseudoElements = false;

  /** Reading `asNegated` takes each state to be whichever keeps the selector from matching. */
  constructor(text: string, settings: SelectorSettings, asNegated = false) {
    super(text);
    this.#isNegated = this.#seeksCertainty = asNegated;
    this.#settings = settings;
  }

  readAll(): Selector[] | undefined {
    const selectors = this.#readList(false, false);
    return this.#position === this.text.length ? selectors : undefined;
  }

  #readList(isForgiving: boolean, isRelative: boolean): Selector[] | undefined {
    let selectors: Selector[] | undefined;
    for (const depth = this.#depth; ; this.#position++) {
      const start = this.#position;
      const selector = this.#readSelector(isRelative);
      this.#depth = depth;
      if (selector) selectors = appended(selectors, selector);
      else if (isForgiving) this.#position = this.find(start, COMMA | CLOSE_PAREN);
      else return undefined;
      if (this.text[this.#position] !== ',') return selectors ?? [];
    }
  }

  /** A relative selector's subject is the element that it is relative to. */
  #readSelector(isRelative: boolean): Selector | undefined {
    const { text } = this;
    const { limits } = this.#settings;
    const start = (this.#position = this.skipSpace(this.#position));
    let compound = newCompound();
    const selector = newSelector(compound, isRelative);
    if (!isRelative && !this.#readCompound(compound, selector)) return undefined;

    for (;;) {
      if (++this.#depth > limits.depth) throw limitError('depth', limits, 'The length of a selector');
      const end = this.#position;
      this.#position = this.skipSpace(end);
      let combinator = text[this.#position];
      if (combinator === undefined || combinator === ',' || combinator === ')') {
        selector.text = text.slice(start, end);
        return end > start ? selector : undefined;
      }
      if (combinator === '>' || combinator === '+' || combinator === '~') {
        this.#position = this.skipSpace(this.#position + 1);
      } else if (end === start || isSpace(charCodeAt.call(text, end))) {
        combinator = ' ';
      } else {
        return undefined;
      }
      if (selector.pseudoElement !== undefined) return undefined;
      selector.isPositional ||= combinator === '+' || combinator === '~';

      const following = newCompound();
      if (!this.#readCompound(following, selector)) return undefined;
      if (isRelative) {
        compound.axis = FORWARD[combinator];
        compound.next = following;
      } else {
        following.axis = BACKWARD[combinator];
        following.next = compound;
        selector.subject = following;
      }
      compound = following;
    }
  }

  #readCompound(compound: Compound, selector: Selector): boolean {
    const { text } = this;
    const start = this.#position;
    if (text.startsWith('*|', start)) this.#position += 2;
    if (charCodeAt.call(text, this.#position) === 0x2a) {
      this.#position++;
    } else if ((compound.name = this.#readName()?.toLowerCase()) !== undefined) {
      countSpecificity(selector, TYPE);
    }

    while (this.#position < text.length) {
      const mark = text[this.#position];
      if (mark === '/' && text[this.#position + 1] === '*') {
        this.#position = text.indexOf('*/', this.#position + 2) + 2;
        if (this.#position === 1) return false;
        continue;
      }
      if (mark !== '.' && mark !== '#' && mark !== '[' && mark !== ':' && mark !== '&') break;
      if (mark !== ':' && selector.pseudoElement !== undefined) return false;
      if (!this.#readPart(mark, compound, selector)) return false;
    }
    return this.#position > start;
  }

  #readPart(mark: string, compound: Compound, selector: Selector): boolean {
    if (mark === '[') {
      const attribute = readAttributeTest(this.text, this.#position);
      if (!attribute) return false;
      this.#position = attribute.end;
      if (compound.attribute?.value === undefined) compound.attribute = attribute;
      return addTest(compound, selector, attribute.test, CLASS);
    }
    this.#position++;
    if (mark === ':') return this.#readPseudo(compound, selector);
    // Outside a style rule, `&` is the root of the scope, which a preserved `@scope` may set.
    if (mark === '&') return this.#addState(compound, selector, 0);

    const written = this.#readName();
    if (written === undefined) return false;
    const name = this.#settings.quirks ? written.toLowerCase() : written;
    if (mark === '.') compound.classes = appended(compound.classes, name);
    else if ((compound.id ??= name) !== name) addTest(compound, selector, never, 0);
    return countSpecificity(selector, mark === '.' ? CLASS : ID);
  }

  #readName(): string | undefined {
    const { text } = this;
    const start = this.#position;
    const first = charCodeAt.call(text, charCodeAt.call(text, start) === 0x2d ? start + 1 : start);
    if ((first >= 0x30 && first <= 0x39) || !(isNameCharacter(first) || first === 0x5c)) return undefined;
    if (first === 0x2d && text.startsWith('-->', start)) return undefined;
    this.#position = this.nameEnd(start);
    return this.#position > start ? unescapeCss(text.slice(start, this.#position)) : undefined;
  }

  #readPseudo(compound: Compound, selector: Selector): boolean {
    const hasTwoColons = this.text[this.#position] === ':';
    if (hasTwoColons) this.#position++;
    const name = this.#readName()?.toLowerCase();
    if (name === undefined) return false;
    const isFunction = this.text[this.#position] === '(';

    if (hasTwoColons || LEGACY_PSEUDO_ELEMENTS.has(name)) {
      if (!PSEUDO_ELEMENTS.has(name) && !name.startsWith('-webkit-')) return this.#failOn(name);
      if (this.#barsPseudoElements || (this.#endsInBox(selector) && name !== 'marker')) return false;
      selector.pseudoElement =
        selector.pseudoElement === undefined ? name : `${selector.pseudoElement}::${name}`;
      return (!isFunction || this.#readArgument() !== undefined) && countSpecificity(selector, TYPE);
    }
    if (this.#endsInBox(selector) && name !== 'is' && name !== 'where') return false;
    if (this.#settings.ignoredPseudos.has(name)) this.#addState(compound, selector, 0);
    if (isFunction) return this.#readFunction(name, compound, selector);

    // Outside `@scope`, whose rules are never inlined, the scope is the root.
    if (name === 'scope') {
      return this.#seeksCertainty
        ? addTest(compound, selector, FACTS.get('root')!, CLASS)
        : this.#addState(compound, selector, CLASS);
    }
    const fact = FACTS.get(name);
    if (!fact) return STATES.has(name) ? this.#addState(compound, selector, CLASS) : this.#failOn(name);
    // The index then tries it on one element and not on all, which was two thirds of the tries on a large page.
    if (name === 'root') compound.name ??= 'html';
    if (name === 'link' && this.#settings.preservesLink && !this.#seeksCertainty) {
      this.#addState(compound, selector, 0);
    }
    selector.isPositional ||= name === 'empty' || name.endsWith('-child') || name.endsWith('-type');

    return addTest(compound, selector, fact, CLASS);
  }

  #readFunction(name: string, compound: Compound, selector: Selector): boolean {
    if (NTH.test(name)) return this.#readNth(name, compound, selector);
    if (name === 'is' || name === 'where' || name === 'not' || name === 'has') {
      this.#position++;
      const list = this.#readArguments(name, selector);
      if (!list) return false;
      const subjects = list.map(({ subject }) => subject);
      const test: Test = (element) => matchesAny(subjects, element) !== (name === 'not');
      return addTest(compound, selector, test, name === 'where' ? 0 : highestSpecificity(list));
    }
    const argument = this.#readArgument();
    if (!argument) return false;
    if (name === 'host' || name === 'host-context') return addTest(compound, selector, never, CLASS);
    if (name === 'dir') {
      selector.hasState = true;
      // Where template code sets the direction, it is a state like any other.
      const ifUnknown = !this.#isNegated;
      const wanted = argument.toLowerCase();
      const test: Test = (element) => {
        const direction = directionOf(element);
        return direction === 'unknown' ? ifUnknown : direction === wanted;
      };
      return addTest(compound, selector, test, CLASS);
    }
    if (name !== 'lang') {
      return STATE_FUNCTIONS.has(name) ? this.#addState(compound, selector, CLASS) : this.#failOn(name);
    }
    return (
      /^[\w-]+$/.test(argument) && addTest(compound, selector, languageTest(argument.toLowerCase()), CLASS)
    );
  }

  #readNth(name: string, compound: Compound, selector: Selector): boolean {
    const start = this.#position + 1;
    const argument = this.#readArgument();
    if (argument === undefined) return false;
    const of = name.endsWith('child') ? /\sof(?![\w-])/i.exec(this.text.slice(start, this.#position)) : null;
    if (of) this.#position = start + of.index + of[0].length;
    const list = of ? this.#readArguments('of', selector) : [];
    if (!list) return false;
    const formula = of ? this.text.slice(start, start + of.index) : argument;
    const among = list
      .filter(({ pseudoElement }) => pseudoElement === undefined)
      .map(({ subject }) => subject);
    const test = nthTest(name, formula, of ? among : undefined);
    if (!test) return false;
    selector.isPositional = true;
    const specificity = addSpecificity(CLASS, highestSpecificity(list));
    if (list.some(({ hasState }) => hasState)) return this.#addState(compound, selector, specificity);
    return addTest(compound, selector, test, specificity);
  }

  /** Reads a list of selectors and the bracket that closes it. */
  #readArguments(name: string, outer: Selector): Selector[] | undefined {
    const { limits } = this.#settings;
    if (name === 'has' && this.#isInHas) return undefined;
    if (++this.#depth > limits.depth) throw limitError('depth', limits, 'The nesting of a selector');
    const before = [this.#isNegated, this.#isInHas, this.#barsPseudoElements];
    this.#isNegated = this.#isNegated !== (name === 'not');
    this.#isInHas ||= name === 'has';
    // Chromium takes a pseudo-element after `of`, where the specification has none. It matches nothing there.
    this.#barsPseudoElements ||= name !== 'of';
    const list = this.#readList(name === 'is' || name === 'where', name === 'has');
    [this.#isNegated, this.#isInHas, this.#barsPseudoElements] = before;
    this.#depth--;
    if (!list || this.text[this.#position++] !== ')') return undefined;
    outer.hasState ||= list.some(({ hasState }) => hasState);
    outer.isPositional ||= list.some(({ isPositional }) => isPositional);
    return list;
  }

  #readArgument(): string | undefined {
    const start = this.#position + 1;
    this.#position = this.find(start, CLOSE_PAREN) + 1;
    return this.#position > this.text.length ? undefined : this.text.slice(start, this.#position - 1).trim();
  }

  /** A state is taken to be whichever lets the whole selector match. */
  #addState(compound: Compound, selector: Selector, specificity: number): boolean {
    selector.hasState = true;
    return this.#isNegated
      ? addTest(compound, selector, never, specificity)
      : countSpecificity(selector, specificity);
  }

  /** Next to nothing may follow `::before` and its kin. */
  #endsInBox({ pseudoElement }: Selector): boolean {
    return pseudoElement !== undefined && LEGACY_PSEUDO_ELEMENTS.has(pseudoElement);
  }

  #failOn(name: string): false {
    if (name[0] === '-') this.failure = 'foreign';
    return false;
  }
}

// Most of a framework's selectors name classes that an email lacks. These are never parsed, and never indexed.
import { charCodeAt, isSpace } from '../css/scanner.js';
import { parseSelectors, type SelectorSettings } from './parse.js';
import { isInName, LONGEST_SELECTOR, startsName } from './plain.js';

// What is known of a list without parsing it: some selector…
/** …has a state or a pseudo-element; */
export const DYNAMIC = 1;
/** …has neither; */
export const STATIC = 2;
/** …looks at siblings or children. */
export const POSITIONAL = 4;
const PSEUDO_ELEMENT = 8;
const INVALID = 16;

const END_OF_SELECTOR = -1;
const END_OF_LIST = -2;
const INNER = String.raw`[^()[\]"'\\/]`;
const PSEUDO_OR_ATTRIBUTE = new RegExp(
  String.raw`::?[-\w]+(?:\((?:${INNER}|\(${INNER}*\)|\[${INNER}*\])*\))?|\[(?:${INNER}|"[^"\\]*"|'[^'\\]*')*\]`,
  'y',
);

/** A hash that ignores letter case, as quirks mode does. A collision only makes a rule stop waiting. */
function hashed(hash: number, code: number): number {
  return (Math.imul(hash, 31) + (code | 0x20)) & 0x3fffffff;
}

/** The classes that the selector lists of one stylesheet need. */
export class NeededClasses {
  /** For each list its traits, and then the hashes of each selector's classes. */
  readonly #keys: number[] = [];
  /** The traits of each pseudo-class, pseudo-element and attribute selector, by the full parser. Few are distinct. */
  #parts: Map<string, number> | undefined;
  #traits = 0;

  /** Returns a key for the list, or -1 unless each of its selectors is surely valid and needs a class. */
  add(list: string, settings: SelectorSettings): number {
    const keys = this.#keys;
    const { length } = list;
    const first = keys.push(0) - 1;
    this.#traits = 0;
    for (let position = 0; (position = this.#addSelector(list, position, settings)) !== -1; position++) {
      keys.push(position === length ? END_OF_LIST : END_OF_SELECTOR);
      if (position < length) continue;
      keys[first] = this.#traits;
      return first;
    }
    while (keys.length > first) keys.pop();
    return -1;
  }

  traitsOf(key: number): number {
    return this.#keys[key];
  }

  /** Whether some selector of a list has all its classes among those that `hashesOf` was given. */
  mayMatch(key: number, classes: ReadonlySet<number>): boolean {
    let hasAll = true;
    for (let index = key + 1; ; index++) {
      const hash = this.#keys[index];
      if (hash >= 0) hasAll &&= classes.has(hash);
      else if (hasAll || hash === END_OF_LIST) return hasAll;
      else hasAll = true;
    }
  }

  /** Returns the offset of the comma or end after the selector, or -1. */
  #addSelector(list: string, start: number, settings: SelectorSettings): number {
    const keys = this.#keys;
    const { length } = list;
    const count = keys.length;
    let traits = 0;
    let needsCompound = true;
    let startsCompound = true;
    let endsInLink = false;
    let position = start;
    while (position < length) {
      const code = charCodeAt.call(list, position);
      if (code === 0x2c) break;
      const isCombinator = code === 0x3e || code === 0x2b || code === 0x7e;
      if (isSpace(code) || (isCombinator && !needsCompound)) {
        if (code === 0x2b || code === 0x7e) traits |= POSITIONAL;
        needsCompound ||= isCombinator;
        startsCompound = true;
        position++;
        continue;
      }
      if (traits & PSEUDO_ELEMENT) return -1;
      if (code === 0x3a || code === 0x5b) {
        PSEUDO_OR_ATTRIBUTE.lastIndex = position;
        if (!PSEUDO_OR_ATTRIBUTE.test(list)) return -1;
        const part = list.slice(position, (position = PSEUDO_OR_ATTRIBUTE.lastIndex));
        traits |= this.#traitsOfPart(part, settings);
        endsInLink &&= !startsCompound;
      } else if (code === 0x2a && startsCompound) {
        endsInLink = false;
        position++;
      } else {
        const isType = code !== 0x2e && code !== 0x23;
        const nameStart = isType ? position : position + 1;
        if ((isType && !startsCompound) || !startsName(list, nameStart)) return -1;
        let hash = 0;
        for (position = nameStart; position < length; position++) {
          const next = charCodeAt.call(list, position);
          if (!isInName(next)) break;
          hash = hashed(hash, next);
        }
        if (code === 0x2e) keys.push(hash);
        endsInLink = (code | 0x20) === 0x61 && position === nameStart + 1;
      }
      needsCompound = startsCompound = false;
    }
    if (needsCompound || traits & INVALID || keys.length === count || position - start > LONGEST_SELECTOR) {
      return -1;
    }
    this.#traits |= traits & DYNAMIC ? traits : traits | STATIC;
    // A rule for links may be needed for those that an email client makes.
    return endsInLink && !(traits & DYNAMIC) ? -1 : position;
  }

  #traitsOfPart(part: string, settings: SelectorSettings): number {
    let traits = this.#parts?.get(part);
    if (traits !== undefined) return traits;
    const selectors = parseSelectors(part, settings);
    if (typeof selectors === 'string') {
      traits = INVALID;
    } else {
      const [{ hasState, pseudoElement, isPositional }] = selectors;
      traits = (hasState ? DYNAMIC : 0) | (isPositional ? POSITIONAL : 0);
      if (pseudoElement !== undefined) traits |= DYNAMIC | PSEUDO_ELEMENT;
    }
    (this.#parts ??= new Map()).set(part, traits);
    return traits;
  }
}

export function hashesOf(classes: readonly string[]): Set<number> {
  const hashes = new Set<number>();
  for (const name of classes) {
    let hash = 0;
    for (let index = 0, { length } = name; index < length; index++) {
      hash = hashed(hash, charCodeAt.call(name, index));
    }
    hashes.add(hash);
  }
  return hashes;
}

// Plain selectors have only types, ids and classes, joined by spaces and `>`. Most are, and they need no full parser.
// Most of a framework's also name classes that an email lacks, and need no parsing at all.
import { appended } from '../appended.js';
import { isSpace } from '../css/scanner.js';
import { CLASS, type Compound, ID, newCompound, newSelector, type Selector, TYPE } from './selector.js';

const KEYS = 1 << 30;
const END_OF_SELECTOR = -1;
const END_OF_LIST = -2;
/** In characters. It keeps the compounds within their limit, and each count of a specificity within its own. */
const LONGEST_SELECTOR = 256;

const LETTER = 2;
/** By character code: `LETTER` for a letter or `_`, 1 for a digit or `-`, and otherwise 0. */
const IN_NAME = new Uint8Array(128)
  .fill(1, 0x2d, 0x2e)
  .fill(1, 0x30, 0x3a)
  .fill(LETTER, 0x41, 0x5b)
  .fill(LETTER, 0x5f, 0x60)
  .fill(LETTER, 0x61, 0x7b);

function startsName(text: string, start: number): boolean {
  const first = start < text.length && text.charCodeAt(start) === 0x2d ? start + 1 : start;
  return first < text.length && kindOf(text.charCodeAt(first)) === LETTER;
}

function kindOf(code: number): number {
  return code < 128 ? IN_NAME[code] : 0;
}

/** Where the name that starts here ends, if it has only ASCII letters, digits, `-` and `_`. Otherwise its start. */
function plainNameEnd(text: string, start: number): number {
  if (!startsName(text, start)) return start;
  let end = start + 1;
  while (end < text.length && kindOf(text.charCodeAt(end)) !== 0) end++;
  return end;
}

/** A hash of a few of a name's characters, in any letter case as in quirks mode. A collision only makes a rule stop waiting. */
function keyOf(text: string, start: number, end: number): number {
  let hash = end - start;
  hash = hash * 37 + (text.charCodeAt(start) | 0x20);
  hash = hash * 37 + (text.charCodeAt((start + end) >> 1) | 0x20);
  hash = hash * 37 + (text.charCodeAt(Math.max(start, end - 2)) | 0x20);
  return (hash * 37 + (text.charCodeAt(end - 1) | 0x20)) & (KEYS - 1);
}

/**
 * Adds the classes that each selector of a list needs to `keys`, and returns where they start there. It returns -1
 * unless each selector is plain and has a class.
 */
export function addNeededClasses(list: string, keys: number[]): number {
  const first = keys.length;
  for (let position = 0; (position = addSelector(list, position, keys)) !== -1; position++) {
    keys.push(position === list.length ? END_OF_LIST : END_OF_SELECTOR);
    if (position === list.length) return first;
  }
  keys.length = first;
  return -1;
}

/** Returns the offset of the comma or end after the selector, or -1. */
function addSelector(list: string, start: number, keys: number[]): number {
  const count = keys.length;
  let needsName = true;
  let endsInLink = false;
  let position = start;
  while (position < list.length) {
    const code = list.charCodeAt(position);
    if (code === 0x2c) break;
    if (isSpace(code) || (code === 0x3e && !needsName)) {
      needsName ||= code === 0x3e;
      position++;
      continue;
    }
    const nameStart = code === 0x2e || code === 0x23 ? position + 1 : position;
    const nameEnd = plainNameEnd(list, nameStart);
    if (nameEnd === nameStart) return -1;
    if (code === 0x2e) keys.push(keyOf(list, nameStart, nameEnd));
    // A rule for links may be needed for those that an email client makes.
    endsInLink = (code | 0x20) === 0x61 && nameEnd === position + 1;
    needsName = false;
    position = nameEnd;
  }
  return needsName || endsInLink || keys.length === count || position - start > LONGEST_SELECTOR
    ? -1
    : position;
}

/** The classes of one document. */
export class ClassFilter {
  readonly #keys = new Set<number>();

  constructor(classes: readonly string[]) {
    for (const name of classes) this.#keys.add(keyOf(name, 0, name.length));
  }

  /** Whether some selector of the list whose keys start here has all its classes in the document. */
  mayMatch(keys: readonly number[], start: number): boolean {
    let hasAll = true;
    for (let index = start; ; index++) {
      const key = keys[index];
      if (key >= 0) hasAll &&= this.#keys.has(key);
      else if (hasAll || key === END_OF_LIST) return hasAll;
      else hasAll = true;
    }
  }
}

/** Returns nothing unless each selector of the list is plain. */
export function parsePlainSelectors(
  list: string,
  quirks: boolean,
  mostCompounds: number,
): Selector[] | undefined {
  let selectors: Selector[] | undefined;
  for (let position = 0; position <= list.length; position++) {
    while (position < list.length && isSpace(list.charCodeAt(position))) position++;
    const start = position;
    let end = position;
    let subject: Compound | undefined;
    let axis: Compound['axis'] | undefined = 'ancestor';
    let specificity = 0;
    let compounds = 0;
    for (let code; position < list.length && (code = list.charCodeAt(position)) !== 0x2c;) {
      if (isSpace(code) || (code === 0x3e && subject && axis !== 'parent')) {
        axis = code === 0x3e ? 'parent' : (axis ?? 'ancestor');
        position++;
        continue;
      }
      const nameStart = code === 0x2e || code === 0x23 ? position + 1 : position;
      end = plainNameEnd(list, nameStart);
      if (end === nameStart) return undefined;
      if (axis) {
        const next = subject;
        subject = newCompound();
        subject.axis = axis;
        subject.next = next;
        axis = undefined;
        compounds++;
      }
      const written = list.slice(nameStart, end);
      const name = quirks || nameStart === position ? written.toLowerCase() : written;
      if (code === 0x2e) subject!.classes = appended(subject!.classes, name);
      else if (code !== 0x23) subject!.name = name;
      else if ((subject!.id ??= name) !== name) return undefined;
      specificity += code === 0x2e ? CLASS : code === 0x23 ? ID : TYPE;
      position = end;
    }
    if (!subject || axis === 'parent' || compounds > mostCompounds || end - start > LONGEST_SELECTOR) {
      return undefined;
    }
    const selector = newSelector(subject, false);
    selector.text = list.slice(start, end);
    selector.specificity = specificity;
    selectors = appended(selectors, selector);
  }
  return selectors;
}

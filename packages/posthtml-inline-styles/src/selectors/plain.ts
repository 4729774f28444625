// Plain selectors have only types, ids and classes, joined by spaces and `>`. Most are, and they need no full parser.
import { appended } from '../appended.js';
import { charCodeAt, isSpace } from '../css/scanner.js';
import { CLASS, type Compound, ID, newCompound, newSelector, type Selector, TYPE } from './selector.js';

/** In characters. It keeps the compounds within their limit, and each count of a specificity within its own. */
export const LONGEST_SELECTOR = 256;

const LETTER = 2;
/** By character code: `LETTER` for a letter or `_`, 1 for a digit or `-`, and otherwise 0. */
const IN_NAME = new Uint8Array(128)
  .fill(1, 0x2d, 0x2e)
  .fill(1, 0x30, 0x3a)
  .fill(LETTER, 0x41, 0x5b)
  .fill(LETTER, 0x5f, 0x60)
  .fill(LETTER, 0x61, 0x7b);

export function startsName(text: string, start: number): boolean {
  const { length } = text;
  const first = start < length && charCodeAt.call(text, start) === 0x2d ? start + 1 : start;
  return first < length && kindOf(charCodeAt.call(text, first)) === LETTER;
}

export function isInName(code: number): boolean {
  return kindOf(code) !== 0;
}

function kindOf(code: number): number {
  return code < 128 ? IN_NAME[code] : 0;
}

/** Where the name that starts here ends, if it has only ASCII letters, digits, `-` and `_`. Otherwise its start. */
function plainNameEnd(text: string, start: number): number {
  const { length } = text;
  if (!startsName(text, start)) return start;
  let end = start + 1;
  while (end < length && isInName(charCodeAt.call(text, end))) end++;
  return end;
}

/** Returns nothing unless each selector of the list is plain. */
export function parsePlainSelectors(
  list: string,
  quirks: boolean,
  mostCompounds: number,
): Selector[] | undefined {
  const { length } = list;
  let selectors: Selector[] | undefined;
  for (let position = 0; position <= length; position++) {
    while (position < length && isSpace(charCodeAt.call(list, position))) position++;
    const start = position;
    let end = position;
    let subject: Compound | undefined;
    let axis: Compound['axis'] | undefined = 'ancestor';
    let specificity = 0;
    let compounds = 0;
    for (let code; position < length && (code = charCodeAt.call(list, position)) !== 0x2c;) {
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

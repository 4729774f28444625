import { CLOSE_BRACE, Scanner } from '../css/scanner.js';

const PLAIN = String.raw`[^"'()[\]{}/\\]*`;
const STRING = String.raw`"[^"\\\n\r\f]*"|'[^'\\\n\r\f]*'`;
const INSIDE = String.raw`${PLAIN}(?:/(?!\*)${PLAIN}){0,8}`;
const BRACKETS = String.raw`\(${INSIDE}(?:\(${INSIDE}\)${INSIDE}){0,8}\)|\[${PLAIN}(?:${STRING})?\]`;
/** Words, escapes, strings and brackets that hide no brace, which is all that most preludes and blocks hold. */
const UP_TO_A_BRACE = new RegExp(
  String.raw`${PLAIN}(?:(?:${BRACKETS}|${STRING}|/(?!\*)|\\[^])${PLAIN}){0,64}`,
  'y',
);
/** What may start something that hides a brace. */
const HIDERS = ['(', '[', '"', "'", '/*', '\\'];

/**
 * A scanner for a whole stylesheet, which jumps from brace to brace. The pattern takes a third off the time of `find`,
 * and on most emails `indexOf` takes a third off the pattern's.
 */
export class BraceScanner extends Scanner {
  /** The next place of each, as seen from `#from`. */
  readonly #hiders = HIDERS.map(() => -1);
  #nearestHider = -1;
  #open = -1;
  #close = -1;
  #from = 0;

  /** `find` for braces. It leaves `sawBadToken` undecided. */
  findBrace(from: number, stops: number): number {
    // Nested rules are read a second time, and searching anew for each would be quadratic.
    if (from < this.#from) return this.#findPastHiders(from, stops);
    this.#from = from;
    if (this.#open < from) this.#open = this.#next('{', from);
    if (this.#close < from) this.#close = this.#next('}', from);
    if (this.#nearestHider < from) this.#findHiders(from);
    const brace = Math.min(this.#open, this.#close);
    if (this.#nearestHider < brace) return this.#findPastHiders(this.#nearestHider, stops);
    this.sawBlock = false;
    const isStop = stops & (brace === this.#close ? CLOSE_BRACE : ~CLOSE_BRACE);
    return isStop ? brace : this.find(brace, stops);
  }

  #findPastHiders(from: number, stops: number): number {
    const { text } = this;
    let position = from;
    // The pattern's own repetition is bounded, to spare its stack.
    for (
      let before = -1;
      position > before && position < text.length && text[position] !== '{' && text[position] !== '}';
    ) {
      UP_TO_A_BRACE.lastIndex = before = position;
      UP_TO_A_BRACE.test(text);
      position = UP_TO_A_BRACE.lastIndex;
    }
    return this.find(position, stops);
  }

  #findHiders(from: number): void {
    const hiders = this.#hiders;
    let nearest = this.text.length;
    for (let index = 0; index < HIDERS.length; index++) {
      if (hiders[index] < from) hiders[index] = this.#next(HIDERS[index], from);
      nearest = Math.min(nearest, hiders[index]);
    }
    this.#nearestHider = nearest;
  }

  #next(text: string, from: number): number {
    const index = this.text.indexOf(text, from);
    return index === -1 ? this.text.length : index;
  }
}

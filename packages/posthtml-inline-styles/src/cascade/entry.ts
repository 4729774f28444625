import type { Rule, Sheet } from '../css/sheet.js';
import type { Compound, Selector } from '../selectors/selector.js';
import type { Surroundings } from './surroundings.js';

/** One selector of one rule, in its place in the cascade. */
export interface Entry {
  selector: Selector;
  subject: Compound;
  rule: Rule;
  sheet: Sheet;
  /** The sheet's index among all that the document loads. */
  sheetIndex: number;
  order: number;
  surroundings: Surroundings;
  /** Its declarations go into attributes. It may stay as well. */
  inlines: boolean;
  /** It is still in a sheet afterwards. */
  stays: boolean;
  /** It stays only for the `html` or `body` that a fragment has no tag for. */
  staysForRoot: boolean;
  /** It applies to the elements that it matches only at some times, or in some clients. */
  isTentative: boolean;
  /** Its declarations may be given an `!important` where they stand. */
  canPromote: boolean;
  /** Its conditions can be written around a copy of it. */
  canCopy: boolean;
}

/** Negative if `a` loses to `b`. Among important declarations, the order of layers is reversed. */
export function compareEntries(a: Entry, b: Entry, important: boolean): number {
  const layers = a.surroundings.layer.rank - b.surroundings.layer.rank;
  return (
    (important ? -layers : layers) ||
    a.selector.specificity - b.selector.specificity ||
    Number(a.surroundings.isScoped) - Number(b.surroundings.isScoped) ||
    a.order - b.order
  );
}

import type { Item, Sheet } from '../css/sheet.js';
import type { Role } from '../sheets/role.js';
import type { Entry } from './entry.js';

/** An item that may have to be written out again. */
export interface Part {
  item: Item;
  /** For a rule, one for each selector that may stay. None if it stays whole and has not been parsed. */
  entries?: Entry[];
  /** For an import that was loaded, with the at-rules that stand for its conditions. */
  imported?: { placement: Placement; preludes: string[] };
}

/** A sheet in its place in a document. */
export interface Placement {
  sheet: Sheet;
  role: Role;
  parts: Part[];
}

import type { Declaration } from '../css/declarations.js';
import { blockOf } from '../css/sheet.js';
import { compareEntries, type Entry } from './entry.js';
import type { Style } from './style.js';
import { variablesNamedIn } from './substitution.js';

/** A declaration that applies to an element. Without an entry, it is from the element's own `style`. */
export interface Candidate {
  declaration: Declaration;
  entry: Entry | undefined;
}

/** What the entries of a match come to. The candidates are in order, the strongest last. */
export interface Digest {
  normal: Candidate[];
  important: Candidate[];
  inlined: Entry[];
  /** The `::before` and `::after` entries that are to become elements. */
  generated: Entry[];
  declaresVariables: boolean;
  /** The variables that its kept rules read. */
  keptReads: string[];
}

/** A set of entries, as a node in the tree of all the sets met so far. It remembers what came of it. */
export class Match {
  /** For an element without a `style` of its own, and for the others by that. */
  plainStyle: Style | undefined;
  styles: Map<string, Style> | undefined;
  /** The last round of the cascade that met it. */
  round = 0;
  readonly #rest: Match | undefined;
  readonly #entry: Entry | undefined;
  /** Most sets are only ever extended by one entry, and are spared a map. */
  #firstExtension: Match | undefined;
  #extensions: Map<Entry, Match> | undefined;
  #digest: Digest | undefined;

  constructor(rest: Match | undefined, entry: Entry | undefined) {
    this.#rest = rest;
    this.#entry = entry;
  }

  with(entry: Entry): Match {
    const first = (this.#firstExtension ??= new Match(this, entry));
    if (first.#entry === entry) return first;
    let match = this.#extensions?.get(entry);
    if (!match) (this.#extensions ??= new Map()).set(entry, (match = new Match(this, entry)));
    return match;
  }

  get digest(): Digest {
    return (this.#digest ??= digestOf(Match.#entriesOf(this), undefined));
  }

  static #entriesOf(last: Match): Entry[] {
    const entries: Entry[] = [];
    for (let match = last; match.#entry; match = match.#rest!) entries.push(match.#entry);
    return entries;
  }
}

/** An element matches a handful, for which `sort` spends more on setting up than this does on sorting. */
function sortEntries(entries: Entry[]): void {
  if (entries.length > 16) return void entries.sort((a, b) => compareEntries(a, b, false));
  for (let next = 1; next < entries.length; next++) {
    const entry = entries[next];
    let place = next;
    for (; place > 0 && compareEntries(entries[place - 1], entry, false) > 0; place--) {
      entries[place] = entries[place - 1];
    }
    entries[place] = entry;
  }
}

/** The digest for an element, or for one of its pseudo-elements. */
export function digestOf(entries: Entry[], pseudoElement: string | undefined): Digest {
  const digest: Digest = {
    normal: [],
    important: [],
    inlined: [],
    generated: [],
    declaresVariables: false,
    keptReads: [],
  };
  sortEntries(entries);
  for (const entry of entries) {
    const isForElement = entry.selector.pseudoElement === pseudoElement;
    if (entry.inlines) (isForElement ? digest.inlined : digest.generated).push(entry);
    for (const declaration of blockOf(entry.rule, entry.sheet).declarations) {
      if (entry.stays && declaration.usesVariables) {
        digest.keptReads.push(...variablesNamedIn(declaration.value));
      }
      if (!isForElement) continue;
      digest.declaresVariables ||= declaration.property.isCustom;
      (declaration.important ? digest.important : digest.normal).push({ declaration, entry });
    }
  }
  const isLayered =
    entries.length > 0 && entries[0].surroundings.layer !== entries.at(-1)!.surroundings.layer;
  if (isLayered) digest.important.sort((a, b) => compareEntries(a.entry!, b.entry!, true));
  return digest;
}

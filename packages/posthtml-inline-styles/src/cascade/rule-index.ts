import type { Element } from '../document/element.js';
import { matches } from '../selectors/match.js';
import type { Entry } from './entry.js';
import { Match } from './match.js';

/** Entries by the id, class or tag that their subject needs, so that an element meets only likely ones. */
export class RuleIndex {
  readonly #byId = new Map<string, Entry[]>();
  readonly #byClass = new Map<string, Entry[]>();
  readonly #byName = new Map<string, Entry[]>();
  readonly #others: Entry[] = [];
  readonly #nothing = new Match(undefined, undefined);

  add(entry: Entry): void {
    const { id, classes, name } = entry.subject;
    const key = id ?? classes?.at(-1) ?? name;
    if (key === undefined) return void this.#others.push(entry);
    const buckets = id !== undefined ? this.#byId : classes ? this.#byClass : this.#byName;
    const bucket = buckets.get(key);
    if (bucket) bucket.push(entry);
    else buckets.set(key, [entry]);
  }

  /** Elements that match the same entries get the same object. */
  match(element: Element): Match {
    let match = this.#nothing;
    // `*` is not meant for Outlook's VML and Office tags.
    if (!(element.isInComment && element.name.includes(':'))) match = extend(match, this.#others, element);
    match = extend(match, this.#byName.get(element.name), element);
    for (const name of element.classes) match = extend(match, this.#byClass.get(name), element);
    return element.id === undefined ? match : extend(match, this.#byId.get(element.id), element);
  }
}

function extend(start: Match, entries: Entry[] | undefined, element: Element): Match {
  if (entries === undefined) return start;
  let match = start;
  for (const entry of entries) if (matches(entry.subject, element)) match = match.with(entry);
  return match;
}

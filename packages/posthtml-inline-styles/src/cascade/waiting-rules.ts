import type { Document } from '../document/document.js';
import { hashesOf } from '../selectors/needed-classes.js';
import type { Role } from '../stylesheets/role.js';
import type { RuleSite } from './indexed-rule.js';
import type { Part } from './placement.js';

/** A rule on its way into the index. */
export interface PendingRule extends RuleSite {
  role: Role;
  /** What is written for it, if it is preserved while it waits. */
  part: Part | undefined;
}

/** The rules that are neither parsed nor indexed, since no document has had their classes. */
export class WaitingRules {
  #rules: PendingRule[] = [];
  /** The classes that they were last tried against. */
  #lastClasses: readonly string[] = [];

  add(rule: PendingRule): void {
    this.#rules.push(rule);
  }

  /** Removes and returns those that may match in a document. */
  takeFor({ attributes, templated }: Document): PendingRule[] {
    if (this.#rules.length === 0) return [];
    // Template code may print any class.
    if (templated.some(({ template }) => template!.branches.all.length > 0)) return this.#rules.splice(0);
    const { classes } = attributes;
    const last = this.#lastClasses;
    if (classes.length === last.length && classes.every((name, index) => name === last[index])) return [];
    this.#lastClasses = classes;
    const hashes = hashesOf(classes);
    const taken: PendingRule[] = [];
    const waiting: PendingRule[] = [];
    for (const rule of this.#rules) {
      (rule.sheet.neededClasses.mayMatch(rule.styleRule.classKey, hashes) ? taken : waiting).push(rule);
    }
    this.#rules = waiting;
    return taken;
  }
}

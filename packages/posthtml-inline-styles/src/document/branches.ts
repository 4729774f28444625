import type { Statement } from '@inlinery/html';

/** A stretch of a start tag that the template may or may not print. */
export interface Branch {
  parent: Branch | undefined;
  /** The branches of its conditional, itself among them. */
  siblings: Branch[];
  /** It is printed when no sibling is. */
  isElse: boolean;
}

/** Follows the statements of one start tag. */
export class Branches {
  /** Each after its parent. */
  readonly all: Branch[] = [];
  current: Branch | undefined;
  #hasStray = false;

  /** Whether every conditional so far both starts and ends in the tag. */
  get isBalanced(): boolean {
    return !this.#hasStray && this.current === undefined;
  }

  follow(statement: Statement | undefined): void {
    const { current } = this;
    if (statement === undefined || statement === 'other') return;
    if (statement === 'open') this.#start(current, [], false);
    else if (!current) this.#hasStray = true;
    else if (statement === 'close') this.current = current.parent;
    else this.#start(current.parent, current.siblings, statement === 'else');
  }

  /** A branch that is all in one block of code, such as a string in `a ? 'b' : 'c'`. */
  alone(): Branch {
    const branch: Branch = { parent: this.current, siblings: [], isElse: false };
    this.all.push(branch);
    return branch;
  }

  /** What is printed when just the conditions that lead to this branch hold. `undefined` is the tag itself. */
  printedWith(target: Branch | undefined): Set<Branch | undefined> {
    const printed = new Set<Branch | undefined>([undefined]);
    const decided = new Set<Branch[]>();
    for (let branch = target; branch; branch = branch.parent) {
      printed.add(branch);
      decided.add(branch.siblings);
    }
    for (const branch of this.all) {
      if (branch.isElse && printed.has(branch.parent) && !decided.has(branch.siblings)) printed.add(branch);
    }
    return printed;
  }

  /** Whether one of these is printed, whatever the conditions. */
  isCertain(branches: (Branch | undefined)[]): boolean {
    const covered = new Set(branches);
    for (const { isElse, siblings, parent } of this.all.toReversed()) {
      if (isElse && siblings.every((sibling) => covered.has(sibling))) covered.add(parent);
    }
    return covered.has(undefined);
  }

  #start(parent: Branch | undefined, siblings: Branch[], isElse: boolean): void {
    this.current = { parent, siblings, isElse };
    siblings.push(this.current);
    this.all.push(this.current);
  }
}

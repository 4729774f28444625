import { appended } from '../appended.js';
import type { Element } from '../document/element.js';

/** How the next compound's element is reached. The last four occur in `:has()`, which looks forward. */
export type Axis = 'parent' | 'ancestor' | 'previous' | 'earlier' | 'child' | 'descendant' | 'next' | 'later';

export type Test = (element: Element) => boolean;

/** What one element must be, and the way to the rest of the selector. */
export interface Compound {
  name: string | undefined;
  id: string | undefined;
  classes: string[] | undefined;
  /** One attribute that its tests need, and in lower case the value, if it must have just one. */
  attribute: { name: string; value: string | undefined } | undefined;
  tests: Test[] | undefined;
  axis: Axis;
  next: Compound | undefined;
}

export interface Selector {
  text: string;
  /** Where a state is tested, this matches whatever could match in some state. */
  subject: Compound;
  specificity: number;
  /** Whether it tests what the document cannot tell, such as `:hover`. */
  hasState: boolean;
  /** Whether it looks at siblings or children. */
  isPositional: boolean;
  pseudoElement: string | undefined;
}

// A specificity is one number, with ten bits for each of its three counts.
export const TYPE = 1;
export const CLASS = 1 << 10;
export const ID = 1 << 20;
const MOST = 1023;

export function countsOf(specificity: number): [ids: number, classes: number, types: number] {
  return [specificity >> 20, (specificity >> 10) & MOST, specificity & MOST];
}

/** A count that is full stays full, as in browsers. */
export function addSpecificity(a: number, b: number): number {
  return (
    Math.min((a >> 20) + (b >> 20), MOST) * ID +
    Math.min(((a >> 10) & MOST) + ((b >> 10) & MOST), MOST) * CLASS +
    Math.min((a & MOST) + (b & MOST), MOST)
  );
}

export function newSelector(subject: Compound, isPositional: boolean): Selector {
  return { text: '', subject, specificity: 0, hasState: false, isPositional, pseudoElement: undefined };
}

export function newCompound(): Compound {
  return {
    name: undefined,
    id: undefined,
    classes: undefined,
    attribute: undefined,
    tests: undefined,
    axis: 'ancestor',
    next: undefined,
  };
}

export function countSpecificity(selector: Selector, specificity: number): true {
  selector.specificity = addSpecificity(selector.specificity, specificity);
  return true;
}

export function addTest(compound: Compound, selector: Selector, test: Test, specificity: number): true {
  compound.tests = appended(compound.tests, test);
  return countSpecificity(selector, specificity);
}

export function highestSpecificity(list: Selector[]): number {
  return list.reduce((most, { specificity }) => Math.max(most, specificity), 0);
}

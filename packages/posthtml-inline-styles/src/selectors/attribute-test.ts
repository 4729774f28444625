import { unescapeCss } from '@inlinery/core';
import type { Test } from './selector.js';

const NAME = String.raw`(?:--|-?(?:[a-z_\x80-\uffff]|\\(?:[\da-f]{1,6}\s?|[^\da-f\n])))(?:[-\w\x80-\uffff]|\\(?:[\da-f]{1,6}\s?|[^\da-f\n]))*`;
const STRING = String.raw`"((?:[^"\\\n]|\\[^])*)"|'((?:[^'\\\n]|\\[^])*)'`;
const ATTRIBUTE = new RegExp(
  String.raw`\[\s*(?:\*?\|)?(${NAME})\s*(?:([~|^$*]?)=\s*(?:${STRING}|(${NAME})(?![-\w]))\s*(i\s*)?)?\]`,
  'iy',
);

/** https://html.spec.whatwg.org/multipage/semantics-other.html#case-sensitivity-of-selectors */
const CASE_INSENSITIVE = new Set(
  `accept accept-charset align alink axis bgcolor charset checked clear codetype color compact declare defer dir
  direction disabled enctype face frame hreflang http-equiv lang language link media method multiple nohref noresize
  noshade nowrap readonly rel rev rules scope scrolling selected shape target text type valign valuetype vlink`.split(
    /\s+/,
  ),
);

const OPERATORS: Record<string, (actual: string, wanted: string) => boolean> = {
  '': (actual, wanted) => actual === wanted,
  '~': (actual, wanted) => wanted !== '' && actual.split(/[ \t\n\r\f]+/).includes(wanted),
  '|': (actual, wanted) => actual === wanted || actual.startsWith(`${wanted}-`),
  '^': (actual, wanted) => wanted !== '' && actual.startsWith(wanted),
  $: (actual, wanted) => wanted !== '' && actual.endsWith(wanted),
  '*': (actual, wanted) => wanted !== '' && actual.includes(wanted),
};

interface AttributeTest {
  name: string;
  /** In lower case, for `=` only. */
  value: string | undefined;
  test: Test;
  end: number;
}

/** Reads the attribute selector at `start`, if it is a valid one. */
export function readAttributeTest(text: string, start: number): AttributeTest | undefined {
  ATTRIBUTE.lastIndex = start;
  const parts = ATTRIBUTE.exec(text);
  if (!parts) return undefined;
  const end = ATTRIBUTE.lastIndex;
  const [, written, operator, doubleQuoted, singleQuoted, bare, flag] = parts;
  const name = unescapeCss(written).toLowerCase();
  if (operator === undefined) {
    return { name, value: undefined, end, test: (element) => element.attribute(name) !== undefined };
  }

  const ignoresCase = flag !== undefined || CASE_INSENSITIVE.has(name);
  const value = unescapeCss(doubleQuoted ?? singleQuoted ?? bare);
  const wanted = ignoresCase ? value.toLowerCase() : value;
  const compare = OPERATORS[operator];
  const test: Test = (element) => {
    const actual = element.attribute(name);
    return actual !== undefined && compare(ignoresCase ? actual.toLowerCase() : actual, wanted);
  };
  return { name, value: operator === '' ? value.toLowerCase() : undefined, end, test };
}

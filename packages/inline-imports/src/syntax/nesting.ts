import type { Source } from '@inlinery/core';

// The parser is native code that recurses, and running out of stack there ends the process. These weights are
// the stack that one level takes, and the limit is about half of what it has.
const BRACKET_WEIGHT = 5;
const BRANCH_WEIGHT = 3;
const LIMIT = 10_000;

const TOKEN =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|\\[^]|(?<quote>["'])|(?<open>[([{])|(?<close>[)\]}])|(?<branch>\belse\b|=>|\?)|(?<end>,|;(?!\s*else\b)|\n(?<=[\w)\]}"'`>]\r?\n)(?=\s{0,99}(?!else\b)[\w<]))|[-+*.!]|&&|\|\|/g;

/** Estimates from the tokens how deep the tree would be, as chains of operators nest like brackets. */
export function checkNesting(code: string, source: Source): void {
  if (code.length * BRACKET_WEIGHT < LIMIT) return;
  const tokens = new RegExp(TOKEN);
  const outer: number[] = [];
  let depth = 0;
  for (let match = tokens.exec(code); match; match = tokens.exec(code)) {
    const { quote, open, close, branch, end } = match.groups as Record<string, string | undefined>;
    if (quote) tokens.lastIndex = endOfString(code, match.index);
    else if (open) outer.push((depth += BRACKET_WEIGHT));
    else if (close) depth = (outer.pop() ?? BRACKET_WEIGHT) - BRACKET_WEIGHT;
    else if (end) depth = outer.at(-1) ?? 0;
    else if (branch) depth += BRANCH_WEIGHT;
    else if (!/^[/\\]/.test(match[0])) depth++;
    if (depth <= LIMIT) continue;
    const reason = `The code nests past the parser's limit of ${LIMIT / BRACKET_WEIGHT} brackets or ${LIMIT} chained operators`;
    throw source.error('LIMIT', reason, {
      offset: match.index,
      hint: 'This limit cannot be raised: move the expression to a module without file imports',
    });
  }
}

function endOfString(code: string, start: number): number {
  let index = start + 1;
  while (index < code.length && code[index] !== code[start] && code[index] !== '\n') {
    index += code[index] === '\\' ? 2 : 1;
  }
  // A quote that its line does not close stands in a template, a regular expression or JSX text.
  return code[index] === code[start] ? index + 1 : start + 1;
}

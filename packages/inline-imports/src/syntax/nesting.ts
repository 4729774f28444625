import type { Source } from '@inlinery/core';

// The parser is native code that recurses, and running out of stack there ends the process. These weights are
// the stack that one level takes, and the limit is about half of what it has.
const bracketWeight = 5;
const branchWeight = 3;
const limit = 10_000;

const token =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|\\[^]|(?<quote>["'])|(?<open>[([{])|(?<close>[)\]}])|(?<branch>\belse\b|=>|\?)|(?<end>,|;(?!\s*else\b)|\n(?<=[\w)\]}"'`>]\r?\n)(?=\s{0,99}(?!else\b)[\w<]))|[-+*.!]|&&|\|\|/g;

/** Estimates from the tokens how deep the tree would be, as chains of operators nest like brackets. */
export function checkNesting(code: string, source: Source): void {
  if (code.length * bracketWeight < limit) return;
  const tokens = new RegExp(token);
  const outer: number[] = [];
  let depth = 0;
  for (let match = tokens.exec(code); match; match = tokens.exec(code)) {
    const { quote, open, close, branch, end } = match.groups as Record<string, string | undefined>;
    if (quote) tokens.lastIndex = endOfString(code, match.index);
    else if (open) outer.push((depth += bracketWeight));
    else if (close) depth = (outer.pop() ?? bracketWeight) - bracketWeight;
    else if (end) depth = outer.at(-1) ?? 0;
    else if (branch) depth += branchWeight;
    else if (!/^[/\\]/.test(match[0])) depth++;
    if (depth <= limit) continue;
    const reason = `The code nests past the parser's limit of ${limit / bracketWeight} brackets or ${limit} chained operators`;
    throw source.error('LIMIT', reason, {
      offset: match.index,
      hint: 'This limit cannot be raised: move the expression to a module without file imports',
    });
  }
}

function endOfString(code: string, start: number): number {
  let index = start + 1;
  while (index < code.length && code[index] !== code[start] && code[index] !== '\n')
    index += code[index] === '\\' ? 2 : 1;
  // A quote that its line does not close stands in a template, a regular expression or JSX text.
  return code[index] === code[start] ? index + 1 : start + 1;
}

/**
 * What a block of template code does to the text around it. A loop counts as a conditional, since it may not run.
 * `branch` is a further case with a condition, `else` the one without, and `other` steers nothing.
 */
export type Statement = 'open' | 'branch' | 'else' | 'close' | 'other';

const MUSTACHE = /^\{\{~?\s*(?:([#/!])|(\^|else\b)\s*(~?\}\})?)/;
const SCRIPT = /^(?:\{%[-+~]?|<%(?![=-])_?|<\?php(?!\s+(?:echo|print)\b))/;
const STRING = /"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?/g;
const OPENS = /^\s*(?:if\w*|unless|for|foreach|while|case|switch|comment|capture)\b/;
const CLOSES = /^\s*end(?:if\w*|unless|for|foreach|while|case|switch|comment|capture)?\b/;
const BRANCHES = /^\s*(?:else\s*if|elsif|elif|when|empty)\b/;

/** Reads a block of Handlebars, Liquid/Jinja, EJS or PHP. Nothing for one that prints, or of another syntax. */
export function statementOf(block: string): Statement | undefined {
  const mustache = MUSTACHE.exec(block);
  if (mustache) {
    const [, mark, inverse, end] = mustache;
    if (mark) return mark === '#' ? 'open' : mark === '/' ? 'close' : 'other';
    return end ? 'else' : inverse === '^' ? 'open' : 'branch';
  }
  const opener = SCRIPT.exec(block)?.[0];
  if (opener === undefined) return undefined;
  const code = block.slice(opener.length, -2).replace(STRING, '');
  return byBraces(code) ?? byKeyword(code);
}

function byBraces(code: string): Statement | undefined {
  let depth = 0;
  let closes = false;
  for (const character of code) {
    if (character === '{') depth++;
    else if (character === '}' && depth > 0) depth--;
    else if (character === '}') closes = true;
  }
  if (!closes) return depth > 0 ? 'open' : undefined;
  if (depth === 0) return 'close';
  return /\}\s*else\s*\{/.test(code) ? 'else' : 'branch';
}

function byKeyword(code: string): Statement {
  if (CLOSES.test(code)) return 'close';
  if (BRANCHES.test(code)) return 'branch';
  if (/^\s*else\b/.test(code)) return 'else';
  const afterCondition = code.slice(code.lastIndexOf(')') + 1);
  // `if ($a) echo $b;` is complete in itself.
  return OPENS.test(code) && !/[;}]|\becho\b/.test(afterCondition) ? 'open' : 'other';
}

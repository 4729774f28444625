import type { Edit } from '@inlinery/core';
import type { Comment, Node } from 'oxc-parser';
import type { DeclarationChange, ExpressionChange, MacroImportChange, Plan } from './plan.js';
import { isTypeDeclaration } from './syntax/walk.js';
import { build, type Builder } from './value.js';

interface TextStyle {
  keyword: 'const' | 'var';
  builder: Builder<string>;
}

/** Carries out a plan on the text. */
export function editsOf(plan: Plan, code: string, style: TextStyle): Edit[] {
  const { body } = plan.parsed.program;
  const edits = plan.expressions.map((change) => expressionEdit(change, style));
  const removed = new Set<Node>();

  // An import is bound before any statement runs, so its declaration has to come before them all.
  const firstToRun = body.find((statement) => !runsNothing(statement));
  const hoisted: string[] = [];
  for (const change of plan.declarations) {
    const { start, end } = change.statement;
    const text = declarationText(change, style);
    if (firstToRun && firstToRun.start < start) {
      hoisted.push(text);
      removed.add(change.statement);
    } else {
      edits.push({ start, end, text });
    }
  }
  if (firstToRun && hoisted.length) {
    const start = placeBefore(firstToRun, plan.parsed.comments, code);
    const lineBreak = /\r?\n/.exec(code)?.[0] ?? '\n';
    edits.unshift({ start, end: start, text: hoisted.join(lineBreak) + lineBreak });
  }

  for (const change of plan.macroImports) {
    if (change.kept.length) edits.push(narrowedImport(change, code));
    else removed.add(change.statement);
  }
  return [...edits, ...removals(body, removed, code)];
}

function runsNothing(statement: Node): boolean {
  if (statement.type === 'ExpressionStatement') return typeof statement.directive === 'string';
  if (statement.type === 'ExportNamedDeclaration') {
    return !statement.declaration || runsNothing(statement.declaration);
  }
  return (
    ['ImportDeclaration', 'ExportAllDeclaration', 'FunctionDeclaration'].includes(statement.type) ||
    isTypeDeclaration(statement)
  );
}

/** Comments that only count at the top of a file. */
const FILE_COMMENT = /^[/!]|@(?:jsx|ts-(?:no)?check|flow|license|file|module|\w+-environment)/;

/** Before a statement, with its decorators and the comments that lead up to it. */
function placeBefore(statement: Node, comments: Comment[], code: string): number {
  const declared = ('declaration' in statement && statement.declaration) || statement;
  const decorator = 'decorators' in declared ? declared.decorators?.[0] : undefined;
  let place = Math.min(statement.start, decorator?.start ?? Infinity);
  for (const { start, end, value } of comments.toReversed()) {
    if (start >= place) continue;
    const isAttached = /^[ \t]*(?:\r?\n[ \t]*)?$/.test(code.slice(end, place));
    const startsLine = code.slice(code.lastIndexOf('\n', start) + 1, start).trim() === '';
    if (!isAttached || !startsLine || code[start] === '#' || FILE_COMMENT.test(value)) break;
    place = start;
  }
  return place;
}

function declarationText({ bindings }: DeclarationChange, { keyword, builder }: TextStyle): string {
  return bindings
    .map(({ name, value, exportedAs }) => {
      const declaration = `${keyword} ${name} = ${build(value, builder)};`;
      if (exportedAs === undefined) return declaration;
      const isName = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(exportedAs);
      return `${declaration} export { ${name} as ${isName ? exportedAs : builder.primitive(exportedAs)} };`;
    })
    .join(' ');
}

function narrowedImport({ statement, kept }: MacroImportChange, code: string): Edit {
  const textOf = (type: string): string[] =>
    kept.filter((item) => item.type === type).map(({ start, end }) => code.slice(start, end));
  const named = textOf('ImportSpecifier');
  const clauses = [...textOf('ImportDefaultSpecifier'), ...textOf('ImportNamespaceSpecifier')];
  if (named.length) clauses.push(`{ ${named.join(', ')} }`);
  return { start: statement.start, end: statement.source.start, text: `import ${clauses.join(', ')} from ` };
}

function removals(body: Node[], removed: Set<Node>, code: string): Edit[] {
  const edits: Edit[] = [];
  let isOpen = false;
  for (const [index, statement] of body.entries()) {
    const { start, end } = statement;
    if (!removed.has(statement)) {
      isOpen = code[end - 1] !== ';';
      continue;
    }
    // The statement may be all that keeps its neighbours from being read as one.
    const next = body[index + 1];
    const separates = isOpen && next !== undefined && /[([`+\-/<]/.test(code[next.start]);
    const isWholeLine = !separates && (start === 0 || code[start - 1] === '\n');
    const lineBreak = (isWholeLine && /^\r?\n/.exec(code.slice(end, end + 2))?.[0]) || '';
    edits.push({ start, end: end + lineBreak.length, text: separates ? ';' : '' });
  }
  return edits;
}

/** Places that take any literal as it is. Elsewhere `{` may open a block, or `1.` a fraction. */
const PLAIN_PLACES = new Set([
  'init',
  'arguments',
  'elements',
  'value',
  'right',
  'expressions',
  'declaration',
]);

function expressionEdit({ path, value }: ExpressionChange, { builder }: TextStyle): Edit {
  const { start, end } = path.node;
  const text = build(value, builder);
  if (value.as === 'promise') return { start, end, text };

  let outer = path;
  while (outer.node.type !== 'ExpressionStatement' && outer.parent?.node.start === start) {
    outer = outer.parent;
  }
  if (outer.node.type === 'ExpressionStatement') {
    // A bare string could be a directive, and a bracket would continue a line that has no semicolon.
    const holder = outer.parent?.node as unknown as Record<string, unknown>;
    return { start, end, text: `${Array.isArray(holder[outer.key]) ? ';' : ''}(${text})` };
  }
  const isPlain = typeof value.content === 'string' || (PLAIN_PLACES.has(path.key) && text[0] !== '-');
  return { start, end, text: isPlain ? text : `(${text})` };
}

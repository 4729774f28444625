import { each, type Source, type Task } from '@inlinery/core';
import type { CallExpression, ImportDeclaration, Node, Program } from 'oxc-parser';
import { visiblePart } from './destructuring.js';
import type { Format } from './options.js';
import type { ExpressionChange, MacroImportChange } from './plan.js';
import { withContent } from './read-content.js';
import { findReferences } from './syntax/references.js';
import { nameOf, outermost, type Path, stringOf } from './syntax/walk.js';
import type { Json } from './value.js';

type Specifier = ImportDeclaration['specifiers'][number];

const MACRO_MODULES = new Set([
  '@inlinery/inline-imports',
  'ts-transformer-inline-file',
  // What this package is called after an install from git.
  'inlinery/inline-imports',
  'inlinery-monorepo/inline-imports',
]);
const FORMATS_OF_MACROS = new Map<string | undefined, Format>([
  ['$INLINE_FILE', 'utf8'],
  ['$INLINE_JSON', 'json'],
]);

export function* planMacros(
  program: Program,
  source: Source,
): Task<{ calls: ExpressionChange[]; macroImports: MacroImportChange[] }> {
  const statements = program.body.filter(importsMacros);
  const specifiers = statements.flatMap((statement) => statement.specifiers.filter(mayBeMacro));
  const references = findReferences(
    program,
    specifiers.map(({ local }) => local.name),
  );

  const calls: ExpressionChange[] = [];
  const spent = new Set<Specifier>();
  for (const specifier of specifiers) {
    const uses = references.get(specifier.local.name) ?? [];
    const changes = yield* each(uses, (use) => planUse(use, specifier, source));
    for (const change of changes) if (change) calls.push(change);
    // A use that stays keeps its import, and with it the error that explains itself at run time.
    if (changes.every((change) => change)) spent.add(specifier);
  }
  const macroImports = statements
    .map((statement) => ({ statement, kept: statement.specifiers.filter((item) => !spent.has(item)) }))
    .filter(({ statement, kept }) => kept.length < statement.specifiers.length);
  return { calls, macroImports };
}

function importsMacros(node: Node): node is ImportDeclaration {
  return (
    node.type === 'ImportDeclaration' && node.importKind !== 'type' && MACRO_MODULES.has(node.source.value)
  );
}

function mayBeMacro(specifier: Specifier): boolean {
  if (specifier.type !== 'ImportSpecifier') return specifier.type === 'ImportNamespaceSpecifier';
  return specifier.importKind !== 'type' && FORMATS_OF_MACROS.has(nameOf(specifier.imported));
}

function* planUse(use: Path, specifier: Specifier, source: Source): Task<ExpressionChange | undefined> {
  let callee = outermost(use);
  let macro: string | undefined;
  if (specifier.type === 'ImportSpecifier') {
    macro = nameOf(specifier.imported);
  } else if (callee.key === 'object' && callee.parent?.node.type === 'MemberExpression') {
    macro = nameOf(callee.parent.node.property, callee.parent.node.computed);
    callee = outermost(callee.parent);
  }
  const format = FORMATS_OF_MACROS.get(macro);
  if (!format) return undefined;

  if (callee.key !== 'callee' || callee.parent?.node.type !== 'CallExpression') {
    const details = { offset: use.node.start, hint: `Call it directly: ${macro}("./file")` };
    source.fail('DYNAMIC_REFERENCE', `${macro} is a macro, and cannot be used as a value`, details);
    return undefined;
  }
  const call = callee.parent as Path<CallExpression>;
  const [argument, surplus] = call.node.arguments as Array<Node | undefined>;
  const path = stringOf(argument);
  if (!argument || path === undefined || surplus) {
    // No later step can make this work, so it is past the error policy.
    throw source.error('DYNAMIC_REFERENCE', `${macro} takes one argument, which must be a string literal`, {
      offset: ((path === undefined ? argument : surplus) ?? call.node).start,
      hint: 'Write the path out, as the file is read at build time',
    });
  }
  return yield* withContent({ path, format, isExplicit: true }, argument.start, source, (content) => ({
    path: call,
    value: { content: format === 'json' ? visiblePart(content as Json, call) : content },
  }));
}

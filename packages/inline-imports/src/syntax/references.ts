import type { Node, Program } from 'oxc-parser';
import { type Path, walk } from './walk.js';

interface Scope {
  parent: Scope | undefined;
  /** Whether `var` declarations stop here. */
  holdsVars: boolean;
  names?: Set<string>;
}

const FUNCTIONS = new Set(['FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression']);
const BLOCKS = new Set([
  'BlockStatement',
  'CatchClause',
  'ClassExpression',
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
  'SwitchStatement',
  'TSEnumBody',
]);
const VAR_BLOCKS = new Set(['StaticBlock', 'TSModuleBlock']);
const NAMED_DECLARATIONS = new Set([
  'FunctionDeclaration',
  'ClassDeclaration',
  'TSEnumDeclaration',
  'TSEnumMember',
  'TSModuleDeclaration',
  'TSImportEqualsDeclaration',
]);

/** The uses of each of some top-level names, leaving out those that an inner declaration shadows. */
export function findReferences(program: Program, names: readonly string[]): Map<string, Path[]> {
  const references = new Map(names.map((name): [string, Path[]] => [name, []]));
  if (names.length === 0) return references;
  const top: Scope = { parent: undefined, holdsVars: true };
  const uses: Array<[string, Path, Scope]> = [];
  const declare = (pattern: Node | null, scope: Scope): void => {
    for (const name of namesIn(pattern)) if (references.has(name)) (scope.names ??= new Set()).add(name);
  };

  walk(program, top, (path, inherited) => {
    const { node, parent, key } = path;
    const outer = key === 'discriminant' ? (inherited.parent as Scope) : inherited;
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') {
      if (references.has(node.name) && isReference(path)) uses.push([node.name, path, outer]);
      return outer;
    }
    const isBody = node.type === 'BlockStatement' && FUNCTIONS.has(parent?.node.type ?? '');
    const holdsVars = isBody || VAR_BLOCKS.has(node.type);
    const opensScope = holdsVars || BLOCKS.has(node.type) || FUNCTIONS.has(node.type);
    const inner = opensScope ? { parent: outer, holdsVars } : outer;

    if (node.type === 'VariableDeclaration') {
      let scope = outer;
      while (node.kind === 'var' && !scope.holdsVars) scope = scope.parent as Scope;
      for (const { id } of node.declarations) declare(id, scope);
    } else if (node.type === 'CatchClause') {
      declare(node.param, inner);
    } else if ('id' in node && node.type !== 'VariableDeclarator') {
      declare(node.id, NAMED_DECLARATIONS.has(node.type) ? outer : inner);
    }
    if ('params' in node) for (const parameter of node.params) declare(parameter, inner);
    return inner;
  });

  // A declaration may follow its uses, so they are judged only now.
  for (const [name, path, innermost] of uses.sort(
    ([, first], [, second]) => first.node.start - second.node.start,
  )) {
    let scope = innermost;
    while (scope.parent && !scope.names?.has(name)) scope = scope.parent;
    if (scope === top) references.get(name)?.push(path);
  }
  return references;
}

function isReference({ node, parent, key }: Path): boolean {
  const holder = parent?.node as Node;
  if (node.type === 'JSXIdentifier') {
    return key === 'object' || (holder.type.endsWith('Element') && !/^[a-z]/.test(node.name));
  }
  if (key === 'key' || key === 'property') return 'computed' in holder && holder.computed;
  if (holder.type === 'ExportSpecifier') {
    const statement = parent?.parent?.node;
    return key === 'local' && statement?.type === 'ExportNamedDeclaration' && !statement.source;
  }
  const isImportClause = holder.type.startsWith('Import') && holder.type.endsWith('Specifier');
  return !isImportClause && key !== 'label' && key !== 'exported' && key !== 'meta';
}

function namesIn(pattern: Node | null): string[] {
  const names: string[] = [];
  const pending = [pattern];
  while (pending.length) {
    const node = pending.pop();
    if (node?.type === 'Identifier') names.push(node.name);
    else if (node?.type === 'ObjectPattern') for (const item of node.properties) pending.push(item);
    else if (node?.type === 'ArrayPattern') for (const item of node.elements) pending.push(item);
    else if (node?.type === 'Property') pending.push(node.value);
    else if (node?.type === 'AssignmentPattern') pending.push(node.left);
    else if (node?.type === 'RestElement') pending.push(node.argument);
    else if (node?.type === 'TSParameterProperty') pending.push(node.parameter);
  }
  return names;
}

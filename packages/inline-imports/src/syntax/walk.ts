import type { Node } from 'oxc-parser';

/** A node with the way to it. */
export interface Path<Kind extends Node = Node> {
  node: Kind;
  parent: Path | undefined;
  /** The property of the parent that holds the node. */
  key: string;
}

const TYPE_KEYS = new Set([
  'typeAnnotation',
  'typeArguments',
  'typeParameters',
  'returnType',
  'superTypeArguments',
  'implements',
]);
const TYPE_DECLARATIONS = new Set(['TSInterfaceDeclaration', 'TSTypeAliasDeclaration', 'TSDeclareFunction']);

export function isTypeDeclaration(node: Node): boolean {
  return TYPE_DECLARATIONS.has(node.type);
}

/**
 * Visits every node but types, parents first. What `enter` returns is handed to the node's children. It keeps
 * its own stack, as generated code nests deeply.
 */
export function walk<State>(root: Node, initial: State, enter: (path: Path, state: State) => State): void {
  const pending: Array<[Path, State]> = [[{ node: root, parent: undefined, key: '' }, initial]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [parent] = next;
    const state = enter(parent, next[1]);
    for (const key in parent.node) {
      const value = parent.node[key as keyof Node] as unknown;
      if (typeof value !== 'object' || TYPE_KEYS.has(key)) continue;
      for (const node of (Array.isArray(value) ? value : [value]) as Array<Node | null>) {
        if (node?.type && !isTypeDeclaration(node)) pending.push([{ node, parent, key }, state]);
      }
    }
  }
}

const TRANSPARENT = new Set([
  'ParenthesizedExpression',
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
]);

/** The expression with the brackets and casts around it. */
export function outermost(path: Path): Path {
  let outer = path;
  while (outer.parent && TRANSPARENT.has(outer.parent.node.type)) outer = outer.parent;
  return outer;
}

/** The value of a string literal, or of a template without substitutions. */
export function stringOf(expression: Node | undefined): string | undefined {
  let node = expression;
  while (node && TRANSPARENT.has(node.type)) node = (node as { expression: Node }).expression;
  if (node?.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  if (node?.type !== 'TemplateLiteral' || node.expressions.length) return undefined;
  return node.quasis[0].value.cooked ?? undefined;
}

/** The name in a key, a member access or an import clause, unless it takes running the program to know it. */
export function nameOf(key: Node, computed = false): string | undefined {
  if (key.type === 'Identifier' && !computed) return key.name;
  return key.type === 'Literal' && typeof key.value === 'number' ? String(key.value) : stringOf(key);
}

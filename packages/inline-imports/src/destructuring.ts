import type { Node } from 'oxc-parser';
import { nameOf, outermost, type Path } from './syntax/walk.js';
import { isObject, type Json } from './value.js';

/** The part of a value that the expression's place in the program can see. */
export function visiblePart(json: Json, expression: Path): Json {
  const pattern = patternFor(outermost(expression));
  return pattern ? pick(json, [pattern]) : json;
}

function patternFor({ parent, key }: Path): Node | undefined {
  const node = parent?.node;
  if (node?.type === 'VariableDeclarator') return node.id;
  if (!parent || key !== 'right') return undefined;
  if (node?.type === 'AssignmentPattern') return node.left;
  // An assignment hands the whole value on, unless it is a statement.
  const isStatement = outermost(parent).parent?.node.type === 'ExpressionStatement';
  return node?.type === 'AssignmentExpression' && isStatement ? node.left : undefined;
}

/** One value can meet several patterns: `{ a: { b }, a: { c } }`. */
function pick(json: Json, targets: Node[]): Json {
  const patterns = targets.map((target) => (target.type === 'AssignmentPattern' ? target.left : target));
  const wanted = new Map<string, Node[]>();
  const want = (name: string, target: Node): unknown =>
    wanted.get(name)?.push(target) ?? wanted.set(name, [target]);
  let length = 0;

  for (const pattern of patterns) {
    if (pattern.type === 'ObjectPattern' && isObject(json)) {
      for (const property of pattern.properties) {
        if (property.type === 'RestElement') return json;
        const name = nameOf(property.key, property.computed);
        if (name === undefined) return json;
        want(name, property.value);
      }
    } else if (pattern.type === 'ArrayPattern' && Array.isArray(json)) {
      for (const [index, element] of pattern.elements.entries()) {
        if (element?.type === 'RestElement') return json;
        if (element) want(String(index), element);
      }
      length = Math.max(length, pattern.elements.length);
    } else {
      return json;
    }
  }

  const part = (name: string, member: Json): Json =>
    wanted.has(name) ? pick(member, wanted.get(name) as Node[]) : null;
  if (Array.isArray(json)) return json.slice(0, length).map((item, index) => part(String(index), item));
  const entries = Object.entries(json as object).filter(([name]) => wanted.has(name));
  return Object.fromEntries(entries.map(([name, member]) => [name, part(name, member)]));
}

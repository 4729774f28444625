type Primitive = string | number | boolean | null;
export type Json = Primitive | Json[] | JsonObject;
type JsonObject = { [key: string]: Json };

/** The content of a file, as the program gets it. */
export type Content = Json | Uint8Array;

export interface Value {
  content: Content;
  /** `import * as` gives a module whose default export is the content, and `import()` a promise of that. */
  as?: 'module' | 'promise';
}

/** How expressions are made: as text, or as the nodes of a compiler. */
export interface Builder<Expression> {
  primitive(value: Primitive): Expression;
  array(items: Expression[]): Expression;
  object(entries: Array<[string, Expression]>): Expression;
  bytes(base64: string): Expression;
  /** A module that has the object as its default export, and its properties as named ones. */
  moduleOfObject(object: Expression): Expression;
  promise(value: Expression): Expression;
}

export function isObject(content: Content): content is JsonObject {
  return (
    typeof content === 'object' && !!content && !Array.isArray(content) && !(content instanceof Uint8Array)
  );
}

export function build<Expression>({ content, as }: Value, builder: Builder<Expression>): Expression {
  const literal = (item: Content): Expression => {
    if (item instanceof Uint8Array) return builder.bytes(Buffer.from(item).toString('base64'));
    if (Array.isArray(item)) return builder.array(item.map(literal));
    if (!isObject(item)) return builder.primitive(item);
    return builder.object(Object.entries(item).map(([key, member]) => [key, literal(member)]));
  };
  const expression = literal(content);
  if (!as) return expression;
  const module = isObject(content)
    ? builder.moduleOfObject(expression)
    : builder.object([['default', expression]]);
  return as === 'promise' ? builder.promise(module) : module;
}

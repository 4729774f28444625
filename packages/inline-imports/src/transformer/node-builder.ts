import type * as TypeScript from 'typescript';
import { spellConstant } from '../literals.js';
import type { Builder } from '../value.js';

type Expression = TypeScript.Expression;

/** Writes values as TypeScript's nodes. */
export function nodeBuilder(factory: TypeScript.NodeFactory): Builder<Expression> {
  const name = factory.createIdentifier;
  const call = (callee: Expression, ...parameters: Expression[]): Expression =>
    factory.createCallExpression(callee, undefined, parameters);
  const method = (object: string, member: string): Expression =>
    factory.createPropertyAccessExpression(name(object), member);
  const arrow = (parameter: string, body: Expression): Expression => {
    const parameters = [factory.createParameterDeclaration(undefined, undefined, parameter)];
    return factory.createArrowFunction(undefined, undefined, parameters, undefined, undefined, body);
  };
  // As a plain key, __proto__ would set the prototype.
  const key = (text: string): TypeScript.PropertyName =>
    text === '__proto__'
      ? factory.createComputedPropertyName(factory.createStringLiteral(text))
      : factory.createStringLiteral(text);

  return {
    primitive(value) {
      if (typeof value === 'string') return factory.createStringLiteral(value);
      if (value === null) return factory.createNull();
      if (typeof value === 'boolean') return value ? factory.createTrue() : factory.createFalse();
      const magnitude = factory.createNumericLiteral(spellConstant(Math.abs(value)));
      if (value > 0 || Object.is(value, 0)) return magnitude;
      // TypeScript does not add the brackets that `(-1) ** 2` needs.
      return factory.createParenthesizedExpression(factory.createPrefixMinus(magnitude));
    },
    array: (items) => factory.createArrayLiteralExpression(items),
    object: (entries) =>
      factory.createObjectLiteralExpression(
        entries.map(([text, value]) => factory.createPropertyAssignment(key(text), value)),
      ),
    bytes: (base64) =>
      call(
        method('Uint8Array', 'from'),
        call(name('atob'), factory.createStringLiteral(base64)),
        arrow('byte', call(method('byte', 'charCodeAt'), factory.createNumericLiteral(0))),
      ),
    moduleOfObject(object) {
      const module = factory.createObjectLiteralExpression([
        factory.createSpreadAssignment(name('json')),
        factory.createPropertyAssignment('default', name('json')),
      ]);
      return call(arrow('json', module), object);
    },
    promise: (value) => call(method('Promise', 'resolve'), value),
  };
}

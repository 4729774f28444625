import type { Source, Task } from '@inlinery/core';
import type { ImportDeclaration, Node, ParseResult } from 'oxc-parser';
import { planDynamicImports, planStaticImports } from './file-imports.js';
import type { FileRequests } from './file-requests.js';
import { planMacros } from './macro-calls.js';
import { parse } from './syntax/parse.js';
import type { Path } from './syntax/walk.js';
import type { Value } from './value.js';

export interface Binding {
  name: string;
  value: Value;
  exportedAs?: string;
}

/** An import or re-export that becomes declarations. */
export interface DeclarationChange {
  statement: Node;
  bindings: Binding[];
}

/** A macro call or `import()` that becomes a literal. */
export interface ExpressionChange {
  path: Path;
  value: Value;
}

/** The import of macros, which goes unless some of its specifiers are still needed. */
export interface MacroImportChange {
  statement: ImportDeclaration;
  kept: ImportDeclaration['specifiers'];
}

/** What is to change in one module. It is carried out on the text, or on TypeScript's tree. */
export interface Plan {
  parsed: ParseResult;
  declarations: DeclarationChange[];
  expressions: ExpressionChange[];
  macroImports: MacroImportChange[];
}

/** Nothing comes back if nothing is to change. */
export function* planModule(code: string, source: Source, requests: FileRequests): Task<Plan | undefined> {
  if (!requests.mayBeIn(code)) return undefined;
  const parsed = parse(code, source);
  const declarations = yield* planStaticImports(parsed.program, code, source, requests);
  const dynamicImports = yield* planDynamicImports(parsed, source, requests);
  const { calls, macroImports } = yield* planMacros(parsed.program, source);
  const expressions = [...dynamicImports, ...calls];
  const changes = declarations.length + expressions.length + macroImports.length;
  return changes ? { parsed, declarations, expressions, macroImports } : undefined;
}

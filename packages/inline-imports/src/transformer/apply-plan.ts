import type * as TypeScript from 'typescript';
import type { Binding, MacroImportChange, Plan } from '../plan.js';
import { findReferences } from '../syntax/references.js';
import { build } from '../value.js';
import { nodeBuilder } from './node-builder.js';

interface Compiler {
  ts: typeof TypeScript;
  context: TypeScript.TransformationContext;
  keyword: 'const' | 'var';
}

/** Carries out a plan on TypeScript's tree. The two parsers' nodes are matched by where they end. */
export function applyPlan(
  plan: Plan,
  file: TypeScript.SourceFile,
  compiler: Compiler,
): TypeScript.SourceFile {
  const { ts, context } = compiler;
  const { factory } = context;
  const builder = nodeBuilder(factory);
  const endOf = (node: TypeScript.Node): number => ts.getOriginalNode(node).end;
  const values = new Map(plan.expressions.map(({ path, value }) => [path.node.end, value]));
  const declarations = new Map(plan.declarations.map(({ statement, bindings }) => [statement.end, bindings]));
  const macroImports = new Map(plan.macroImports.map((change) => [change.statement.end, change]));
  const names = plan.declarations.flatMap(({ bindings }) => bindings.map(({ name }) => name));
  const references = [...findReferences(plan.parsed.program, names).values()].flat();
  const uses = new Set(references.map(({ node }) => node.end));

  const visit = (node: TypeScript.Node): TypeScript.Node => {
    const value = ts.isCallExpression(node) && values.get(endOf(node));
    if (value) return ts.setSourceMapRange(build(value, builder), node);
    // The checker knows the old name as an import, and would have it written as `file_1.default` in CommonJS.
    if (ts.isIdentifier(node) && uses.has(endOf(node))) {
      return ts.setSourceMapRange(factory.createIdentifier(node.text), node);
    }
    return ts.visitEachChild(node, visit, context);
  };

  const hoisted: TypeScript.Statement[] = [];
  const statements = file.statements.flatMap((statement): TypeScript.Statement[] => {
    if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) {
      return [visit(statement) as TypeScript.Statement];
    }
    const bindings = declarations.get(endOf(statement));
    const macroImport = macroImports.get(endOf(statement));
    if (!bindings && !macroImport) return [statement];
    for (const binding of bindings ?? []) {
      for (const made of declare(binding, compiler)) hoisted.push(ts.setSourceMapRange(made, statement));
    }
    return macroImport?.kept.length
      ? [narrow(statement as TypeScript.ImportDeclaration, macroImport, compiler)]
      : [factory.createNotEmittedStatement(statement)];
  });

  // An import is bound before any statement runs, so only directives may come before its declaration.
  const start = statements.findIndex(
    (statement) => !ts.isExpressionStatement(statement) || !ts.isStringLiteral(statement.expression),
  );
  const all = [...statements.slice(0, start), ...hoisted, ...statements.slice(start)];
  return factory.updateSourceFile(file, ts.setTextRange(factory.createNodeArray(all), file.statements));
}

function declare({ name, value, exportedAs }: Binding, compiler: Compiler): TypeScript.Statement[] {
  const { ts, context, keyword } = compiler;
  const { factory } = context;
  const list = factory.createVariableDeclarationList(
    [factory.createVariableDeclaration(name, undefined, undefined, build(value, nodeBuilder(factory)))],
    keyword === 'var' ? ts.NodeFlags.None : ts.NodeFlags.Const,
  );
  const declaration = factory.createVariableStatement(undefined, list);
  if (exportedAs === undefined) return [declaration];
  const exported = /^[\w$]+$/.test(exportedAs) ? exportedAs : factory.createStringLiteral(exportedAs);
  const specifiers = factory.createNamedExports([factory.createExportSpecifier(false, name, exported)]);
  return [declaration, factory.createExportDeclaration(undefined, false, specifiers)];
}

function narrow(
  statement: TypeScript.ImportDeclaration,
  { kept }: MacroImportChange,
  { ts, context }: Compiler,
): TypeScript.Statement {
  const keptNames = new Set(kept.map(({ local }) => local.name));
  const visit = (node: TypeScript.Node): TypeScript.Node | undefined => {
    if (!ts.isImportSpecifier(node) && !ts.isNamespaceImport(node)) {
      return ts.visitEachChild(node, visit, context);
    }
    return keptNames.has(node.name.text) ? node : undefined;
  };
  return ts.visitEachChild(statement, visit, context);
}

import type { Analysis } from '../analyse/analyse';
import type { Source } from '../errors';
import { ts, type TS } from '../typescript';
import type { Output } from './output';
import { Printer, type EmitOptions, type Visitor } from './printer';
import { call, construct, taggedTemplate } from './visitors/call';
import { classDeclaration, classExpression } from './visitors/class';
import { enumDeclaration } from './visitors/enum';
import {
  arrowFunction,
  functionDeclaration,
  functionExpression,
  method,
  parameter,
} from './visitors/function';
import { identifier, shorthand } from './visitors/identifier';
import { ifStatement } from './visitors/if';
import { exportAssignment, importAlias, sourceFile } from './visitors/module';
import { namespace } from './visitors/namespace';
import { expressionStatement, terminated, variable, variableStatement } from './visitors/statement';
import { struct } from './visitors/struct';
import { erased, typeAssertion, unwrapped } from './visitors/type';
import { componentAsValue } from './visitors/ui-statement';

/** A node of any other kind is copied. */
const VISITORS: { readonly [Kind in keyof typeof TS.SyntaxKind]?: Visitor<never> } = {
  AnnotationDeclaration: erased,
  ArrowFunction: arrowFunction,
  AsExpression: unwrapped,
  CallExpression: call,
  ClassDeclaration: classDeclaration,
  ClassExpression: classExpression,
  EnumDeclaration: enumDeclaration,
  EtsComponentExpression: componentAsValue,
  ExportAssignment: exportAssignment,
  ExportDeclaration: erased,
  ExpressionStatement: expressionStatement,
  ExpressionWithTypeArguments: unwrapped,
  FunctionDeclaration: functionDeclaration,
  FunctionExpression: functionExpression,
  GetAccessor: method,
  Identifier: identifier,
  IfStatement: ifStatement,
  ImportDeclaration: erased,
  ImportEqualsDeclaration: importAlias,
  InterfaceDeclaration: erased,
  MethodDeclaration: method,
  ModuleDeclaration: namespace,
  NewExpression: construct,
  NonNullExpression: unwrapped,
  Parameter: parameter,
  ReturnStatement: terminated,
  SatisfiesExpression: unwrapped,
  SetAccessor: method,
  ShorthandPropertyAssignment: shorthand,
  StructDeclaration: struct,
  TaggedTemplateExpression: taggedTemplate,
  ThrowStatement: terminated,
  TypeAliasDeclaration: erased,
  TypeAssertionExpression: typeAssertion,
  VariableDeclaration: variable,
  VariableStatement: variableStatement,
};

/**
 * TypeScript's own emitter checks a file's types first, and is ten times slower than this. The output calls
 * `runtime/index.ts` as `ets$`. Generated names end in `$`, since ArkTS gives a meaning to those that start with it.
 */
export function emit(file: TS.SourceFile, source: Source, analysis: Analysis, options: EmitOptions): Output {
  const visitors = new Map(
    Object.entries(VISITORS).map(([kind, visitor]) => [
      ts.SyntaxKind[kind as keyof typeof VISITORS],
      visitor,
    ]),
  );
  const printer = new Printer(source, file, analysis, options, visitors);
  printer.print(sourceFile(file, printer));
  return printer.output;
}

// Questions about the parser's nodes that more than one phase asks.
import { ts, type TS } from './typescript';

export interface Decorator {
  readonly name: string;
  readonly args: readonly TS.Expression[];
  readonly node: TS.Decorator;
}

/** The parser makes some nodes up, such as what stands before the dot in the body of a `@Styles`. */
export function isVirtual(node: TS.Node): boolean {
  return (node as { virtual?: boolean }).virtual === true;
}

function modifiersOf(node: TS.Node): readonly TS.ModifierLike[] {
  return (node as { modifiers?: readonly TS.ModifierLike[] }).modifiers ?? [];
}

export function hasModifier(node: TS.Node, keyword: TS.SyntaxKind): boolean {
  return modifiersOf(node).some(({ kind }) => kind === keyword);
}

/** One that is not a plain name, such as `@orm.Table`, has an empty name. */
export function decoratorsOf(node: TS.Node): Decorator[] {
  // To TypeScript, a decorator on a function is illegal.
  const all =
    (node as { illegalDecorators?: readonly TS.Decorator[] }).illegalDecorators ?? modifiersOf(node);
  return [...all].filter(ts.isDecorator).map((decorator) => {
    const call = ts.isCallExpression(decorator.expression) ? decorator.expression : undefined;
    const callee = call?.expression ?? decorator.expression;
    return { name: ts.isIdentifier(callee) ? callee.text : '', args: call?.arguments ?? [], node: decorator };
  });
}

export function findDecorator(node: TS.Node, ...names: string[]): Decorator | undefined {
  return decoratorsOf(node).find(({ name }) => names.includes(name));
}

/** The name of a declaration or a property, unless it is computed or a pattern. */
export function nameOf(node: TS.Node): string | undefined {
  return (node as { name?: { text?: string } }).name?.text;
}

/** The `x` of `this.x`. */
export function memberOfThis(node: TS.Node): string | undefined {
  const isMember = ts.isPropertyAccessExpression(node) && node.expression.kind === ts.SyntaxKind.ThisKeyword;
  return isMember ? node.name.text : undefined;
}

/** Whether a statement or a member is only there for the type checker. */
export function isTypeOnly(node: TS.Node): boolean {
  const { SyntaxKind } = ts;
  switch (node.kind) {
    case SyntaxKind.AnnotationDeclaration:
    case SyntaxKind.InterfaceDeclaration:
    case SyntaxKind.TypeAliasDeclaration:
    case SyntaxKind.IndexSignature:
      return true;
    case SyntaxKind.FunctionDeclaration:
    case SyntaxKind.MethodDeclaration:
    case SyntaxKind.Constructor:
    case SyntaxKind.GetAccessor:
    case SyntaxKind.SetAccessor:
      return (node as TS.FunctionLikeDeclaration).body === undefined;
    default:
      return hasModifier(node, SyntaxKind.DeclareKeyword);
  }
}

function namesIn(name: TS.BindingName): string[] {
  if (ts.isIdentifier(name)) return [name.text];
  return [...name.elements].flatMap((element) => (ts.isBindingElement(element) ? namesIn(element.name) : []));
}

/** The names that a statement declares. */
export function declaredNames(statement: TS.Statement): string[] {
  if (ts.isVariableStatement(statement))
    return statement.declarationList.declarations.flatMap(({ name }) => namesIn(name));
  const name = nameOf(statement);
  return name === undefined ? [] : [name];
}

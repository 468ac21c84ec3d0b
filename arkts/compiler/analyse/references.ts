import { hasModifier, isTypeOnly, isVirtual } from '../syntax';
import { ts, type TS } from '../typescript';

interface Scope {
  readonly parent: Scope | undefined;
  readonly names: Set<string>;
  /** A `var` inside it stops here. */
  readonly hoists: boolean;
}

export interface References {
  /** The values that the file declares at its top, without its imports. */
  readonly declared: ReadonlySet<string>;
  /** The identifiers that refer to nothing that the file declares: to an import, or else to a global. */
  readonly outer: ReadonlySet<TS.Identifier>;
}

function opensScope(node: TS.Node): boolean {
  return (
    ts.isBlock(node) ||
    ts.isCaseBlock(node) ||
    ts.isCatchClause(node) ||
    ts.isIterationStatement(node, false) ||
    ts.isClassExpression(node)
  );
}

function isOutsideOfValues(node: TS.Node): boolean {
  if (ts.isHeritageClause(node)) return node.token === ts.SyntaxKind.ImplementsKeyword;
  if (ts.isTypeNode(node)) return !ts.isExpressionWithTypeArguments(node);
  return (
    isVirtual(node) ||
    isTypeOnly(node) ||
    ts.isTypeParameterDeclaration(node) ||
    ts.isImportDeclaration(node) ||
    ts.isExportDeclaration(node) ||
    ts.isBreakOrContinueStatement(node)
  );
}

/** Finds what each identifier among the file's values refers to. */
export function findReferences(file: TS.SourceFile): References {
  const { SyntaxKind } = ts;
  const top: Scope = { parent: undefined, names: new Set(), hoists: true };
  const uses: (readonly [TS.Identifier, Scope])[] = [];
  let scope = top;
  let isVar = false;

  function declare(name: string, hoisted: boolean): void {
    let home = scope;
    while (hoisted && !home.hoists && home.parent) home = home.parent;
    home.names.add(name);
  }

  /** `outside` is the scope around the parent, which differs from the current one if the parent opens one. */
  function visitIdentifier(node: TS.Identifier, parent: TS.Node, outside: Scope): void {
    const { name, propertyName, label, right } = parent as Partial<Record<string, TS.Node>> & TS.Node;
    if (node === propertyName || node === label || (node === right && ts.isQualifiedName(parent))) return;
    if (node !== name || ts.isShorthandPropertyAssignment(parent)) return void uses.push([node, scope]);
    switch (parent.kind) {
      case SyntaxKind.VariableDeclaration:
      case SyntaxKind.BindingElement:
        return declare(node.text, isVar);
      case SyntaxKind.Parameter:
      case SyntaxKind.FunctionExpression:
      case SyntaxKind.ClassExpression:
      case SyntaxKind.EnumMember:
        return declare(node.text, false);
      case SyntaxKind.FunctionDeclaration:
      case SyntaxKind.ClassDeclaration:
      case SyntaxKind.StructDeclaration:
      case SyntaxKind.EnumDeclaration:
      case SyntaxKind.ModuleDeclaration:
      case SyntaxKind.ImportEqualsDeclaration:
        outside.names.add(node.text);
    }
  }

  function visit(node: TS.Node): void {
    if (isOutsideOfValues(node) || (hasModifier(node, SyntaxKind.AbstractKeyword) && ts.isClassElement(node)))
      return;
    const [outside, wasVar] = [scope, isVar];
    const hoists = ts.isFunctionLike(node) || ts.isModuleDeclaration(node) || ts.isEnumDeclaration(node);
    if (hoists || opensScope(node)) {
      scope = { parent: scope, names: new Set(), hoists };
      isVar = false;
    }
    if (ts.isVariableDeclarationList(node)) isVar = (node.flags & ts.NodeFlags.BlockScoped) === 0;
    ts.forEachChild(node, (child) => {
      if (!ts.isIdentifier(child)) visit(child);
      else if (!isVirtual(child)) visitIdentifier(child, node, outside);
    });
    scope = outside;
    isVar = wasVar;
  }

  file.statements.forEach(visit);
  const outer = new Set<TS.Identifier>();
  for (const [identifier, from] of uses) {
    let home: Scope | undefined = from;
    while (home && !home.names.has(identifier.text)) home = home.parent;
    if (!home) outer.add(identifier);
  }
  return { declared: top.names, outer };
}

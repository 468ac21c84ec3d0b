import { declaredNames, hasModifier, isTypeOnly } from '../syntax';
import { ts, type TS } from '../typescript';
import type { References } from './references';

/** A module that the file needs when it runs. */
export interface Dependency {
  readonly specifier: string;
  /** The variable that holds its exports. */
  readonly variable: string;
  /** It is named by a path. Any other may turn out to be missing. */
  readonly isPath: boolean;
  readonly statement: TS.Statement;
  /** The file exports all that it does. */
  readonly passedOn: boolean;
}

export interface Import {
  readonly from: Dependency;
  /** One of its exports, or nothing for all of them. */
  readonly name: string | undefined;
}

/** What a file imports and exports. */
export interface Links {
  readonly dependencies: readonly Dependency[];
  /** By local name. */
  readonly imports: ReadonlyMap<string, Import>;
  /**
   * Each export's local name or import. A type has neither, but is still exported: a file that passes it on
   * cannot tell it from a value.
   */
  readonly exports: ReadonlyMap<string, string | Import | undefined>;
}

/** The local name of a default export that has none. */
export const DEFAULT = 'default$';

/** Each local name of an import, with the export that it stands for. */
function bindingsOf({ name, namedBindings, isTypeOnly }: TS.ImportClause): [string, string | undefined][] {
  if (isTypeOnly) return [];
  const bindings: [string, string | undefined][] = name ? [[name.text, 'default']] : [];
  if (!namedBindings) return bindings;
  if (ts.isNamespaceImport(namedBindings)) return [...bindings, [namedBindings.name.text, undefined]];
  for (const element of namedBindings.elements)
    if (!element.isTypeOnly) bindings.push([element.name.text, (element.propertyName ?? element.name).text]);
  return bindings;
}

function exportListOf(statement: TS.Statement): readonly TS.ExportSpecifier[] {
  const clause = ts.isExportDeclaration(statement) ? statement.exportClause : undefined;
  return clause && ts.isNamedExports(clause) ? clause.elements : [];
}

export function findLinks(file: TS.SourceFile, { declared, outer }: References): Links {
  const dependencies: Dependency[] = [];
  const imports = new Map<string, Import>();
  const exports = new Map<string, string | Import | undefined>();

  function depend(statement: TS.Statement, path: TS.Expression, passedOn = false): Dependency {
    const specifier = (path as TS.StringLiteral).text;
    const variable = `import$${dependencies.length}`;
    const dependency = { specifier, variable, isPath: /^[./]/.test(specifier), statement, passedOn };
    dependencies.push(dependency);
    return dependency;
  }

  function addExport(name: string, value: string | Import | undefined): void {
    exports.set(name, value ?? exports.get(name));
  }

  function passOn(statement: TS.ExportDeclaration, path: TS.Expression): void {
    const { exportClause: clause } = statement;
    const from = statement.isTypeOnly ? undefined : depend(statement, path, !clause);
    if (clause && ts.isNamespaceExport(clause))
      addExport(clause.name.text, from && { from, name: undefined });
    for (const { name, propertyName = name, isTypeOnly } of exportListOf(statement))
      addExport(name.text, from && !isTypeOnly ? { from, name: propertyName.text } : undefined);
  }

  const listed = file.statements.flatMap((statement) =>
    ts.isExportDeclaration(statement) && !statement.moduleSpecifier ? exportListOf(statement) : [],
  );
  const used = new Set(
    [...outer, ...listed.map((each) => each.propertyName ?? each.name)].map(({ text }) => text),
  );

  for (const statement of file.statements) {
    if (ts.isImportDeclaration(statement)) {
      // As in TypeScript, an import that is used only for its types loads nothing.
      const bindings =
        statement.importClause && bindingsOf(statement.importClause).filter(([name]) => used.has(name));
      if (bindings?.length === 0) continue;
      const from = depend(statement, statement.moduleSpecifier);
      for (const [local, name] of bindings ?? []) imports.set(local, { from, name });
    } else if (ts.isExportDeclaration(statement)) {
      if (statement.moduleSpecifier) passOn(statement, statement.moduleSpecifier);
    } else if (ts.isExportAssignment(statement)) {
      addExport('default', DEFAULT);
    } else if (hasModifier(statement, ts.SyntaxKind.ExportKeyword)) {
      const isDefault = hasModifier(statement, ts.SyntaxKind.DefaultKeyword);
      const names = declaredNames(statement);
      for (const name of isDefault && names.length === 0 ? [DEFAULT] : names)
        addExport(isDefault ? 'default' : name, isTypeOnly(statement) ? undefined : name);
    }
  }
  for (const { name, propertyName: { text: local } = name } of listed)
    addExport(name.text, declared.has(local) ? local : imports.get(local));
  return { dependencies, imports, exports };
}

import { declaredNames, hasModifier, isTypeOnly, nameOf } from '../../syntax';
import { ts, type TS } from '../../typescript';
import { js, quoted, type Part, type Printer } from '../printer';
import { erased } from './type';

/** Accessors, since the namespace's own code goes on using the variable. */
function expose(name: string): Part {
  return `ets$.expose(namespace$, ${quoted(name)}, () => ${name}, (value$) => { ${name} = value$; });\n`;
}

function statementsOf(body: TS.ModuleBody | TS.JSDocNamespaceDeclaration | undefined): Part {
  // The rest of `namespace A.B`.
  if (body && ts.isModuleDeclaration(body)) return [body, expose(body.name.text)];
  if (!body || !ts.isModuleBlock(body)) return undefined;
  return body.statements.map((statement) => {
    const isExported = hasModifier(statement, ts.SyntaxKind.ExportKeyword) && !isTypeOnly(statement);
    return [statement, '\n', isExported && declaredNames(statement).map(expose)];
  });
}

export function namespace(node: TS.ModuleDeclaration, { file }: Printer): Part {
  if (isTypeOnly(node)) return erased();
  const name = node.name.text;
  const isMerged = file.statements.some(
    (other) => (ts.isClassDeclaration(other) || ts.isFunctionDeclaration(other)) && nameOf(other) === name,
  );
  return js`${!isMerged && `var ${name}`}; ((namespace$) => {\n${statementsOf(node.body)}})(${name} ??= {});`;
}

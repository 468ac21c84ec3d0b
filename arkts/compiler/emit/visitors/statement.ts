import { isTypeOnly, isVirtual } from '../../syntax';
import type { TS } from '../../typescript';
import { js, type Part, type Printer } from '../printer';
import { attributes, chainOf } from './attributes';
import { erased } from './type';
import { uiStatement } from './ui-statement';

/** Every statement gets its semicolon. With types gone, a line could otherwise run on into the next. */
export function terminated(node: TS.Statement, printer: Printer): Part {
  return [printer.copy(node), printer.source.text[node.end - 1] !== ';' && ';'];
}

export function expressionStatement({ expression }: TS.ExpressionStatement, printer: Printer): Part {
  const { head, calls } = chainOf(expression);
  if (isVirtual(head)) return attributes(calls, printer.context.extended, printer);
  return js`${printer.context.ui ? uiStatement(expression, printer) : expression};`;
}

export function variableStatement(node: TS.VariableStatement): Part {
  return isTypeOnly(node) ? erased() : js`${node.declarationList};`;
}

export function variable({ name, initializer }: TS.VariableDeclaration): Part {
  return [name, initializer && js` = ${initializer}`];
}

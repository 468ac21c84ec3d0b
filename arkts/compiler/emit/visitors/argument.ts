import { memberOfThis, nameOf } from '../../syntax';
import { ts, type TS } from '../../typescript';
import { joined, js, quoted, type Part, type Printer } from '../printer';
import { uiBody } from './function';
import { freeName } from './identifier';

function isAssignable(node: TS.Node): boolean {
  return ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

/** The variable in `variable!!` or in `$$variable`. */
function boundVariable(node: TS.Node, printer: Printer): TS.Node | undefined {
  if (ts.isNonNullExpression(node) && ts.isNonNullExpression(node.expression))
    return isAssignable(node.expression.expression) ? node.expression.expression : undefined;
  let root = node;
  while (ts.isPropertyAccessExpression(root) || ts.isElementAccessExpression(root)) root = root.expression;
  return /^\$\$./.test(freeName(root, printer) ?? '') ? node : undefined;
}

function setter(variable: TS.Node): Part {
  return js`(value$) => { ${variable} = value$; }`;
}

function isBuilder(node: TS.Node, { analysis, context }: Printer): boolean {
  if (ts.isIdentifier(node)) return analysis.builders.has(node.text);
  return context.struct?.builders.has(memberOfThis(node) ?? '') ?? false;
}

/** An argument of a built-in component or of an attribute, in which bindings and builders have their meaning. */
export function argument(node: TS.Node, printer: Printer): Part {
  const variable = boundVariable(node, printer);
  if (variable) return js`new ets$.Binding(${variable}, ${setter(variable)})`;
  if (ts.isCallExpression(node) && isBuilder(node.expression, printer))
    return js`() => ${uiBody(node, printer)}`;
  if (memberOfThis(node) && isBuilder(node, printer)) return js`${node}?.bind(this)`;
  if (ts.isConditionalExpression(node))
    return js`${node.condition} ? ${argument(node.whenTrue, printer)} : ${argument(node.whenFalse, printer)}`;
  const isContainer =
    ts.isObjectLiteralExpression(node) || ts.isPropertyAssignment(node) || ts.isParenthesizedExpression(node);
  return isContainer ? printer.copy(node, (child) => argument(child, printer)) : node;
}

/** An object literal whose values can each be read again, for a struct or a builder. Nothing for any other node. */
export function parameters(node: TS.Node | undefined, printer: Printer): Part {
  if (!node || !ts.isObjectLiteralExpression(node)) return undefined;
  const entries: Part[] = [];
  for (const property of node.properties) {
    const name = nameOf(property);
    const isPair = ts.isPropertyAssignment(property);
    if (name === undefined || !(isPair || ts.isShorthandPropertyAssignment(property))) return undefined;
    const value = isPair ? property.initializer : property.name;
    const variable = boundVariable(value, printer);
    entries.push(js`${quoted(name)}: () => (${value})`);
    if (variable) entries.push(js`${quoted(`$${name}`)}: () => ${setter(variable)}`);
  }
  return js`new ets$.Parameters({ ${joined(entries, ',\n')} })`;
}

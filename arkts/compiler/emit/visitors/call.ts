import { memberOfThis, nameOf } from '../../syntax';
import { ts, type TS } from '../../typescript';
import { joined, js, type Part, type Printer } from '../printer';
import { freeName, importOf, isArkGlobal } from './identifier';
import { uiBody } from './function';

/** A callee that may be something that we lack tells the runtime its line first, for the message. */
function callee(node: TS.Expression, printer: Printer): Part {
  const locate = (value: Part): Part => js`ets$.at(${printer.place(node)}, ${value})`;
  if (isArkGlobal(node, printer) || importOf(node, printer)?.from.isPath === false) return locate(node);
  if (memberOfThis(node) === 'getUIContext') return js`${locate('this')}.getUIContext`;
  if (!ts.isPropertyAccessExpression(node)) return node;
  return printer.copy(node, (child) =>
    child === node.expression ? callee(node.expression, printer) : child,
  );
}

function dynamicImport({ arguments: [path] }: TS.CallExpression, printer: Printer): Part {
  return printer.options.format === 'esm'
    ? js`import(${path}).then(ets$.exportsOf)`
    : js`Promise.resolve(${path}).then((path$) => ets$.load(path$, () => require(path$)))`;
}

/** A quirk that the guide to `@State` warns of: in `build()`, `a.b(this.state)` passes the object without its proxy. */
function argumentsOf(
  { expression, arguments: args }: TS.CallExpression,
  { context }: Printer,
): readonly Part[] {
  const { struct, build } = context;
  if (!build || !ts.isPropertyAccessExpression(expression) || struct?.builders.has(expression.name.text))
    return args;
  return args.map((each) =>
    struct?.states.has(memberOfThis(each) ?? '') ? js`ets$.getTarget(${each})` : each,
  );
}

export function call(node: TS.CallExpression, printer: Printer): Part {
  const { expression, questionDotToken } = node;
  if (expression.kind === ts.SyntaxKind.ImportKeyword) return dynamicImport(node, printer);
  const target = callee(expression, printer);
  // An imported function does not get its module as `this`.
  const unbound = importOf(expression, printer) ? js`(0, ${target})` : target;
  return js`${unbound}${questionDotToken && '?.'}(${joined(argumentsOf(node, printer))})`;
}

/** The `builder` of a dialog's controller is a UI statement, which must not run until the dialog opens. */
function dialogOptions(options: TS.Node, printer: Printer): Part {
  if (!ts.isObjectLiteralExpression(options)) return options;
  return printer.copy(options, (property) =>
    ts.isPropertyAssignment(property) && nameOf(property) === 'builder'
      ? js`builder: () => ${uiBody(property.initializer, printer)}`
      : property,
  );
}

export function construct({ expression, arguments: given }: TS.NewExpression, printer: Printer): Part {
  const isDialog = freeName(expression, printer) === 'CustomDialogController';
  const args = (given ?? []).map((each) => (isDialog ? dialogOptions(each, printer) : each));
  return js`new (${callee(expression, printer)})(${joined(isDialog ? [...args, 'this'] : args)})`;
}

export function taggedTemplate({ tag, template }: TS.TaggedTemplateExpression): Part {
  return [tag, template];
}

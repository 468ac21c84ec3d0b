import { memberOfThis } from '../../syntax';
import { ts, type TS } from '../../typescript';
import { joined, js, quoted, type Part, type Printer } from '../printer';
import { argument, parameters } from './argument';
import { attributes, chainOf, isCallLike } from './attributes';
import { uiBody } from './function';
import { freeName, isArkGlobal } from './identifier';
import { loopArguments, loopAttributes } from './loop';

const LOOPS = new Map([
  ['ForEach', 'forEach'],
  ['LazyForEach', 'lazyForEach'],
  ['Repeat', 'repeat'],
]);

/** A function that tells `node$` the arguments and the attributes. The runtime runs it again when they change. */
function description(args: readonly Part[], calls: Part): Part {
  return js`(node$) => { node$.create(${joined(args)});${calls} }`;
}

/** A method cannot be a struct, unless it is a namespace's and so has a capital. */
function isMethod(callee: TS.Expression): boolean {
  return (
    memberOfThis(callee) !== undefined ||
    (ts.isPropertyAccessExpression(callee) && !/^[A-Z]/.test(callee.name.text))
  );
}

/** What an expression means where it stands as a statement of UI. */
export function uiStatement(expression: TS.Expression, printer: Printer): Part {
  const { head, calls } = chainOf(expression);
  if (!isCallLike(head)) return expression;
  const callee = head.expression;
  const args: readonly TS.Expression[] = head.arguments ?? [];
  const body = ts.isEtsComponentExpression(head) ? head.body : undefined;
  const children = body && js`, () => ${uiBody(body, printer)}`;
  const [name = '', at] = [freeName(callee, printer), printer.place(head)];

  const loop = LOOPS.get(name);
  if (loop)
    return js`ets$.${loop}(${at}, ${description(loopArguments(args, printer), loopAttributes(calls, printer))})`;
  if (/^[A-Z]/.test(name) && isArkGlobal(callee, printer)) {
    const values = args.map((each) => argument(each, printer));
    return js`ets$.component(${at}, ${quoted(name)}, ${description(values, attributes(calls, name, printer))}${children})`;
  }

  const named = parameters(args[0], printer);
  const isOptional = ts.isCallExpression(head) && head.questionDotToken !== undefined;
  if (isMethod(callee) || isOptional) {
    const byReference = named && args.length === 1 && calls.length === 0;
    return byReference ? js`${callee}${isOptional && '?.'}(${named}.byReference())` : expression;
  }
  // Only the runtime can tell an imported struct from an imported builder.
  const values = joined(named ? [named, ...args.slice(1)] : args);
  const decorate =
    calls.length > 0 ? js`(node$) => {${attributes(calls, undefined, printer)} }` : 'undefined';
  return js`ets$.call(${at}, ${callee}, [${values}], ${decorate}${children})`;
}

/** A component's call among arguments: a shape such as `Circle()`, or with children, a builder. */
export function componentAsValue(node: TS.EtsComponentExpression, printer: Printer): Part {
  if (!node.body) return js`ets$.at(${printer.place(node)}, ${node.expression})(${joined(node.arguments)})`;
  if (isMethod(node.expression))
    printer.unsupported(node.body, 'Only a component can be followed by braces.');
  return js`(() => ${uiBody(node, printer)})`;
}

import { ts, type TS } from '../../typescript';
import { joined, js, type Part, type Printer } from '../printer';
import { argument } from './argument';
import type { AttributeCall } from './attributes';
import { parametersOf, uiBody } from './function';

/** A function whose body describes an item. */
function generator(node: TS.Expression, printer: Printer): Part {
  if (!ts.isArrowFunction(node) && !ts.isFunctionExpression(node)) return argument(node, printer);
  return js`(${joined(parametersOf(node))}) => ${uiBody(node.body, printer)}`;
}

/** The arguments of ForEach or LazyForEach. */
export function loopArguments(args: readonly TS.Expression[], printer: Printer): Part[] {
  return args.map((each, index) => (index === 1 ? generator(each, printer) : each));
}

/** The calls after a loop, of which Repeat's `each` and `template` describe items. */
export function loopAttributes(calls: readonly AttributeCall[], printer: Printer): Part {
  return calls.map(({ name: { text: name }, args }) => {
    const values = args.map((each) =>
      name === 'each' || name === 'template' ? generator(each, printer) : each,
    );
    return js`\nnode$.set(${joined([`'${name}'`, ...values])});`;
  });
}

import { extensionName } from '../../analyse/analyse';
import { isVirtual, memberOfThis } from '../../syntax';
import { ts, type TS } from '../../typescript';
import { joined, js, quoted, type Part, type Printer } from '../printer';
import { argument } from './argument';

/** One `.name(args)`. */
export interface AttributeCall {
  readonly name: TS.MemberName;
  readonly args: readonly TS.Expression[];
}

export interface Chain {
  readonly head: TS.Expression;
  readonly calls: readonly AttributeCall[];
}

export function isCallLike(
  node: TS.Node,
): node is TS.CallExpression | TS.EtsComponentExpression | TS.NewExpression {
  return ts.isCallExpression(node) || ts.isEtsComponentExpression(node) || ts.isNewExpression(node);
}

/** Splits `Head().a().b()`. The `.builder()` of a `wrapBuilder` is no attribute. */
export function chainOf(expression: TS.Expression): Chain {
  const calls: AttributeCall[] = [];
  let head = expression;
  while (ts.isCallExpression(head) && ts.isPropertyAccessExpression(head.expression)) {
    const { expression: target, name } = head.expression;
    if (!isVirtual(target) && (!isCallLike(target) || ts.isNewExpression(target) || name.text === 'builder'))
      break;
    calls.push({ name, args: head.arguments });
    head = target;
  }
  return { head, calls: calls.reverse() };
}

/** One state's value in `stateStyles`: attributes in braces, or the name of a `@Styles`. */
function stateStyle(value: TS.Expression, component: string | undefined, printer: Printer): Part {
  if (!ts.isObjectLiteralExpression(value))
    return memberOfThis(value) || ts.isIdentifier(value) ? js`(node$) => ${value}.call(this, node$)` : value;
  const calls = value.properties.flatMap((each) =>
    ts.isPropertyAssignment(each) ? chainOf(each.initializer).calls : [],
  );
  return js`(node$) => { ${attributes(calls, component, printer)} }`;
}

function stateStyles(states: TS.Expression, component: string | undefined, printer: Printer): Part {
  if (!ts.isObjectLiteralExpression(states)) return states;
  const entries = states.properties
    .filter(ts.isPropertyAssignment)
    .map(({ name, initializer }) => js`${name}: ${stateStyle(initializer, component, printer)}`);
  return js`{ ${joined(entries)} }`;
}

function attribute({ name, args }: AttributeCall, component: string | undefined, printer: Printer): Part {
  const { analysis, context } = printer;
  const style = context.struct?.styles.has(name.text)
    ? `this.${name.text}`
    : [extensionName(name.text, component ?? ''), name.text].find((each) => analysis.styles.has(each));
  if (style) return js`${style}.call(${joined(['this', 'node$', ...args])})`;
  const values = args.map((value) =>
    name.text === 'stateStyles' ? stateStyles(value, component, printer) : argument(value, printer),
  );
  return js`node$.set(${joined([quoted(name.text), ...values])})`;
}

/** Statements that tell `node$` of each call. */
export function attributes(
  calls: readonly AttributeCall[],
  component: string | undefined,
  printer: Printer,
): Part {
  return calls.map((call) => js`\n${printer.from(call.name, attribute(call, component, printer))};`);
}

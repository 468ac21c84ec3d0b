import { ts, type TS } from '../../typescript';
import { joined, js, type Part, type Printer } from '../printer';

/** In UI, a chain of `if` and `else` is a list of conditions, each with its statements. */
export function ifStatement(node: TS.IfStatement, printer: Printer): Part {
  if (!printer.context.ui) return printer.copy(node);
  const branches: Part[] = [];
  let rest: TS.Statement | undefined = node;
  for (; rest && ts.isIfStatement(rest); rest = rest.elseStatement)
    branches.push(js`[() => (${rest.expression}), () => { ${rest.thenStatement} }]`);
  if (rest) branches.push(js`[() => true, () => { ${rest} }]`);
  return js`ets$.branches(${printer.place(node)}, [${joined(branches, ',\n')}]);`;
}

import type { Import } from '../../analyse/links';
import { ts, type TS } from '../../typescript';
import { js, quoted, type Part, type Printer } from '../printer';

/** The globals of JavaScript itself that start with a capital. Any other such name is taken to be ArkUI's. */
const STANDARD =
  /^(Array|ArrayBuffer|Atomics|BigInt|Boolean|DataView|Date|FinalizationRegistry|Function|Infinity|Intl|JSON|Map|Math|NaN|Number|Object|Promise|Proxy|Reflect|RegExp|Set|SharedArrayBuffer|String|Symbol|WeakMap|WeakRef|WeakSet|(Aggregate|Eval|Range|Reference|Syntax|Type|URI)?Error|(Big)?(Int|Uint|Float)\d+(Clamped)?Array)$/;

/** ArkUI's globals that start with no capital. */
const FUNCTIONS =
  /^(\$r|\$rawfile|animateTo|animateToImmediately|canIUse|cursorControl|focusControl|getContext|getInspectorByKey|postCardAction|wrapBuilder|(vp|fp|lpx)2px|px2(vp|fp|lpx))$/;

export function importOf(node: TS.Node, { analysis }: Printer): Import | undefined {
  return ts.isIdentifier(node) && analysis.outer.has(node) ? analysis.imports.get(node.text) : undefined;
}

/** The name of an identifier that the file neither declares nor imports. */
export function freeName(node: TS.Node, printer: Printer): string | undefined {
  const isFree = ts.isIdentifier(node) && printer.analysis.outer.has(node) && !importOf(node, printer);
  return isFree ? node.text : undefined;
}

export function isArkGlobal(node: TS.Node, printer: Printer): boolean {
  const name = freeName(node, printer) ?? '';
  return /^[A-Z]/.test(name) ? !STANDARD.test(name) : FUNCTIONS.test(name);
}

/** An import is read where it is used, so that modules may import each other. */
export function imported({ from, name }: Import, { options }: Printer): string {
  const all = options.format === 'esm' && !from.isPath ? `ets$.exportsOf(${from.variable})` : from.variable;
  return name === undefined ? all : `${all}.${name}`;
}

export function identifier(node: TS.Identifier, printer: Printer): Part {
  const binding = importOf(node, printer);
  if (binding) return imported(binding, printer);
  if (isArkGlobal(node, printer)) return `ets$.global(${quoted(node.text)})`;
  const name = freeName(node, printer);
  if (name?.startsWith('$$') && name !== '$$') return name.slice(2);
  const isLink = name?.startsWith('$') && printer.context.struct?.variables.has(name.slice(1));
  return isLink ? `this.${node.text.slice(1)}` : node.text;
}

export function shorthand({
  name,
  objectAssignmentInitializer: fallback,
}: TS.ShorthandPropertyAssignment): Part {
  return js`${name.text}: ${name}${fallback && js` = ${fallback}`}`;
}

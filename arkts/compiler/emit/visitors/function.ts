import { extendedBy, extensionName } from '../../analyse/analyse';
import { DEFAULT } from '../../analyse/links';
import { findDecorator, hasModifier, isTypeOnly, isVirtual, nameOf } from '../../syntax';
import { ts, type TS } from '../../typescript';
import { joined, js, type Part, type Printer } from '../printer';
import { erased } from './type';
import { uiStatement } from './ui-statement';

export function parameter({ dotDotDotToken, name, initializer }: TS.ParameterDeclaration): Part {
  return [dotDotDotToken && '...', name, initializer && js` = ${initializer}`];
}

export function parametersOf({ parameters }: TS.SignatureDeclaration): TS.ParameterDeclaration[] {
  return parameters.filter((each) => !isVirtual(each) && nameOf(each) !== 'this');
}

/** A block of UI statements, from a block or from one expression. */
export function uiBody(body: TS.ConciseBody, printer: Printer): Part {
  return printer.within({ ui: true }, ts.isBlock(body) ? body : js`{ ${uiStatement(body, printer)} }`);
}

function isBuilder(node: TS.Node, { context }: Printer): boolean {
  const isBuild = ts.isMethodDeclaration(node) && /^(build|pageTransition)$/.test(nameOf(node) ?? '');
  return (
    (isBuild && context.struct !== undefined) || findDecorator(node, 'Builder', 'LocalBuilder') !== undefined
  );
}

/** The parameters and the body. A `@Styles` or an `@Extend` first gets the attributes that it adds to. */
function signature(node: TS.FunctionLikeDeclaration, printer: Printer): Part {
  const { body } = node;
  const parameters = parametersOf(node);
  if (body && isBuilder(node, printer))
    return js`(${joined(parameters)}) { return ets$.builder(() => ${uiBody(body, printer)}); }`;
  const extended = extendedBy(node);
  const isStyle = extended !== undefined || findDecorator(node, 'Styles') !== undefined;
  return js`(${joined(isStyle ? ['node$', ...parameters] : parameters)}) ${printer.within({ ui: false, extended }, body)}`;
}

function asynchrony(node: TS.Node): Part {
  return hasModifier(node, ts.SyntaxKind.AsyncKeyword) && 'async ';
}

export function functionDeclaration(node: TS.FunctionDeclaration, printer: Printer): Part {
  if (isTypeOnly(node)) return erased();
  const [name = DEFAULT, component] = [nameOf(node), extendedBy(node)];
  const emitted = component ? extensionName(name, component) : name;
  return js`${asynchrony(node)}function${node.asteriskToken && '*'} ${emitted}${signature(node, printer)}`;
}

export function functionExpression(node: TS.FunctionExpression, printer: Printer): Part {
  return js`${asynchrony(node)}function${node.asteriskToken && '*'} ${node.name}${signature(node, printer)}`;
}

export function arrowFunction(node: TS.ArrowFunction, printer: Printer): Part {
  return js`${asynchrony(node)}(${joined(parametersOf(node))}) => ${printer.within({ ui: false }, node.body)}`;
}

export function method(node: TS.MethodDeclaration | TS.AccessorDeclaration, printer: Printer): Part {
  return [
    hasModifier(node, ts.SyntaxKind.StaticKeyword) && 'static ',
    asynchrony(node),
    ts.isGetAccessor(node) && 'get ',
    ts.isSetAccessor(node) && 'set ',
    node.asteriskToken && '*',
    node.name,
    printer.within({ build: nameOf(node) === 'build' }, signature(node, printer)),
  ];
}

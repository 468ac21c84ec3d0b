import { DEFAULT } from '../../analyse/links';
import { MEMBER_DECORATORS } from '../../analyse/structs';
import { decoratorsOf, hasModifier, isTypeOnly, isVirtual, nameOf, type Decorator } from '../../syntax';
import { ts, type TS } from '../../typescript';
import { joined, js, quoted, type Part, type Printer } from '../printer';
import { parametersOf } from './function';
import { freeName } from './identifier';
import { erased } from './type';

/** The decorators that leave nothing to do at run time. `@Sendable` concerns threads, of which there is one. */
const COMPILED_AWAY = new Set(['Builder', 'Styles', 'Sendable', 'Concurrent']);

export function isStatic(member: TS.Node): boolean {
  return hasModifier(member, ts.SyntaxKind.StaticKeyword);
}

export function membersOf(node: TS.ClassLikeDeclaration): TS.ClassElement[] {
  return node.members.filter((member) => !isVirtual(member) && !isTypeOnly(member));
}

export function keyOf(name: TS.PropertyName): Part {
  return ts.isComputedPropertyName(name) ? name.expression : quoted(name.text);
}

function decoratorList(decorators: readonly Decorator[], printer: Printer): Part[] {
  const isLeft = ({ name, node: { expression } }: Decorator): boolean =>
    !(COMPILED_AWAY.has(name) && freeName(expression, printer)) &&
    !(printer.context.struct && MEMBER_DECORATORS.has(name));
  return decorators.filter(isLeft).map(({ name, args, node: { expression } }) => {
    const isFactory = ts.isCallExpression(expression);
    if (name === '') return expression;
    return js`ets$.decorator(${printer.place(expression)}, ${isFactory ? expression.expression : expression}${isFactory && js`, [${joined(args)}]`})`;
  });
}

/** Calls the decorators of the members, as TypeScript's `experimentalDecorators` does. */
export function decorateMembers(members: readonly TS.ClassElement[], printer: Printer): Part {
  return () =>
    printer.print(
      members.map((member) => {
        const decorators = decoratorList(decoratorsOf(member), printer);
        if (!member.name || decorators.length === 0) return undefined;
        const target = isStatic(member) ? 'this' : 'this.prototype';
        return js`ets$.decorate([${joined(decorators)}], ${target}, ${keyOf(member.name)}); `;
      }),
    );
}

/** ArkTS assigns fields and does not define them, so they go through the accessors that decorators have made. */
function assignment(field: TS.PropertyDeclaration, printer: Printer): Part {
  const { name, initializer } = field;
  const target =
    ts.isIdentifier(name) || ts.isPrivateIdentifier(name) ? `.${name.text}` : js`[${keyOf(name)}]`;
  return initializer && printer.from(name, js`this${target} = ${initializer};\n`);
}

/** All but the constructor and the values of the instance's fields. */
export function classBody(members: readonly TS.ClassElement[], printer: Printer): Part {
  return members.map((member) => {
    if (ts.isConstructorDeclaration(member)) return undefined;
    if (!ts.isPropertyDeclaration(member)) return [member, '\n'];
    return [
      ts.isPrivateIdentifier(member.name) && js`${isStatic(member) && 'static '}${member.name.text};\n`,
      isStatic(member) && js`static { ${assignment(member, printer)} }\n`,
    ];
  });
}

function isSuperCall(statement: TS.Statement): boolean {
  const call = ts.isExpressionStatement(statement) ? statement.expression : statement;
  return ts.isCallExpression(call) && call.expression.kind === ts.SyntaxKind.SuperKeyword;
}

function constructorOf(members: readonly TS.ClassElement[], isDerived: boolean, printer: Printer): Part {
  const own = members.find(ts.isConstructorDeclaration);
  const parameters = own ? parametersOf(own) : [];
  const fields = [
    ...parameters
      .filter((each) => (ts.getModifiers(each) ?? []).length > 0)
      .map(({ name }) => js`this.${name} = ${name};\n`),
    ...members
      .filter(ts.isPropertyDeclaration)
      .filter((field) => field.initializer && !isStatic(field))
      .map((field) => assignment(field, printer)),
  ];
  if (!own?.body) {
    const head = isDerived ? 'constructor(...args$) { super(...args$);' : 'constructor() {';
    return fields.length > 0 && js`${head}\n${fields}}\n`;
  }
  const { statements } = own.body;
  const lines = statements.map((statement) => [statement, '\n']);
  const split = statements.findIndex(isSuperCall) + 1;
  return js`constructor(${joined(parameters)}) {\n${lines.slice(0, split)}${fields}${lines.slice(split)}}\n`;
}

/** `setUp` runs before the static fields get their values. */
function definition(node: TS.ClassLikeDeclaration, name: Part, setUp: Part, printer: Printer): Part {
  const base = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
  const members = membersOf(node);
  const isDecorated = setUp || members.some((member) => decoratorsOf(member).length > 0);
  return printer.within(
    { struct: undefined, ui: false },
    js`class ${name}${base && js` extends ${base}`} {\n${[
      isDecorated && js`static { ${decorateMembers(members, printer)}${setUp} }\n`,
      constructorOf(members, base !== undefined, printer),
      classBody(members, printer),
    ]}}`,
  );
}

/**
 * Declares a class whose name comes to stand for something else, in its own body too. The class has no name in its
 * syntax, which would shadow the variable, and takes one from the object's key.
 */
export function replaceable(name: string, anonymous: Part): Part {
  return js`let ${name}; void { ${name}: ${anonymous} };`;
}

export function classDeclaration(node: TS.ClassDeclaration, printer: Printer): Part {
  if (isTypeOnly(node)) return erased();
  const name = nameOf(node) ?? DEFAULT;
  const decorators = decoratorList(decoratorsOf(node), printer);
  if (decorators.length === 0) return definition(node, name, undefined, printer);
  const setUp = js`${name} = this; ${name} = ets$.decorateClass([${joined(decorators)}], this);`;
  return replaceable(name, definition(node, undefined, setUp, printer));
}

export function classExpression(node: TS.ClassExpression, printer: Printer): Part {
  return definition(node, node.name, undefined, printer);
}

import { DEFAULT } from '../../analyse/links';
import { MEMBER_DECORATORS } from '../../analyse/structs';
import { decoratorsOf, isTypeOnly, nameOf, type Decorator } from '../../syntax';
import { ts, type TS } from '../../typescript';
import { joined, js, quoted, type Part, type Printer } from '../printer';
import { classBody, decorateMembers, isStatic, keyOf, membersOf, replaceable } from './class';
import { erased } from './type';

/** The arguments are read when an instance is made, since they may name what the file declares further down. */
function decoratorRecord(decorators: readonly Decorator[]): Part {
  return js`{ ${joined(decorators.map(({ name, args }) => js`${quoted(name)}: () => [${joined(args)}]`))} }`;
}

function holdsDialog(type: TS.TypeNode | undefined): boolean {
  if (type && ts.isUnionTypeNode(type)) return type.types.some(holdsDialog);
  const name = type && ts.isTypeReferenceNode(type) ? type.typeName : undefined;
  return name !== undefined && ts.isIdentifier(name) && name.text === 'CustomDialogController';
}

function variable(member: TS.PropertyDeclaration, printer: Printer): Part {
  const decorators = decoratorRecord(decoratorsOf(member).filter(({ name }) => MEMBER_DECORATORS.has(name)));
  const initial = member.initializer && js`, initial() { return ${member.initializer}; }`;
  const isDialog = holdsDialog(member.type) ? ', isDialog: true' : '';
  return printer.from(
    member.name,
    js`{ name: ${keyOf(member.name)}, decorators: ${decorators}${isDialog}${initial} },\n`,
  );
}

/** A struct's methods become a class, and its variables a table. Its name stands for the React component. */
export function struct(node: TS.StructDeclaration, printer: Printer): Part {
  if (isTypeOnly(node)) return erased();
  const info = printer.analysis.structs.get(node);
  if (!info) printer.unsupported(node, 'A struct can only be declared at the top of a file.');
  const name = nameOf(node) ?? DEFAULT;
  const members = membersOf(node);
  const variables = members.filter(ts.isPropertyDeclaration).filter((member) => !isStatic(member));
  const description = js`{ name: ${quoted(name)}, at: ${printer.place(node.name ?? node)}, decorators: ${decoratorRecord(
    decoratorsOf(node),
  )}, variables: [\n${variables.map((member) => variable(member, printer))}] }`;
  const setUp = js`static { ${decorateMembers(members, printer)}${name} = ets$.struct(this, ${description}); }`;
  return printer.within(
    { struct: info },
    replaceable(name, js`class extends ets$.CustomComponent {\n${setUp}\n${classBody(members, printer)}}`),
  );
}

import { isTypeOnly } from '../../syntax';
import { ts, type TS } from '../../typescript';
import { js, type Part } from '../printer';
import { keyOf } from './class';
import { erased } from './type';

/** A member is also a constant, for the members after it, unless its name could not be a variable's. */
function member({ name, initializer }: TS.EnumMember): Part {
  const isVariable =
    ts.isIdentifier(name) && name.originalKeywordKind === undefined && !/^(eval|arguments)$/.test(name.text);
  const value = js`last$ = ets$.enumMember(enum$, ${keyOf(name)}, ${initializer ?? 'last$ + 1'});\n`;
  return [isVariable && `const ${name.text} = `, value];
}

export function enumDeclaration(node: TS.EnumDeclaration): Part {
  if (isTypeOnly(node)) return erased();
  const name = node.name.text;
  return js`var ${name}; { const enum$ = (${name} ??= {}); let last$ = -1; {\n${node.members.map(member)}} }`;
}

import { CompileError, type Source } from '../errors';
import { decoratorsOf, findDecorator, nameOf, type Decorator } from '../syntax';
import type { TS } from '../typescript';

const V2 = new Set(['Trace', 'Monitor', 'Computed']);

/**
 * Throws for a member's decorator that its class does not allow. It would refresh the screen here, where a device
 * would not have built the app. `isArkUI` tells ArkUI's decorators from a file's own of the same name.
 */
export function checkClass(
  node: TS.ClassDeclaration,
  isArkUI: (name: string) => boolean,
  file: TS.SourceFile,
  source: Source,
): void {
  const isV2 = findDecorator(node, 'ObservedV2') !== undefined;
  const isMisplaced = ({ name }: Decorator): boolean =>
    (isV2 ? name === 'Track' : V2.has(name)) && isArkUI(name);
  const misplaced = node.members.flatMap(decoratorsOf).find(isMisplaced);
  if (!misplaced) return;
  const name = nameOf(node) ?? 'its class';
  const reason = isV2
    ? `@Track is of V1, but ${name} is an @ObservedV2 class. Write @Trace.`
    : `@${misplaced.name} needs an @ObservedV2 class, but ${name} is not one.`;
  throw new CompileError('wrong-generation', reason, source, misplaced.node.getStart(file));
}

import { CompileError, type ErrorCode, type Source } from '../errors';
import { decoratorsOf, findDecorator, nameOf } from '../syntax';
import { ts, type TS } from '../typescript';

const STORAGE = ['StorageLink', 'StorageProp', 'LocalStorageLink', 'LocalStorageProp'];
const V1 = new Set(['State', 'Prop', 'Link', 'ObjectLink', 'Provide', 'Consume', 'Watch', ...STORAGE]);
const V2 = new Set(['Local', 'Param', 'Once', 'Event', 'Provider', 'Consumer']);
const DERIVED = new Set(['Monitor', 'Computed']);

/** The decorators that say what kind of variable a struct's member is. */
export const MEMBER_DECORATORS: ReadonlySet<string> = new Set([...V1, ...V2, 'BuilderParam', 'Require']);

export interface Struct {
  /** The names of its variables. */
  readonly variables: ReadonlySet<string>;
  /** The names of its state variables of V1. */
  readonly states: ReadonlySet<string>;
  /** The names of its `@Builder` and `@LocalBuilder` methods, and of its `@BuilderParam` variables. */
  readonly builders: ReadonlySet<string>;
  /** The names of its `@Styles` methods. */
  readonly styles: ReadonlySet<string>;
}

function namesOf(members: readonly TS.Node[]): Set<string> {
  return new Set(members.flatMap((member) => nameOf(member) ?? []));
}

/** Throws for the faults that leave a struct without a meaning. DevEco's compiler refuses these too. */
export function analyseStruct(struct: TS.StructDeclaration, file: TS.SourceFile, source: Source): Struct {
  const fail = (code: ErrorCode, reason: string, at: TS.Node): never => {
    throw new CompileError(code, reason, source, at.getStart(file));
  };
  const { members } = struct;
  const name = nameOf(struct) ?? 'The struct';
  const isV2 = findDecorator(struct, 'ComponentV2') !== undefined;
  const names = namesOf(members);
  if (!names.has('build')) fail('no-build', `${name} has no build() method.`, struct.name ?? struct);

  for (const { name: decorator, args, node } of members.flatMap(decoratorsOf)) {
    if ((isV2 ? V1 : V2).has(decorator) || (!isV2 && DERIVED.has(decorator))) {
      const [needed, found] = isV2 ? ['@Component', '@ComponentV2'] : ['@ComponentV2', '@Component'];
      fail('wrong-generation', `@${decorator} needs a ${needed} struct, but ${name} is a ${found}.`, node);
    }
    const [watcher] = args;
    if (decorator === 'Watch' && watcher && ts.isStringLiteralLike(watcher) && !names.has(watcher.text))
      fail('unknown-watcher', `@Watch names ${watcher.text}, but ${name} has no such method.`, watcher);
  }

  const decorated = (...decorators: string[]): Set<string> =>
    namesOf(members.filter((member) => findDecorator(member, ...decorators)));
  return {
    variables: namesOf(members.filter(ts.isPropertyDeclaration)),
    states: decorated(...V1),
    builders: decorated('Builder', 'LocalBuilder', 'BuilderParam'),
    styles: decorated('Styles'),
  };
}

// The statements that compiled code starts by name.
import { COMMON } from '../bridge/table';
import { missingName } from '../missing';
import { StructStatement } from '../structs/statement';
import { definitionOf } from '../structs/definition';
import type { LocalStorage } from '../storage/local-storage';
import { add, placeOf } from './block';
import { Parameters, record, type Describe, type Getters } from './calls';
import { ComponentStatement } from './component';
import { TabContentStatement, TabsStatement } from './tabs';

const SPECIAL = new Map<string, typeof ComponentStatement>([
  ['Tabs', TabsStatement],
  ['TabContent', TabContentStatement],
]);

export function component(at: string, name: string, describe: Describe, children?: () => void): void {
  add(new (SPECIAL.get(name) ?? ComponentStatement)(placeOf(at), at, name, describe, children));
}

function gettersOf(given: unknown): Getters {
  if (given instanceof Parameters) return given.getters;
  return Object.fromEntries(
    Object.entries(given ?? {}).map(([name, value]) => [name, () => value as unknown]),
  );
}

const REUSE = new Set(['reuseId', 'reuse']);

/** A call of a struct, of a builder, or of a component from a module that we lack. */
export function call(
  at: string,
  callee: unknown,
  args: unknown[],
  describe?: Describe,
  closure?: () => void,
): void {
  const [first, storage] = args;
  const definition = definitionOf(callee);
  if (definition) {
    const calls = describe && record(describe);
    const [reuse] = calls?.last('reuse') ?? [];
    const reuseId =
      calls?.last('reuseId')?.[0] ?? (reuse as { reuseId?(): unknown } | undefined)?.reuseId?.();
    const getters = gettersOf(first);
    const use = {
      definition,
      getters: () => getters,
      closure,
      reuseId,
      storage: storage as LocalStorage | undefined,
    };
    const body = (): void => add(new StructStatement(placeOf(at), at, use));
    // A struct has no box. Its attributes go to one around it.
    if (describe && calls?.attributes.some(([name]) => !REUSE.has(name)))
      component(at, COMMON, describe, body);
    else body();
    return;
  }

  const lacking = missingName(callee);
  if (lacking) return component(at, lacking, describe ?? (() => undefined), closure);
  if (typeof callee !== 'function') throw new TypeError(`${at}: This is neither a struct nor a @Builder.`);
  if (first instanceof Parameters) args[0] = args.length === 1 ? first.byReference() : first.byValue();
  Reflect.apply(callee, undefined, args);
}

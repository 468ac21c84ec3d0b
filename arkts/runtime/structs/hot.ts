// Hot reload. Every page is built again from the new structs, and gets its state back.
import { Cell, untracked } from '../state/observer';
import { flush } from '../state/scheduler';
import { definitionOf, definitions, type Definition, type VariableDefinition } from './definition';
import type { Instance } from './instance';
import { kindOf } from './variables';

/** Every component that has stood for a struct, by its file and name. Modules that were not reloaded hold old ones. */
const versions = new Map<string, object[]>();
const live = new Set<Instance>();

/** The instances from before the reload that no new one has taken over from, in the order that they appeared. */
let predecessors: Instance[] = [];

/** Rises with each reload. */
export const generation = new Cell(0);

function idOf({ at, name }: Definition): string {
  return `${at.replace(/\d+$/, '')}${name}`;
}

/** An edit to a variable's first value should show, so that variable starts afresh. */
function isSame(a: VariableDefinition, b: VariableDefinition): boolean {
  const source = ({ initial }: VariableDefinition): string => String(initial).replace(/file\$ \+ \d+/g, '');
  return a.name === b.name && kindOf(a) === kindOf(b) && source(a) === source(b);
}

export const hotState = {
  /** Runs after `aboutToAppear`, which would otherwise add its items to those that it added before. */
  restore(instance: Instance): void {
    if (versions.size === 0) return;
    live.add(instance);
    const index = predecessors.findIndex(({ definition }) => idOf(definition) === idOf(instance.definition));
    const [old] = index < 0 ? [] : predecessors.splice(index, 1);
    for (const variable of instance.definition.variables) {
      const isOwn = /^(State|Provide|Local|Provider)$/.test(kindOf(variable) ?? '');
      if (isOwn && old?.definition.variables.some((other) => isSame(variable, other)))
        instance.self[variable.name] = untracked(() => old.self[variable.name]);
    }
  },

  forget: (instance: Instance): void => void live.delete(instance),
};

/** Called by each module that has structs, when it has run. */
export function replaceStructs(components: readonly object[]): void {
  let isReload = false;
  for (const component of components) {
    const definition = definitionOf(component) as Definition;
    const older = versions.get(idOf(definition)) ?? [];
    for (const each of older) definitions.set(each, definition);
    isReload ||= older.length > 0;
    versions.set(idOf(definition), [...older, component]);
  }
  if (!isReload) return;
  predecessors = [...live];
  generation.set(generation.get() + 1);
  flush();
  predecessors = [];
}

// What each decorator makes of a struct's variable.
import { Copy, Prop, State, stateBehind } from '../state/state';
import { Local } from '../state/traced';
import { AppStorage } from '../storage/app-storage';
import { ENTRIES, type LocalStorage } from '../storage/local-storage';
import type { VariableDefinition } from './definition';
import type { Instance } from './instance';

export interface Variable {
  readonly cell: State | Local;
  /** The cell is another's, and outlives this. */
  readonly isShared?: boolean;
  /** Why it cannot be assigned. */
  readonly refusal?: string;
  /** Takes a later value from the parent. */
  receive?(value: unknown): void;
}

export interface Declaration {
  readonly instance: Instance;
  readonly definition: VariableDefinition;
  /** The decorator's first argument. */
  readonly argument: unknown;
  /** Reads what the parent passes, if it does. */
  readonly passed: (() => unknown) | undefined;
  /** The value that it is declared with. */
  initial(): unknown;
  fail(reason: string): never;
}

/** In V1, `undefined` from the parent leaves the default. */
function firstValue({ passed, initial }: Declaration): unknown {
  const value = passed?.();
  return value === undefined ? initial() : value;
}

function follower(cell: State | Local, refusal?: string): Variable {
  return { cell, refusal, receive: (value) => cell.set(value) };
}

/** JSX has no state variable to share, so there a two-way variable starts from its prop, and follows its changes. */
function fromProp(first: unknown): Variable {
  const cell = new State(first);
  let last = first;
  return { cell, receive: (value) => void (value !== last && cell.set((last = value))) };
}

function stored(kind: 'link' | 'prop', storageOf: (instance: Instance) => LocalStorage): Kind {
  return ({ instance, argument, initial }) => {
    const entry = storageOf(instance)[ENTRIES].ensure(String(argument), initial);
    return kind === 'link' ? { cell: entry, isShared: true } : { cell: new Copy(entry) };
  };
}

/** The key under which a variable is provided or consumed. V1 and V2 do not see each other's. */
function keyOf({ argument, definition }: Declaration, generation = ''): string {
  const alias = (argument as { allowOverride?: unknown } | undefined)?.allowOverride ?? argument;
  return generation + (typeof alias === 'string' && alias !== '' ? alias : definition.name);
}

type Kind = (declaration: Declaration) => Variable;

export const KINDS: Readonly<Record<string, Kind>> = {
  State: ({ initial }) => ({ cell: new State(initial()) }),

  Prop({ passed, initial }) {
    const value = passed?.();
    const cell = new Prop(value, value === undefined ? initial() : undefined);
    return { cell, receive: (next) => cell.receive(next) };
  },

  Link(declaration) {
    const { instance, passed, fail } = declaration;
    if (!passed) return fail('needs a state variable from its parent');
    if (instance.isPage) return fromProp(passed());
    return {
      cell: stateBehind(passed) ?? fail('needs a state variable, but got a plain value'),
      isShared: true,
    };
  },

  ObjectLink: (declaration) =>
    declaration.passed
      ? follower(new State(firstValue(declaration)), 'Change its properties, or assign it in the parent.')
      : declaration.fail('needs an object from its parent'),

  Provide(declaration) {
    const { instance, definition, argument, initial, fail } = declaration;
    const cell = new State(initial());
    const overrides = typeof argument === 'object';
    for (const key of new Set([definition.name, keyOf(declaration)])) {
      if (!overrides && instance.find(key))
        fail(`provides ${key}, which is provided already. Add allowOverride`);
      instance.provide(key, cell);
    }
    return { cell };
  },

  Consume(declaration) {
    const { instance, definition, passed, initial, fail } = declaration;
    const cell = instance.find(keyOf(declaration));
    if (cell) return { cell, isShared: true };
    if (instance.isPage && passed) return fromProp(passed());
    if (definition.initial) return { cell: new State(initial()) };
    return fail(`finds no @Provide named ${keyOf(declaration)} around it`);
  },

  StorageLink: stored('link', () => AppStorage),
  StorageProp: stored('prop', () => AppStorage),
  LocalStorageLink: stored('link', (instance) => instance.storage),
  LocalStorageProp: stored('prop', (instance) => instance.storage),

  Local: ({ passed, initial, fail }) =>
    passed ? fail('cannot be set from outside. Make it a @Param') : { cell: new Local(initial()) },

  Param({ definition, passed, initial }) {
    const cell = new Local((passed ?? initial)());
    return definition.decorators.Once
      ? { cell }
      : follower(cell, 'Add @Once, or ask the parent through an @Event.');
  },

  Provider(declaration) {
    const cell = new Local(declaration.initial());
    declaration.instance.provide(keyOf(declaration, 'V2 '), cell);
    return { cell };
  },

  Consumer(declaration) {
    const cell = declaration.instance.parent?.find(keyOf(declaration, 'V2 '));
    return cell
      ? { cell, isShared: true }
      : { cell: new Local((declaration.passed ?? declaration.initial)()) };
  },
};

/** The decorator that makes a variable state, if it has one. */
export function kindOf({ decorators }: VariableDefinition): string | undefined {
  for (const name in decorators) if (name in KINDS) return name;
  return undefined;
}

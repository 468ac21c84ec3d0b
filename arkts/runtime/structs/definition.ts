import type { Instance } from './instance';

/** The arguments of each decorator, by its name. */
export type Decorators = Readonly<Partial<Record<string, () => unknown[]>>>;

export interface VariableDefinition {
  readonly name: string;
  readonly decorators: Decorators;
  /** Its type is `CustomDialogController`. */
  readonly isDialog?: boolean;
  initial?(this: object): unknown;
}

/** What the compiler tells of a struct. */
export interface Description {
  readonly name: string;
  readonly at: string;
  readonly decorators: Decorators;
  readonly variables: readonly VariableDefinition[];
}

export interface Definition extends Description {
  /** The class with its methods. */
  readonly type: new (instance: Instance) => object;
}

/** By the React component that stands for the struct. Hot reload gives a component a new one. */
export const definitions = new WeakMap<object, Definition>();

export function definitionOf(value: unknown): Definition | undefined {
  return typeof value === 'function' ? definitions.get(value) : undefined;
}

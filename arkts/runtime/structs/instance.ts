import { startMonitors, stopDerivations } from '../state/derived';
import { untracked } from '../state/observer';
import { State } from '../state/state';
import { LocalStorage } from '../storage/local-storage';
import { outsideBlocks } from '../ui/block';
import type { Getters } from '../ui/calls';
import { guarded, warn, type Root } from '../window';
import type { Definition, VariableDefinition } from './definition';
import { Pool } from './pool';
import { kindOf, KINDS, type Variable } from './variables';

/** Structs that are nested deeper than this are taken to recur without end. */
const MAX_DEPTH = 200;

export interface Origin {
  readonly root: Root;
  readonly parent: Instance | undefined;
  /** The place of the call. */
  readonly at: string;
  /** JSX has rendered it. */
  readonly isPage?: boolean | undefined;
  readonly storage?: LocalStorage | undefined;
}

/** The key under which a struct's `this` has its instance. */
export const INSTANCE = Symbol('instance');

let lastId = 0;

/** One use of a struct: `this` and its variables. */
export class Instance {
  readonly id = ++lastId;
  readonly self: Record<string, unknown>;
  readonly variables = new Map<string, Variable>();
  readonly pool = new Pool();
  readonly root: Root;
  readonly parent: Instance | undefined;
  readonly isPage: boolean;
  private readonly depth: number;
  private ownStorage: LocalStorage | undefined;
  private provided: Map<string, Variable['cell']> | undefined;
  private readonly cleanups: (() => void)[] = [];

  constructor(
    readonly definition: Definition,
    private readonly origin: Origin,
  ) {
    this.root = origin.root;
    this.parent = origin.parent;
    this.isPage = origin.isPage ?? false;
    this.ownStorage = origin.storage;
    this.depth = (origin.parent?.depth ?? 0) + 1;
    if (this.depth > MAX_DEPTH) throw new Error(`${this.label} is nested in more than ${MAX_DEPTH} structs.`);
    this.self = new definition.type(this) as Record<string, unknown>;
  }

  get label(): string {
    return `${this.definition.name} (${this.origin.at})`;
  }

  get storage(): LocalStorage {
    return (this.ownStorage ??= this.parent?.storage ?? new LocalStorage());
  }

  /** Gives the variables their first values. The calling statement depends only on what they go on following. */
  initialize(getters: Getters): void {
    const { variables, decorators, type } = this.definition;
    for (const name in getters) {
      if (!name.startsWith('$') && !variables.some((each) => each.name === name))
        warn(`${this.label} has no variable named ${name}, and ignores it.`);
    }
    for (const variable of variables) this.declare(variable, getters[variable.name]);
    untracked(() => {
      // In V1, the parent's values replace the defaults only once all of those have been worked out.
      if (!decorators.ComponentV2)
        for (const variable of variables) this.override(variable, getters[variable.name]);
      for (const variable of variables) this.watch(variable);
      startMonitors(type.prototype as object, this.self);
    });
  }

  /** Takes the parent's values into the variables that follow them. */
  receive(getters: Getters): void {
    for (const [name, variable] of this.variables) {
      const get = getters[name];
      if (get) variable.receive?.(get());
    }
  }

  /** Puts the variables of a V2 struct back to how a new one would start. */
  reset(getters: Getters): void {
    this.dispose();
    for (const definition of this.definition.variables) {
      const { name, decorators } = definition;
      const old = this.variables.get(name);
      if (!old && !decorators.Event) continue;
      this.declare(definition, getters[name]);
      const fresh = this.variables.get(name);
      if (!old || !fresh || old.isShared) continue;
      // Its statements hold the old cell.
      old.cell.set(untracked(() => fresh.cell.get()));
      this.variables.set(name, old);
      for (const [key, cell] of this.provided ?? []) if (cell === fresh.cell) this.provide(key, old.cell);
    }
    startMonitors(this.definition.type.prototype as object, this.self);
  }

  provide(key: string, cell: Variable['cell']): void {
    (this.provided ??= new Map()).set(key, cell);
  }

  /** What it, or the nearest struct around it, provides under a key. */
  find(key: string): Variable['cell'] | undefined {
    return this.provided?.get(key) ?? this.parent?.find(key);
  }

  /** Calls a lifecycle method, if the struct has it. */
  tell(method: string, ...args: unknown[]): void {
    const callback = this.self[method];
    if (typeof callback !== 'function') return;
    guarded(this.root, () => outsideBlocks((): unknown => Reflect.apply(callback, this.self, args)));
  }

  /** The variables keep their values, for work that was under way. */
  dispose(): void {
    this.cleanups.forEach((cleanup) => cleanup());
    for (const { cell, isShared } of this.variables.values())
      if (!isShared && cell instanceof State) cell.dispose();
    stopDerivations(this.self);
  }

  private declare(definition: VariableDefinition, given: (() => unknown) | undefined): void {
    const { name, decorators } = definition;
    const kind = kindOf(definition);
    const initial = (): unknown => untracked(() => definition.initial?.call(this.self));
    const fail = (reason: string): never => {
      throw new Error(`${kind ? `@${kind} ` : ''}${name} of ${this.label} ${reason}.`);
    };
    if (decorators.Require && !given) fail('has @Require, but was given no value');

    const follows = (decorators.Prop ?? decorators.ObjectLink ?? decorators.Param) && !decorators.Once;
    const passed = given && (follows ? given : (): unknown => untracked(given));
    const make = kind && KINDS[kind];
    if (make) {
      const [argument] = decorators[kind]?.() ?? [];
      this.variables.set(name, make({ instance: this, definition, argument, passed, initial, fail }));
    } else if (this.definition.decorators.ComponentV2) {
      const value = (passed ?? initial)();
      this.self[name] = decorators.Event ? (value ?? ((): void => undefined)) : value;
    } else if (definition.initial) {
      this.self[name] = initial();
    }
  }

  private override(definition: VariableDefinition, given: (() => unknown) | undefined): void {
    const { State, Provide } = definition.decorators;
    if (!given || !(State ?? Provide ?? !kindOf(definition))) return;
    const value = given();
    if (value !== undefined) this.self[definition.name] = value;
  }

  /** A link counts as a watcher, which keeps a store from deleting its entry. */
  private watch({ name, decorators }: VariableDefinition): void {
    const variable = this.variables.get(name);
    if (!(variable?.cell instanceof State) || !(decorators.Watch || variable.isShared)) return;
    const [method] = (decorators.Watch?.() ?? []) as [string?];
    this.cleanups.push(variable.cell.watch(() => method && this.tell(method, name)));
  }
}

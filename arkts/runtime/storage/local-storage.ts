import { Copy, State } from '../state/state';
import { register, remember, type Store } from './undo';

/** A handle on one entry of a store. */
export interface StoredProperty<Value> {
  get(): Value;
  set(value: Value): void;
  /** The entry's key. */
  info(): string;
  /** Lets go of the entry, so that it can be deleted. */
  aboutToBeDeleted(): void;
}

function handle<Value>(key: string, state: State, release: () => void): StoredProperty<Value> {
  return {
    get: () => state.peek() as Value,
    set: (value) => state.set(value),
    info: () => key,
    aboutToBeDeleted: release,
  };
}

class Entries extends Map<string, State> implements Store {
  /** The entry of a key, which is made if it is not there. */
  ensure(key: string, initial: () => unknown): State {
    let state = this.get(key);
    if (!state) this.set(key, (state = new State(initial())));
    return state;
  }

  checkpoint(): () => void {
    const saved = [...this].map(([key, state]) => ({ key, state, value: state.peek() }));
    const restore = remember(saved.map(({ value }) => value));
    return () => {
      restore();
      this.clear();
      for (const { key, state, value } of saved) {
        state.set(value);
        this.set(key, state);
      }
    };
  }
}

/** Where a store keeps its variables, for the decorators that link to them. */
export const ENTRIES = Symbol('entries');

/** State that the structs of a page share by key. */
export class LocalStorage {
  /** @internal */
  readonly [ENTRIES] = new Entries();

  constructor(initial: object = {}) {
    for (const [key, value] of Object.entries(initial)) this.setOrCreate(key, value);
    register(this[ENTRIES]);
  }

  /** The store that the ability gave its window. A page that is rendered by itself has none. */
  static getShared(): LocalStorage | undefined {
    return undefined;
  }

  /** @deprecated Use `getShared`. */
  static GetShared(): LocalStorage | undefined {
    return LocalStorage.getShared();
  }

  has(key: string): boolean {
    return this[ENTRIES].has(key);
  }

  get<Value>(key: string): Value | undefined {
    return this[ENTRIES].get(key)?.peek() as Value | undefined;
  }

  /** Changes an entry that exists. Returns whether it does. */
  set(key: string, value: unknown): boolean {
    this[ENTRIES].get(key)?.set(value);
    return this.has(key);
  }

  setOrCreate(key: string, value: unknown): boolean {
    if (!this.set(key, value)) this[ENTRIES].ensure(key, () => value);
    return true;
  }

  /** A two-way handle that does not keep the entry from being deleted. */
  ref<Value>(key: string): StoredProperty<Value> | undefined {
    const state = this[ENTRIES].get(key);
    return state && handle(key, state, () => undefined);
  }

  /** A two-way handle. */
  link<Value>(key: string): StoredProperty<Value> | undefined {
    const state = this[ENTRIES].get(key);
    return (
      state &&
      handle(
        key,
        state,
        state.watch(() => undefined),
      )
    );
  }

  /** A handle on a copy, which each change of the entry overwrites. */
  prop<Value>(key: string): StoredProperty<Value> | undefined {
    const state = this[ENTRIES].get(key);
    const copy = state && new Copy(state);
    return copy && handle(key, copy, () => copy.dispose());
  }

  setAndRef<Value>(key: string, initial: Value): StoredProperty<Value> {
    this[ENTRIES].ensure(key, () => initial);
    return this.ref(key) as StoredProperty<Value>;
  }

  setAndLink<Value>(key: string, initial: Value): StoredProperty<Value> {
    this[ENTRIES].ensure(key, () => initial);
    return this.link(key) as StoredProperty<Value>;
  }

  setAndProp<Value>(key: string, initial: Value): StoredProperty<Value> {
    this[ENTRIES].ensure(key, () => initial);
    return this.prop(key) as StoredProperty<Value>;
  }

  /** Fails while anything is linked to the entry. */
  delete(key: string): boolean {
    return !this[ENTRIES].get(key)?.isWatched && this[ENTRIES].delete(key);
  }

  /** Fails, and deletes nothing, while anything is linked to an entry. */
  clear(): boolean {
    if ([...this[ENTRIES].values()].some((state) => state.isWatched)) return false;
    this[ENTRIES].clear();
    return true;
  }

  keys(): IterableIterator<string> {
    return this[ENTRIES].keys();
  }

  size(): number {
    return this[ENTRIES].size;
  }
}

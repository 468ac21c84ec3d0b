// Takes back what a test has done to the stores. What files put there as they were imported stays.
import { getTarget, isObject, isOpaque } from '../state/built-ins';

export interface Store {
  /** Notes what it holds, and returns how to go back to that. */
  checkpoint(): () => void;
}

/** A page that makes its own store must not keep it alive for good. */
const stores = new Set<WeakRef<Store>>();
const finalizer = new FinalizationRegistry<WeakRef<Store>>((ref) => stores.delete(ref));
let undos: (() => void)[] | undefined;

export function register(store: Store): void {
  const ref = new WeakRef(store);
  stores.add(ref);
  finalizer.register(store, ref);
  undos?.push(store.checkpoint());
}

function rememberOne(target: object): () => void {
  const members = Object.getOwnPropertyDescriptors(target);
  const entries = target instanceof Map || target instanceof Set ? [...target.entries()] : [];
  const time = target instanceof Date ? target.getTime() : 0;
  return () => {
    for (const key of Object.keys(target)) if (!(key in members)) Reflect.deleteProperty(target, key);
    for (const [key, member] of Object.entries(members)) Reflect.defineProperty(target, key, member);
    if (target instanceof Date) target.setTime(time);
    if (target instanceof Map || target instanceof Set) target.clear();
    for (const [key, item] of entries) {
      if (target instanceof Map) target.set(key, item);
      else (target as Set<unknown>).add(item);
    }
  };
}

/** Returns how to put back the content of these values, at any depth and in place, since modules may hold them. */
export function remember(values: Iterable<unknown>): () => void {
  const seen = new Set<object>();
  const add = (value: unknown): unknown => isObject(value) && !isOpaque(value) && seen.add(getTarget(value));
  for (const value of values) add(value);
  for (const target of seen) {
    for (const { value } of Object.values(Object.getOwnPropertyDescriptors(target))) add(value);
    if (target instanceof Map || target instanceof Set) target.forEach(add);
  }
  const restores = [...seen].map(rememberOne);
  return () => restores.forEach((restore) => restore());
}

export function beginTest(): void {
  undos = [...stores].flatMap((ref) => ref.deref()?.checkpoint() ?? []);
}

export function endTest(): void {
  undos?.forEach((undo) => undo());
  undos = undefined;
}

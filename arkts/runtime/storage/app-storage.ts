import { here } from '../missing';
import { warn } from '../window';
import { LocalStorage } from './local-storage';

/** Adds the names from before API 10, which are the same with a capital. */
function withOldNames<Store extends object>(store: Store, names: readonly (keyof Store & string)[]): Store {
  for (const name of names)
    Object.defineProperty(store, name.charAt(0).toUpperCase() + name.slice(1), { value: store[name] });
  return store;
}

/** State that all pages share by key. */
export const AppStorage: LocalStorage = withOldNames(new LocalStorage(), [
  'has',
  'get',
  'set',
  'setOrCreate',
  'link',
  'prop',
  'setAndLink',
  'setAndProp',
  'delete',
  'clear',
  'keys',
  'size',
]);

const persisted = new Set<string>();

function persistProp(key: string, defaultValue: unknown): void {
  warn(`PersistentStorage${here()} keeps ${key} in AppStorage only, and nothing on disk.`);
  persisted.add(key);
  AppStorage.setAndRef(key, defaultValue);
}

export const PersistentStorage = withOldNames(
  {
    persistProp,
    persistProps: (props: readonly { key: string; defaultValue: unknown }[]) =>
      props.forEach(({ key, defaultValue }) => persistProp(key, defaultValue)),
    deleteProp: (key: string) => void persisted.delete(key),
    keys: () => [...persisted].filter((key) => AppStorage.has(key)),
  },
  ['persistProp', 'persistProps', 'deleteProp', 'keys'],
);

import { here } from '../missing';
import { warn } from '../window';
import { register, remember, type Store } from './undo';

type Class<Instance> = abstract new (...args: never[]) => Instance;

class Instances extends Map<string, object> implements Store {
  checkpoint(): () => void {
    return remember([this]);
  }
}

/** Instances that all pages share, by the name of their class or by a key. */
export class StorageV2 {
  readonly #instances = new Instances();
  readonly #name: string;

  constructor(name: string) {
    this.#name = name;
    register(this.#instances);
  }

  /** The stored instance. `create` makes it if there is none. */
  connect<Instance extends object>(
    type: Class<Instance>,
    keyOrCreate?: string | (() => Instance),
    create = typeof keyOrCreate === 'function' ? keyOrCreate : undefined,
  ): Instance {
    const key = typeof keyOrCreate === 'string' ? keyOrCreate : type.name;
    const instance = this.#instances.get(key) ?? create?.();
    if (!instance)
      throw new Error(`${this.#name} has nothing under ${key}, and was given no function to make it.`);
    if (!(instance instanceof type))
      throw new TypeError(`What ${this.#name} has under ${key} is no ${type.name}.`);
    this.#instances.set(key, instance);
    return instance;
  }

  /** Those who hold the instance keep it. */
  remove(keyOrType: string | Class<object>): void {
    const key = typeof keyOrType === 'string' ? keyOrType : keyOrType.name;
    if (!this.#instances.delete(key)) warn(`${this.#name}${here()} has nothing under ${key} to remove.`);
  }

  keys(): string[] {
    return [...this.#instances.keys()];
  }
}

export const AppStorageV2 = new StorageV2('AppStorageV2');

class Persistence extends StorageV2 {
  override connect<Instance extends object>(
    type: Class<Instance>,
    keyOrCreate?: string | (() => Instance),
    create?: () => Instance,
  ): Instance {
    warn(`PersistenceV2${here()} keeps ${type.name} in memory only, and nothing on disk.`);
    return super.connect(type, keyOrCreate, create);
  }

  globalConnect<Instance extends object>(options: {
    type: Class<Instance>;
    key?: string;
    defaultCreator?: () => Instance;
  }): Instance {
    return this.connect(options.type, options.key, options.defaultCreator);
  }

  /** The instance in memory is all that there is, so it is always up to date and cannot fail. */
  save(): void {}
  notifyOnError(): void {}
}

export const PersistenceV2 = new Persistence('PersistenceV2');

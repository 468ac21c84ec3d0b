// The objects of state management V2. A change to one reaches the code that has read that property, at any depth.
import { getTarget, isCollection, isObject, isOpaque, needsTarget, proxyOf, readMember } from './built-ins';
import { Cell, PropertySources, Source } from './observer';

/** A device keeps a traced property under this prefix, which shows in `JSON.stringify` and so in ForEach's keys. */
export const TRACE_PREFIX = '__ob_';

type Target = Record<PropertyKey, unknown>;

/** What has been read of one object, through any proxy. */
class Readers {
  readonly properties = new PropertySources();
  /** For code that has gone through all of it. */
  readonly whole = new Source();

  changed(key?: PropertyKey): void {
    if (key === undefined) this.properties.notifyAll();
    else this.properties.notify(key);
    this.whole.notify();
  }
}

const readers = new WeakMap<object, Readers>();

function readersOf(target: object): Readers {
  let found = readers.get(target);
  if (!found) readers.set(target, (found = new Readers()));
  return found;
}

/** Returns a function that gives each object its one proxy, if it `applies`, and the objects in it theirs. */
function tracer(applies: (value: object) => boolean): <Value>(value: Value) => Value {
  const proxies = new WeakMap<object, object>();
  const handler: ProxyHandler<Target> = {
    get(target, key, proxy) {
      const own = readersOf(target);
      const isMethod =
        isCollection(target) && (needsTarget(target, key) || typeof target[key] === 'function');
      if (isMethod) own.whole.track();
      else if (!own.whole.isTracked) own.properties.track(key);
      const value = readMember(target, key, proxy, () => own.changed());
      if (key === 'get' && target instanceof Map) return (name: unknown): unknown => trace(target.get(name));
      // A proxy may not report another value for a property that is frozen.
      return Object.isFrozen(target) ? value : trace(value);
    },
    set(target, key, value) {
      const [isNew, before] = [!(key in target), target[key]];
      if (!Reflect.set(target, key, value)) return false;
      if (isNew || key === 'length') readersOf(target).changed();
      else if (getTarget(before) !== getTarget(value)) readersOf(target).changed(key);
      return true;
    },
    deleteProperty(target, key) {
      readersOf(target).changed();
      return Reflect.deleteProperty(target, key);
    },
    ownKeys(target) {
      readersOf(target).whole.track();
      return Reflect.ownKeys(target);
    },
  };

  function trace<Value>(value: Value): Value {
    if (!isObject(value) || getTarget(value) !== value || !applies(value)) return value;
    let proxy = proxies.get(value);
    if (!proxy) proxies.set(value, (proxy = proxyOf(value as Target, handler)));
    return proxy as Value;
  }
  return trace;
}

const traceCollections = tracer(isCollection);

/** `UIUtils.makeObserved`: every property of an object is traced, at any depth. */
export const makeObserved = tracer((value) => !isOpaque(value));

/** A variable of a V2 struct. */
export class Local extends Cell {
  override get(): unknown {
    return traceCollections(super.get());
  }

  override set(value: unknown): void {
    if (getTarget(value) !== getTarget(this.value)) super.set(value);
  }
}

export function Trace(_target: object, key: string): PropertyDescriptor {
  const store = TRACE_PREFIX + key;
  return {
    enumerable: true,
    configurable: true,
    get(this: Target) {
      const target = getTarget(this);
      readersOf(target).properties.track(key);
      return traceCollections(target[store]);
    },
    set(this: Target, value: unknown) {
      const target = getTarget(this);
      if (store in target && getTarget(target[store]) === getTarget(value)) return;
      target[store] = value;
      readers.get(target)?.properties.notify(key);
    },
  };
}

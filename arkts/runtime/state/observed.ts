// The objects of state management V1. A change to one reaches the variables that hold it, and nothing else.
import { isObject, isOpaque, proxyOf, readMember } from './built-ins';
import { isTracking, PropertySources, type Source } from './observer';

/** A variable that holds an observed object. */
export interface Owner extends Source {
  /** `whole` is false if only a `@Track` property has changed, whose readers have been told. */
  contentChanged(whole: boolean): void;
}

/** The names of a class's `@Track` properties, on its prototype. */
const TRACKED = Symbol('tracked');

type Target = Record<PropertyKey, unknown> & { [TRACKED]?: ReadonlySet<PropertyKey> };

class Observation implements ProxyHandler<Target> {
  readonly owners = new Set<Owner>();
  private properties: PropertySources | undefined;

  get(target: Target, key: PropertyKey, proxy: unknown): unknown {
    if (target[TRACKED] && isTracking()) this.readTracked(target, key);
    return readMember(target, key, proxy, () => this.changed(true));
  }

  set(target: Target, key: PropertyKey, value: unknown, proxy: unknown): boolean {
    if (Object.hasOwn(target, key) && target[key] === value) return true;
    // A setter's own assignments have to be seen too.
    if (!Reflect.set(target, key, value, Object.hasOwn(target, key) ? target : proxy)) return false;
    const tracked = target[TRACKED];
    if (tracked?.has(key)) this.properties?.notify(key);
    if (Object.hasOwn(target, key) && (!tracked || tracked.has(key))) this.changed(!tracked);
    return true;
  }

  private changed(whole: boolean): void {
    for (const owner of [...this.owners]) owner.contentChanged(whole);
  }

  private readTracked(target: Target, key: PropertyKey): void {
    if (![...this.owners].some((owner) => owner.isTracked)) return;
    if (target[TRACKED]?.has(key)) return (this.properties ??= new PropertySources()).track(key);
    if (typeof key === 'string' && Object.hasOwn(target, key) && typeof target[key] !== 'function')
      throw new Error(
        `The UI reads ${key} of a ${target.constructor.name}, a class with @Track. Give it @Track too.`,
      );
  }
}

const observations = new WeakMap<object, Observation>();

export function isObserved(value: unknown): boolean {
  return isObject(value) && observations.has(value);
}

export function ownersOf(value: unknown): Set<Owner> | undefined {
  return isObject(value) ? observations.get(value)?.owners : undefined;
}

/** As on a device, a plain object gets a new proxy each time, and a change past the proxy goes unseen. */
export function observe<Value>(value: Value): Value {
  if (!isObject(value) || observations.has(value) || isOpaque(value)) return value;
  const observation = new Observation();
  const proxy = proxyOf(value as Target, observation);
  observations.set(proxy, observation);
  return proxy as Value;
}

/** A class whose instances go through `made`, once its constructor has run. */
export function intercepted<Class extends new () => object>(
  type: Class,
  made: (instance: object) => object,
): Class {
  const proxy = new Proxy(type, {
    construct: (target, args, subclass) => made(Reflect.construct(target, args, subclass) as object),
  });
  (type.prototype as object).constructor = proxy;
  return proxy;
}

export function Observed(type: new () => object): new () => object {
  return intercepted(type, observe);
}

export function Track(prototype: Target, key: PropertyKey): void {
  prototype[TRACKED] = new Set([...(prototype[TRACKED] ?? []), key]);
}

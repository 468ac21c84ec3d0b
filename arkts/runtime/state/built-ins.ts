// Arrays, maps, sets and dates, which change through their methods.

const targets = new WeakMap<object, object>();

const ARRAY_MUTATORS = new Set<PropertyKey>(
  'copyWithin fill pop push reverse shift sort splice unshift'.split(' '),
);

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function proxyOf<Target extends object>(target: Target, handler: ProxyHandler<Target>): Target {
  const proxy = new Proxy(target, handler);
  targets.set(proxy, target);
  return proxy;
}

/** The object behind one of our proxies, or else the value itself. */
export function getTarget<Value>(value: Value): Value {
  const target = isObject(value) ? targets.get(value) : undefined;
  return target ? getTarget(target as Value) : value;
}

export function isCollection(value: unknown): value is object {
  return Array.isArray(value) || value instanceof Map || value instanceof Set || value instanceof Date;
}

/** Whether a member works only on the object itself, and not through a proxy. */
export function needsTarget(target: object, key: PropertyKey): boolean {
  if (key === 'constructor') return false;
  if (target instanceof Map) return key in Map.prototype;
  if (target instanceof Set) return key in Set.prototype;
  return target instanceof Date && key in Date.prototype;
}

function mutates(target: object, key: PropertyKey, [first, second]: readonly unknown[]): boolean {
  if (Array.isArray(target)) return true;
  if (target instanceof Date) return String(key).startsWith('set');
  const collection = target as Map<unknown, unknown>;
  if (key === 'clear') return collection.size > 0;
  if (key === 'delete') return collection.has(first);
  if (key === 'add') return !collection.has(first);
  return key === 'set' && (!collection.has(first) || collection.get(first) !== second);
}

/** Reads a member for a proxy. A method that changes a collection calls `changed`, once. */
export function readMember(target: object, key: PropertyKey, proxy: unknown, changed: () => void): unknown {
  const isDirect = Array.isArray(target) ? ARRAY_MUTATORS.has(key) : needsTarget(target, key);
  const value: unknown = Reflect.get(target, key, isDirect ? target : proxy);
  if (!isDirect || typeof value !== 'function') return value;
  return (...args: unknown[]): unknown => {
    const isChange = mutates(target, key, args);
    const result: unknown = Reflect.apply(value, target, args);
    if (isChange) changed();
    return result === target ? proxy : result;
  };
}

/** Whether an object keeps its content where neither a proxy nor a copy can reach it. */
export function isOpaque(value: object): boolean {
  return (
    ArrayBuffer.isView(value) ||
    [ArrayBuffer, Promise, RegExp, WeakMap, WeakSet].some((type) => value instanceof type) ||
    '$$typeof' in value
  );
}

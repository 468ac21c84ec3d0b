import { getTarget, isObject, isOpaque } from './built-ins';
import { isObserved, observe } from './observed';

function emptyLike(target: object): object {
  if (Array.isArray(target)) return [];
  if (target instanceof Date) return new Date(target);
  if (target instanceof Map) return new Map();
  return target instanceof Set ? new Set() : {};
}

/** The copy that a `@Prop` holds. Objects keep their classes, and those that were observed are observed. */
export function deepCopy<Value>(value: Value, copies?: Map<object, object>): Value {
  if (!isObject(value) || isOpaque(value)) return value;
  copies ??= new Map();
  const target = getTarget<object>(value);
  const known = copies.get(target);
  if (known) return known as Value;

  const copy = Object.setPrototypeOf(
    emptyLike(target),
    Object.getPrototypeOf(target) as object | null,
  ) as object;
  const result = isObserved(value) ? observe(copy) : copy;
  copies.set(target, result);
  if (target instanceof Map)
    for (const [key, item] of target) Map.prototype.set.call(copy, key, deepCopy(item, copies));
  if (target instanceof Set) for (const item of target) Set.prototype.add.call(copy, deepCopy(item, copies));
  for (const [key, item] of Object.entries(target)) {
    const member = {
      value: deepCopy<unknown>(item, copies),
      writable: true,
      enumerable: true,
      configurable: true,
    };
    Object.defineProperty(copy, key, member);
  }
  return result as Value;
}

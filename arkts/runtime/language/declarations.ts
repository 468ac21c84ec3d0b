// What TypeScript's enums, namespaces and decorators need at run time.

import { missingName } from '../missing';
import { warn } from '../window';

type MemberDecorator = (target: object, key: PropertyKey, descriptor?: PropertyDescriptor) => unknown;

export function enumMember(members: Record<string, unknown>, name: string, value: unknown): unknown {
  if (typeof value === 'number') members[value] = name;
  return (members[name] = value);
}

export function expose(
  namespace: object,
  name: string,
  get: () => unknown,
  set: (value: unknown) => void,
): void {
  Object.defineProperty(namespace, name, { get, set, enumerable: true, configurable: true });
}

/** `@name` or `@name(...args)`. One that we lack must not keep its file from being imported. */
export function decorator(
  at: string,
  value: (...args: unknown[]) => unknown,
  args?: readonly unknown[],
): unknown {
  const lacking = missingName(value);
  if (lacking === undefined) return args ? value(...args) : value;
  warn(`The decorator ${lacking} (${at}) is not supported, and does nothing.`);
  return () => undefined;
}

export function decorate(decorators: readonly MemberDecorator[], target: object, key: PropertyKey): void {
  let descriptor = Object.getOwnPropertyDescriptor(target, key);
  for (const decorator of [...decorators].reverse())
    descriptor = (decorator(target, key, descriptor) as PropertyDescriptor | undefined) ?? descriptor;
  if (descriptor) Object.defineProperty(target, key, descriptor);
}

export function decorateClass(
  decorators: readonly ((target: object) => object | undefined)[],
  target: object,
): object {
  return decorators.reduceRight((current, decorator) => decorator(current) ?? current, target);
}

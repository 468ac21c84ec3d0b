// Stand-ins for the modules and globals that we lack. They can be imported, read and extended, but do nothing.
import { warn } from './window';

/** The error of OpenHarmony's system modules. */
export class BusinessError extends Error {
  override readonly name = 'BusinessError';

  constructor(
    readonly code: number,
    message: string,
  ) {
    super(message);
  }
}

const CAPABILITY_NOT_SUPPORTED = 801;

/** What `await`, `JSON.stringify`, React and test runners ask of any value. */
const PROBES = new Set(['then', 'toJSON', '$$typeof', 'asymmetricMatch', 'nodeType', '_isMockFunction']);

interface Gap {
  readonly name: string;
  readonly advice: string;
  /** Calls give it back in place of throwing. */
  readonly inert: boolean;
  /** The place that last reached for it. */
  place: string;
  /** It is an object that was made at `place`, and is used where the compiler cannot see. */
  readonly made?: boolean;
  /** Making it has warned already. */
  readonly warned?: boolean;
}

const gaps = new WeakMap<object, Gap>();
let place = '';

/** Compiled code tells where it is, just before it calls something of ArkUI's or of a package's. */
export function at<Value>(where: string, value: Value): Value {
  place = where;
  return value;
}

/** The place that `at` was last told, to end a sentence with. */
export function here(): string {
  return place && ` (${place})`;
}

/** The name of a stand-in, or nothing for any other value. */
export function missingName(value: unknown): string | undefined {
  return typeof value === 'function' ? gaps.get(value)?.name : undefined;
}

/** What an attribute gets in place of a stand-in. A description is left for the attribute to warn of, by its name. */
export function asAttribute(value: unknown, at: string): unknown {
  const gap = typeof value === 'function' ? gaps.get(value) : undefined;
  if (!gap) return value;
  if (gap.inert) return gap.name;
  if (!gap.warned) warn(`${gap.name} (${at}) has no value. ${gap.advice}`);
  return undefined;
}

export function unsupported(name: string, advice = 'react-arkui does not have it.', where = here()): Error {
  return new BusinessError(CAPABILITY_NOT_SUPPORTED, `Capability not supported: ${name}${where}. ${advice}`);
}

function standIn(gap: Gap): object {
  const members = new Map<string, object>();
  const where = (): string => (gap.made ? gap.place : gap.place || here());
  // eslint-disable-next-line @typescript-eslint/no-extraneous-class -- only a constructor can be called and extended
  const target = class {};
  const proxy: object = new Proxy(target, {
    get(_, key) {
      if (key === Symbol.toPrimitive || key === 'toString') return () => gap.name;
      if (key === Symbol.hasInstance)
        return (value: unknown) => missingName(value) === gap.name || value instanceof target;
      if (typeof key === 'symbol' || key === 'prototype' || Object.keys(target).includes(key))
        return Reflect.get(target, key) as unknown;
      if (PROBES.has(key)) return undefined;
      let member = members.get(key);
      if (!member) members.set(key, (member = standIn({ ...gap, name: `${gap.name}.${key}` })));
      const inner = gaps.get(member);
      // The arguments, which come between this and the call, may tell of other places.
      if (inner && !gap.made) inner.place = here();
      return member;
    },
    apply() {
      if (gap.inert) return proxy;
      throw unsupported(gap.name, gap.advice, where());
    },
    construct(_, _args, subclass) {
      if (subclass !== proxy) return Reflect.construct(target, [], subclass) as object;
      if (gap.inert) return proxy;
      warn(`${gap.name}${where()} is not supported. It can be made, but its methods throw.`);
      return standIn({ ...gap, place: where(), made: true, warned: true });
    },
  });
  gaps.set(proxy, gap);
  return proxy;
}

/** A module, function or class whose calls throw BusinessError 801. */
export function missing(name: string, advice = 'react-arkui does not have it.'): object {
  return standIn({ name, advice, inert: false, place: '' });
}

/** What a getter such as `getContext` gives. Pages keep these in fields, and should not fail until they use them. */
export function missingObject(name: string): object {
  return standIn({ name, advice: 'react-arkui does not have it.', inert: false, place: here(), made: true });
}

/** A description such as a shape, which only an attribute can use. That attribute then warns. */
export function inert(name: string): object {
  return standIn({ name, advice: '', inert: true, place: '' });
}

/** An object of which we have a part. `fill` makes its other members. */
export function withGaps<Known extends object>(known: Known, fill: (key: string) => unknown): Known {
  const filled = new Map<string, unknown>();
  return new Proxy(known, {
    get(_, key) {
      if (key in known || typeof key === 'symbol' || PROBES.has(key)) return Reflect.get(known, key);
      if (!filled.has(key)) filled.set(key, fill(key));
      return filled.get(key);
    },
  });
}

import { unsupported } from '../missing';
import { getTarget } from '../state/built-ins';

type Handle = Partial<Record<string, (...args: unknown[]) => unknown>>;

interface Ref {
  current: Handle | null;
  /** For the component's `ref`. Another component may have taken the controller by the time that this one goes. */
  attach(handle: Handle): () => void;
}

const refs = new WeakMap<object, Ref>();

/** What an app makes, and passes to a component in order to steer it. In JSX that is the component's `ref`. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- the subclasses get their methods from the table
export class Controller {}

export function refOf(controller: Controller): Ref {
  const target = getTarget(controller);
  const known = refs.get(target);
  if (known) return known;
  const ref: Ref = {
    current: null,
    attach(handle) {
      ref.current = handle;
      return () => {
        if (ref.current === handle) ref.current = null;
      };
    },
  };
  refs.set(target, ref);
  return ref;
}

/** A controller's class. As on a device, its methods do nothing and give `undefined` while it has no component. */
export function controller(
  name: string,
  methods: readonly string[],
  convert: (method: string, args: unknown[]) => unknown[],
): new () => Controller {
  const type = class extends Controller {};
  Object.defineProperty(type, 'name', { value: name });
  for (const method of methods) {
    const value = function (this: Controller, ...args: unknown[]): unknown {
      const handle = refOf(this).current;
      if (handle && !handle[method]) throw unsupported(`${name}.${method}`, undefined, '');
      return handle?.[method]?.(...convert(method, args));
    };
    Object.defineProperty(type.prototype, method, { value, writable: true, configurable: true });
  }
  return type;
}

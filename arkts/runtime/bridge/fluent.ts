// Values that ArkTS builds with `new` and a chain of calls, and that JSX writes as plain data.
import { here, withGaps } from '../missing';
import { warn } from '../window';

type Fields = Record<string, unknown>;

const built = new WeakMap<object, Fields>();

/** The data behind such a value, or nothing for any other. */
export function fieldsOf(value: object): Fields | undefined {
  return built.get(value);
}

/** A class whose `setters` each set the field of their name. Any other method warns. */
function fluent(
  name: string,
  initial: (...args: unknown[]) => Fields,
  setters: readonly string[] = [],
): unknown {
  function create(...args: unknown[]): object {
    const [fields, where] = [initial(...args), here()];
    const value: object = withGaps({}, (method) => (argument: unknown) => {
      if (setters.includes(method)) fields[method] = argument;
      else warn(`${name}${where} has no ${method}(), and ignores it.`);
      return value;
    });
    built.set(value, fields);
    return value;
  }
  return Object.assign(create, { of: create });
}

/** A shape for `clip`. */
function shape(name: string, ...setters: string[]): unknown {
  return fluent(name, (options) => ({ shape: name, ...(options as Fields) }), [
    'width',
    'height',
    ...setters,
  ]);
}

export const Circle = shape('Circle');
export const Rect = shape('Rect', 'radius');

export const SubTabBarStyle = fluent('SubTabBarStyle', (text) => ({ text }));

export const BottomTabBarStyle = fluent('BottomTabBarStyle', (_icon, text) => {
  warn(`BottomTabBarStyle${here()} is shown without its icon.`);
  return { text };
});

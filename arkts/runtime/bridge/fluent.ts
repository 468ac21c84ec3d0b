// Values that ArkTS builds with `new` and a chain of calls, and that JSX writes as plain data.
import * as Ark from './jsx';
import { here, withGaps } from '../missing';
import { warn } from '../window';

type Fields = Record<string, unknown>;

const built = new WeakMap<object, Fields>();

/** The data behind such a value, or nothing for any other. */
export function fieldsOf(value: object): Fields | undefined {
  return built.get(value);
}

/** A class whose `setters` each set the field of their name, and which has the methods of its fields. Any other warns. */
export function fluent(
  name: string,
  initial: (...args: unknown[]) => Fields,
  setters: readonly string[] = [],
): unknown {
  function create(...args: unknown[]): object {
    const [fields, where] = [initial(...args), here()];
    const value: object = withGaps({}, (method) => (argument: unknown) => {
      const own = fields[method];
      if (setters.includes(method)) fields[method] = argument;
      else if (typeof own === 'function') Reflect.apply(own, fields, [argument]);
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

/** One of JSX's styles, for which a method that it lacks is a warning and no error. */
function style(name: 'BottomTabBarStyle' | 'SubTabBarStyle'): unknown {
  return fluent(name, (...args) => Reflect.construct(Ark[name], args) as Fields);
}

export const SubTabBarStyle = style('SubTabBarStyle');
export const BottomTabBarStyle = style('BottomTabBarStyle');

import { here } from '../missing';
import { warn } from '../window';

/** A class such as SubTabBarStyle, of which a Tabs shows the text. `position` is that of the text among its arguments. */
export function tabBarStyle(name: string, position: number): unknown {
  function create(...args: unknown[]): object {
    const where = here();
    if (position > 0) warn(`${name}${where} is shown without its icon.`);
    const style: object = new Proxy(
      { text: args[position] },
      {
        get: (target, key) =>
          key in target || typeof key === 'symbol' || key === 'builder'
            ? (Reflect.get(target, key) as unknown)
            : () => (warn(`${name}${where} has no ${key}(), and ignores it.`), style),
      },
    );
    return style;
  }
  return Object.assign(create, { of: create });
}

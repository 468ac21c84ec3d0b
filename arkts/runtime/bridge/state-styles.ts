// `stateStyles` and `attributeModifier`: attributes that depend on whether a component is pressed, focused and so on.
import type { Describe } from '../ui/calls';

const STATES = ['normal', 'selected', 'focused', 'clicked', 'pressed', 'disabled'] as const;

export type Styles = Partial<Record<(typeof STATES)[number], Describe>>;

/** A modifier has a method for each state, such as `applyPressedAttribute`. */
export function stylesOf(attribute: 'stateStyles' | 'attributeModifier', value: unknown): Styles {
  const given = (value ?? {}) as Record<string, unknown>;
  if (attribute === 'stateStyles') return given;
  const styles: Styles = {};
  for (const state of STATES) {
    const method = given[`apply${state.charAt(0).toUpperCase()}${state.slice(1)}Attribute`];
    if (typeof method !== 'function') continue;
    styles[state] = (recorder) => {
      const set = (name: string, args: unknown[]): object => (recorder.set(name, ...args), attributes);
      const attributes: object = new Proxy(
        {},
        {
          get:
            (_, name) =>
            (...args: unknown[]) =>
              set(String(name), args),
        },
      );
      Reflect.apply(method, given, [attributes]);
    };
  }
  return styles;
}

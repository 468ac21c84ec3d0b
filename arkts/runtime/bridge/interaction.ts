// `stateStyles` and `attributeModifier`: attributes that depend on whether a component is pressed, focused and so on.
import { Cell } from '../state/observer';
import type { Describe } from '../ui/calls';
import type { Props } from './props';

/** From the weakest to the strongest. */
const STATES = ['selected', 'focused', 'clicked', 'pressed', 'disabled'] as const;

type StateName = (typeof STATES)[number];

export type Styles = Partial<Record<StateName | 'normal', Describe>>;

/** A modifier has a method for each state, such as `applyPressedAttribute`. */
export function stylesOf(attribute: 'stateStyles' | 'attributeModifier', value: unknown): Styles {
  const given = (value ?? {}) as Record<string, unknown>;
  if (attribute === 'stateStyles') return given;
  const styles: Styles = {};
  for (const state of ['normal', ...STATES] as const) {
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

/** What the user is doing to one component. */
export class Interaction {
  /** The events that tell of the states that some style has asked about. */
  readonly listeners = new Map<string, (event: unknown) => void>();
  private readonly pressed = new Cell(false);
  private readonly focused = new Cell(false);

  /** The styles of the states that hold now, other than the normal one. */
  active(styles: Styles, props: Props): Describe[] {
    return STATES.flatMap((state) => (styles[state] && this.holds(state, props) ? styles[state] : []));
  }

  private holds(state: StateName, props: Props): boolean {
    const { listeners, pressed, focused } = this;
    if (state === 'disabled') return props.enabled === false;
    if (state === 'selected') return props.selected === true;
    if (state === 'focused') {
      listeners.set('onFocus', () => focused.set(true)).set('onBlur', () => focused.set(false));
      return focused.get();
    }
    listeners.set('onTouch', (event) => pressed.set(/^(Down|Move)$/.test((event as { type: string }).type)));
    return pressed.get();
  }
}

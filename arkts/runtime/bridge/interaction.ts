// `stateStyles` and `attributeModifier`: attributes that depend on whether a component is pressed, focused and so on.
import { Cell } from '../state/observer';
import { record, type Call, type Calls, type Describe } from '../ui/calls';

/** From the weakest to the strongest. */
const STATES = ['normal', 'selected', 'focused', 'clicked', 'pressed', 'disabled'] as const;

type StateName = (typeof STATES)[number];

function stylesOf(modifier: Record<string, unknown>): Partial<Record<StateName, Describe>> {
  const styles: Partial<Record<StateName, Describe>> = {};
  for (const state of STATES) {
    const method = modifier[`apply${state.charAt(0).toUpperCase()}${state.slice(1)}Attribute`];
    if (typeof method !== 'function') continue;
    styles[state] = (calls) => {
      const set = (name: string, args: unknown[]): object => (calls.set(name, ...args), attributes);
      const attributes: object = new Proxy(
        {},
        {
          get:
            (_, name) =>
            (...args: unknown[]) =>
              set(String(name), args),
        },
      );
      Reflect.apply(method, modifier, [attributes]);
    };
  }
  return styles;
}

/** What the user is doing to one component. */
export class Interaction {
  readonly pressed = new Cell(false);
  readonly focused = new Cell(false);
  /** The states that some style has asked about, and whose events have to be heard. */
  readonly asked = new Set<'pressed' | 'focused'>();

  /** The calls that a `stateStyles` or an `attributeModifier` stands for now. `calls` are all those of its statement. */
  expand([name, [value]]: Call, calls: Calls): Call[] {
    const given = (value ?? {}) as Record<string, unknown>;
    const styles = name === 'stateStyles' ? (given as Partial<Record<StateName, Describe>>) : stylesOf(given);
    return STATES.flatMap((state) => {
      const style = styles[state];
      return style && this.holds(state, calls) ? record(style).attributes : [];
    });
  }

  private holds(state: StateName, calls: Calls): boolean {
    if (state === 'normal') return true;
    if (state === 'disabled') return calls.last('enabled')?.[0] === false;
    if (state === 'selected') return calls.last('selected')?.[0] === true;
    const cell = state === 'focused' ? state : 'pressed';
    this.asked.add(cell);
    return this[cell].get();
  }
}

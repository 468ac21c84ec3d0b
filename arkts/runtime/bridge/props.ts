import { isRecord } from '../../../src/values/parser';
import type { Place } from '../ui/block';
import { Binding, type Call, type Calls } from '../ui/calls';
import { guarded } from '../window';
import { Controller, refOf } from './controllers';
import { apply } from './converters';
import type { Interaction } from './interaction';
import { TABLE, UNIVERSAL, type Entry, type Signature } from './table';
import { plain } from './values';

export type Props = Record<string, unknown>;

/** The statement that props are made for. */
export interface Site {
  readonly name: string;
  readonly at: string;
  readonly order: number;
  readonly place: Place;
  readonly interaction: Interaction;
}

const NO_ENTRY: Entry = {};
const OPTIONS = ['...'];

/** Adds a handler, which runs ahead of the app's own. */
export function listen(props: Props, name: string, listener: (...args: unknown[]) => unknown): void {
  const own = props[name];
  props[name] = (...args: unknown[]): unknown => {
    listener(...args);
    return typeof own === 'function' ? Reflect.apply(own, undefined, args) : undefined;
  };
}

function assign(props: Props, signature: Signature, args: readonly unknown[], at: string): void {
  const values = args.map((value) => plain(value, at));
  if (typeof signature === 'function') return void Object.assign(props, signature(...values));
  signature.forEach((name, index) => {
    const value = values[index];
    if (name !== '...') props[name] = value;
    else if (isRecord(value)) Object.assign(props, value);
  });
}

function followInteraction(props: Props, { asked, pressed, focused }: Interaction): void {
  if (asked.has('pressed'))
    listen(props, 'onTouch', (event) => pressed.set(/^(Down|Move)$/.test((event as { type: string }).type)));
  if (asked.has('focused')) {
    listen(props, 'onFocus', () => focused.set(true));
    listen(props, 'onBlur', () => focused.set(false));
  }
}

/** The props of a statement. Of two calls that set one prop, the last wins. */
export function propsOf(calls: Calls, site: Site): Props {
  const { name, at, place } = site;
  const entry = TABLE[name] ?? NO_ENTRY;
  const given: Props = {};
  let hasStates = false;

  function set(call: Call): void {
    const [attribute, args] = call;
    if (attribute === 'stateStyles' || attribute === 'attributeModifier') {
      hasStates = true;
      return site.interaction.expand(call, calls).forEach(set);
    }
    const signature = entry.attributes?.[attribute] ?? UNIVERSAL.attributes?.[attribute];
    if (signature) assign(given, signature, args, at);
    // An attribute such as `.expandSafeArea()` says something without an argument.
    else given[attribute] = args.length > 0 ? plain(args[0], at) : true;
  }
  assign(given, entry.args ?? OPTIONS, calls.args, at);
  calls.attributes.forEach(set);

  const props: Props = { ...entry.defaults };
  const bindings: (readonly [string, Binding])[] = [];
  for (const prop in given) {
    let value = given[prop];
    if (value instanceof Binding) {
      bindings.push([entry.bindings?.[prop] ?? 'onChange', value]);
      value = plain(value.value, at);
    }
    if (value === undefined) continue;
    if (value instanceof Controller) {
      // A ScrollBar follows a controller that is another component's.
      if (name === 'ScrollBar') props[prop] = refOf(value);
      else props.ref = refOf(value).attach;
      continue;
    }
    if (typeof value === 'function' && prop.startsWith('on')) {
      const callback = value;
      value = (...args: unknown[]): unknown =>
        guarded(place.root, (): unknown => Reflect.apply(callback, undefined, args));
    }
    props[prop] = apply(
      entry.values && prop in entry.values ? entry.values[prop] : UNIVERSAL.values?.[prop],
      value,
      site,
    );
  }
  for (const [event, binding] of bindings) listen(props, event, binding.set);
  if (hasStates) followInteraction(props, site.interaction);
  return props;
}

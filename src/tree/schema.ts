import type { Parser } from '../values/parser';

/** The earliest step of the frame that a change to a prop has to run again. */
export type Effect = 'layout' | 'place' | 'paint';

/** How one prop is read. A missing or invalid value gives `fallback`. */
export interface Prop<Value> {
  readonly parse: Parser<Value>;
  readonly fallback: Value;
  readonly effect: Effect;
}

export type Schema<Values> = { readonly [Name in keyof Values]: Prop<Values[Name]> };

export type ValuesOf<Of> = {
  readonly [Name in keyof Of]: Of[Name] extends Prop<infer Value> ? Value : never;
};

interface PropMaker {
  <Value>(parse: Parser<Value>): Prop<Value | undefined>;
  <Value>(parse: Parser<Value>, fallback: NoInfer<Value>): Prop<Value>;
}

function maker(effect: Effect): PropMaker {
  return <Value>(parse: Parser<Value>, fallback?: Value) => ({ parse, fallback, effect });
}

/** A prop that can change a size. */
export const layoutProp = maker('layout');

/** A prop that moves its own node and no other. */
export const placeProp = maker('place');

/** A prop that leaves the geometry alone. */
export const paintProp = maker('paint');

export function fallbacksOf<Values>(schema: Schema<Values>): Values {
  const entries = Object.entries<Prop<unknown>>(schema).map(([name, prop]) => [name, prop.fallback]);
  // The copy has a fixed shape, where V8 keeps a record that was built entry by entry as a slow dictionary.
  return { ...Object.fromEntries(entries) } as Values;
}

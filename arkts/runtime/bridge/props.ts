import { isRecord } from '../../../src/values/parser';
import type { Place } from '../ui/block';
import { Binding, type Describe, type Recorder } from '../ui/calls';
import { guarded } from '../window';
import { Controller, refOf } from './controllers';
import { apply, type Rule } from './converters';
import { withAnimation } from './motion';
import { stylesOf, type Styles } from './state-styles';
import { TABLE, UNIVERSAL, type Entry, type Signature } from './table';
import { plain } from './values';

export type Props = Record<string, unknown>;

/** The statement that props are made for. */
export interface Site {
  readonly name: string;
  readonly at: string;
  readonly order: number;
  readonly place: Place;
}

/** A component's entry in the table, together with what every component has. */
interface Mapping extends Omit<Entry, 'attributes' | 'values'> {
  readonly attributes: ReadonlyMap<string, Signature | undefined>;
  readonly values: ReadonlyMap<string, Rule | undefined>;
}

const mappings = new Map<string, Mapping>();

function mappingOf(name: string): Mapping {
  let mapping = mappings.get(name);
  if (!mapping) {
    const { args = ['...'], attributes, values, bindings, defaults, finish } = TABLE[name] ?? {};
    mapping = {
      args,
      bindings,
      defaults,
      finish,
      attributes: new Map(Object.entries({ ...UNIVERSAL.attributes, ...attributes })),
      values: new Map(Object.entries({ ...UNIVERSAL.values, ...values })),
    };
    mappings.set(name, mapping);
  }
  return mapping;
}

/** Adds a handler, which runs ahead of the app's own. */
export function listen(props: Props, name: string, listener: (...args: unknown[]) => unknown): void {
  const own = props[name];
  props[name] = (...args: unknown[]): unknown => {
    listener(...args);
    return typeof own === 'function' ? Reflect.apply(own, undefined, args) : undefined;
  };
}

/** Turns calls into props as they come, so that of two calls that set one prop the last wins. */
class PropsRecorder implements Recorder {
  private readonly props: Props;
  private readonly mapping: Mapping;
  private bindings: Map<string, Binding> | undefined;

  /** Without `props` to add to, it starts from the component's defaults. */
  constructor(
    private readonly site: Site,
    props?: Props,
  ) {
    this.mapping = mappingOf(site.name);
    this.props = props ?? Object.assign({ sourceLocation: site.at }, this.mapping.defaults);
  }

  create(...args: unknown[]): void {
    if (args.length > 0) this.spread(this.mapping.args ?? [], args);
  }

  set(name: string, ...args: unknown[]): void {
    const signature = this.mapping.attributes.get(name);
    if (signature) this.spread(signature, args);
    else if (name === 'stateStyles' || name === 'attributeModifier') this.addStyles(stylesOf(name, args[0]));
    else if (name === 'animation')
      this.props.animation = withAnimation(this.props, plain(args[0], this.site.at));
    // An attribute such as `.expandSafeArea()` says something without an argument.
    else this.put(name, args.length > 0 ? plain(args[0], this.site.at) : true);
  }

  finish(): Props {
    const { props, bindings } = this;
    this.mapping.finish?.(props);
    if (bindings) for (const [event, { set }] of bindings) listen(props, event, set);
    return props;
  }

  /** The normal style counts where it stands. The others become JSX's `stateStyles`. */
  private addStyles({ normal, ...others }: Styles): void {
    normal?.(this);
    for (const [state, describe] of Object.entries<Describe | undefined>(others)) {
      const styles = (this.props.stateStyles ??= {}) as Record<string, Props>;
      describe?.(new PropsRecorder(this.site, (styles[state] ??= {})));
    }
  }

  private spread(signature: Signature, args: readonly unknown[]): void {
    const { at } = this.site;
    if (typeof signature === 'function')
      return this.putAll(signature(...args.map((value) => plain(value, at))));
    for (let index = 0; index < signature.length; index++) {
      const name = signature[index] ?? '';
      const value = plain(args[index], at);
      if (name !== '...') this.put(name, value);
      else if (isRecord(value)) this.putAll(value);
    }
  }

  private putAll(props: Readonly<Props>): void {
    for (const name in props) this.put(name, props[name]);
  }

  private put(name: string, value: unknown): void {
    const { props, mapping, site } = this;
    if (value === undefined) {
      if (name in props) props[name] = mapping.defaults?.[name];
    } else if (typeof value === 'string' || typeof value === 'number') {
      props[name] = apply(mapping.values.get(name), value, site);
    } else if (value instanceof Binding) {
      // Elsewhere `!!` is only TypeScript's `!`, twice.
      const event = mapping.bindings?.[name];
      if (event) (this.bindings ??= new Map()).set(event, value);
      this.put(name, plain(value.value, site.at));
    } else if (value instanceof Controller) {
      // A ScrollBar follows a controller that is another component's.
      if (site.name === 'ScrollBar') props[name] = refOf(value);
      else props.ref = refOf(value).attach;
    } else {
      const isHandler = typeof value === 'function' && name.startsWith('on');
      props[name] = apply(mapping.values.get(name), isHandler ? handlerIn(site.place, value) : value, site);
    }
  }
}

function handlerIn({ root }: Place, callback: unknown): (...args: unknown[]) => unknown {
  return (...args) => guarded(root, () => (callback as (...args: unknown[]) => unknown)(...args));
}

export function propsOf(describe: Describe, site: Site): Props {
  const recorder = new PropsRecorder(site);
  describe(recorder);
  return recorder.finish();
}

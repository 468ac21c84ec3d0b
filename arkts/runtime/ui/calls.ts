type Call = readonly [name: string, args: readonly unknown[]];

/** What compiled code tells of one statement: the arguments of its component, and then each attribute. */
export interface Recorder {
  create(...args: unknown[]): void;
  set(name: string, ...args: unknown[]): void;
}

/** Keeps the calls as they were made. */
export class Calls implements Recorder {
  args: readonly unknown[] = [];
  readonly attributes: Call[] = [];

  create(...args: unknown[]): void {
    this.args = args;
  }

  set(name: string, ...args: unknown[]): void {
    this.attributes.push([name, args]);
  }

  /** The arguments of the last call of an attribute. */
  last(name: string): readonly unknown[] | undefined {
    return this.attributes.filter(([each]) => each === name).at(-1)?.[1];
  }
}

export type Describe = (recorder: Recorder) => void;

export function record(describe: Describe): Calls {
  const calls = new Calls();
  describe(calls);
  return calls;
}

/** `$$variable` or `variable!!`. */
export class Binding {
  constructor(
    readonly value: unknown,
    readonly set: (value: unknown) => void,
  ) {}
}

export type Getters = Readonly<Record<string, () => unknown>>;

const references = new WeakSet<object>();

/** A builder's argument as it is now, if it is one that follows state. */
export function detached(argument: unknown): unknown {
  return references.has(argument as object) ? { ...(argument as object) } : argument;
}

/** An object literal among the arguments of a struct or a builder. */
export class Parameters {
  constructor(readonly getters: Getters) {}

  byValue(): Record<string, unknown> {
    return Object.fromEntries(Object.entries(this.getters).map(([name, get]) => [name, get()]));
  }

  /** A statement that reads one of its properties follows the state behind it. */
  byReference(): object {
    const object = {};
    references.add(object);
    for (const [name, get] of Object.entries(this.getters)) {
      const set = (): never => {
        throw new TypeError(`A @Builder cannot assign to ${name} of its parameter.`);
      };
      Object.defineProperty(object, name, { get, set, enumerable: true });
    }
    return object;
  }
}

// `@Computed` and `@Monitor`. Both follow a change once the event that made it is over.
import { warn } from '../window';
import { getTarget } from './built-ins';
import { intercepted } from './observed';
import { Cell, Observer, untracked } from './observer';
import { nextOrder, schedule, type Task } from './scheduler';

abstract class Derivation extends Observer implements Task {
  abstract readonly order: number;
  private isStopped = false;

  constructor(readonly label: string) {
    super();
  }

  protected abstract update(): void;

  invalidate(): void {
    schedule(this);
  }

  run(): void {
    if (!this.isStopped) this.update();
  }

  stop(): void {
    this.isStopped = true;
    this.release();
  }
}

class Computation extends Derivation {
  readonly order = nextOrder('computed');
  readonly result: Cell;

  constructor(
    label: string,
    private readonly compute: () => unknown,
  ) {
    super(label);
    this.result = new Cell(this.observe(compute));
  }

  protected update(): void {
    this.result.set(this.observe(this.compute));
  }
}

interface Change {
  readonly path: string;
  readonly before: unknown;
  readonly now: unknown;
}

/** ArkUI's `IMonitor`. */
interface Changes {
  readonly dirty: string[];
  value(path?: string): Change | undefined;
}

const UNREACHABLE = Symbol();

function follow(value: unknown, key: string): unknown {
  return value === undefined || value === null || value === UNREACHABLE
    ? UNREACHABLE
    : Reflect.get(Object(value), key);
}

class Watch extends Derivation {
  readonly order = nextOrder('monitor');
  private readonly values = new Map<string, unknown>();

  constructor(
    label: string,
    private readonly instance: object,
    private readonly paths: readonly string[],
    private readonly callback: (changes: Changes) => void,
  ) {
    super(label);
    this.read();
  }

  protected update(): void {
    const changes = this.read();
    if (changes.length === 0) return;
    const value = (path = changes[0]?.path): Change | undefined =>
      changes.find((change) => change.path === path);
    untracked(() => this.callback.call(this.instance, { dirty: changes.map(({ path }) => path), value }));
  }

  private read(): Change[] {
    return this.observe(() =>
      this.paths.flatMap((path) => {
        const [before, now] = [this.values.get(path), path.split('.').reduce(follow, this.instance)];
        if (now === UNREACHABLE) return [];
        this.values.set(path, now);
        return before === now ? [] : [{ path, before, now }];
      }),
    );
  }
}

const derivations = new WeakMap<object, Map<unknown, Derivation>>();

function derivationsOf(instance: object): Map<unknown, Derivation> {
  let found = derivations.get(instance);
  if (!found) derivations.set(instance, (found = new Map()));
  return found;
}

export function Computed(_target: object, key: string, { get }: PropertyDescriptor): PropertyDescriptor {
  return {
    configurable: true,
    get(this: object): unknown {
      const own = derivationsOf(getTarget(this));
      if (!own.has(get)) own.set(get, new Computation(`@Computed ${key}`, () => get?.call(this)));
      return (own.get(get) as Computation).result.get();
    },
  };
}

const monitors = new WeakMap<object, { readonly key: string; readonly paths: readonly string[] }[]>();

export function Monitor(...given: unknown[]): (prototype: object, key: string) => void {
  const paths = given.filter((path) => typeof path === 'string');
  if (paths.some((path) => path.endsWith('*')))
    warn(`@Monitor('${paths.join("', '")}') has a wildcard, which is not supported.`);
  return (prototype, key) =>
    void monitors.set(prototype, [...(monitors.get(prototype) ?? []), { key, paths }]);
}

/** Starts the monitors that one class declares. A base class starts its own. */
export function startMonitors(prototype: object, instance: object): void {
  for (const monitor of monitors.get(prototype) ?? []) {
    const callback = Reflect.get(prototype, monitor.key) as (changes: Changes) => void;
    derivationsOf(instance).set(
      monitor,
      new Watch(`@Monitor ${monitor.key}`, instance, monitor.paths, callback),
    );
  }
}

export function stopDerivations(instance: object): void {
  for (const derivation of derivations.get(instance)?.values() ?? []) derivation.stop();
  derivations.delete(instance);
}

export function ObservedV2(type: new () => object): new () => object {
  return intercepted(type, (instance) => {
    startMonitors(type.prototype as object, instance);
    return instance;
  });
}

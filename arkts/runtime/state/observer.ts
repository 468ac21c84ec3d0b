let current: Observer | undefined;

/** Something that can be read and can change: a state variable, or a property of an observed object. */
export class Source {
  private observers: Set<Observer> | undefined;

  /** Makes the code that is running now depend on it. */
  track(): void {
    if (!current) return;
    (this.observers ??= new Set()).add(current);
    (current.sources ??= new Set()).add(this);
  }

  /** Whether the code that is running now has read it. */
  get isTracked(): boolean {
    return current?.sources?.has(this) ?? false;
  }

  get isObserved(): boolean {
    return (this.observers?.size ?? 0) > 0;
  }

  notify(): void {
    for (const observer of this.observers ?? []) observer.invalidate();
  }

  forget(observer: Observer): void {
    this.observers?.delete(observer);
  }
}

/** Code that has to run again when what it has read changes. */
export abstract class Observer {
  // Assigned and not defined, as in Statement.
  declare sources: Set<Source> | undefined;

  constructor() {
    this.sources = undefined;
  }

  abstract invalidate(): void;

  protected get isRunning(): boolean {
    return current === this;
  }

  protected observe<Result>(work: () => Result): Result {
    return observeAs(this, work);
  }

  release(): void {
    if (!this.sources) return;
    for (const source of this.sources) source.forget(this);
    this.sources = undefined;
  }
}

/** Runs `work`, whose reads replace those that the observer had. */
export function observeAs<Result>(observer: Observer | undefined, work: () => Result): Result {
  observer?.release();
  const outer = current;
  current = observer;
  try {
    return work();
  } finally {
    current = outer;
  }
}

export function untracked<Result>(work: () => Result): Result {
  return observeAs(undefined, work);
}

export function isTracking(): boolean {
  return current !== undefined;
}

/** A value that is observed as a whole. */
export class Cell<Value = unknown> extends Source {
  constructor(protected value: Value) {
    super();
  }

  get(): Value {
    this.track();
    return this.value;
  }

  set(value: Value): void {
    if (Object.is(value, this.value)) return;
    this.value = value;
    this.notify();
  }
}

/** A Source for each property of an object, made when it is first read. */
export class PropertySources {
  private readonly sources = new Map<PropertyKey, Source>();

  track(key: PropertyKey): void {
    if (!current) return;
    let source = this.sources.get(key);
    if (!source) this.sources.set(key, (source = new Source()));
    source.track();
  }

  notify(key: PropertyKey): void {
    this.sources.get(key)?.notify();
  }

  notifyAll(): void {
    for (const source of this.sources.values()) source.notify();
  }
}

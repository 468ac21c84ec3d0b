// The variables of state management V1.
import { isObject } from './built-ins';
import { deepCopy } from './deep-copy';
import { isObserved, observe, ownersOf, type Owner } from './observed';
import { Source, untracked } from './observer';

let lastRead: State | undefined;

function noteRead(state: State): void {
  lastRead = state;
}

/** Sees assignment, and changes to the first level of its value. */
export class State extends Source implements Owner {
  private value: unknown;
  private watchers: Set<() => void> | undefined;

  constructor(value: unknown) {
    super();
    this.hold(value);
  }

  get(): unknown {
    this.track();
    noteRead(this);
    return this.value;
  }

  peek(): unknown {
    return this.value;
  }

  set(value: unknown): void {
    if (value === this.value) return;
    this.hold(value);
    this.contentChanged(true);
  }

  contentChanged(whole: boolean): void {
    if (whole) this.notify();
    if (this.watchers) for (const watcher of [...this.watchers]) untracked(watcher);
  }

  /** Calls back at each change, at once. Returns how to stop. */
  watch(watcher: () => void): () => void {
    (this.watchers ??= new Set()).add(watcher);
    return () => this.watchers?.delete(watcher);
  }

  get isWatched(): boolean {
    return (this.watchers?.size ?? 0) > 0;
  }

  dispose(): void {
    ownersOf(this.value)?.delete(this);
  }

  private hold(value: unknown): void {
    ownersOf(this.value)?.delete(this);
    this.value = observe(value);
    ownersOf(this.value)?.add(this);
  }
}

/** A deep copy of another variable, which each change of that one overwrites. */
export class Copy extends State {
  private readonly stop: () => void;

  constructor(source: State) {
    super(deepCopy(source.peek()));
    this.stop = source.watch(() => this.set(deepCopy(source.peek())));
  }

  override dispose(): void {
    super.dispose();
    this.stop();
  }
}

/** A `@Prop`: a copy of what the parent passes, until the parent passes another value or that one changes. */
export class Prop extends State {
  private passed: unknown;
  /** Hears of changes to an object that was passed. */
  private source: State | undefined;

  /** `value` is a default, for as long as the parent passes `undefined`. */
  constructor(passed: unknown, value: unknown) {
    super(value);
    this.receive(passed);
  }

  receive(passed: unknown): void {
    // A plain object cannot tell of its changes, so it always counts as another.
    if (passed === this.passed && (!isObject(passed) || isObserved(passed))) return;
    this.passed = passed;
    this.source?.dispose();
    this.source = isObserved(passed) ? new State(passed) : undefined;
    this.source?.watch(() => this.set(deepCopy(passed)));
    this.set(deepCopy(passed));
  }

  override dispose(): void {
    super.dispose();
    this.source?.dispose();
  }
}

/** The variable that an expression such as `this.count` stands for, if it is one. */
export function stateBehind(read: () => unknown): State | undefined {
  lastRead = undefined;
  const value = read();
  const state = lastRead as State | undefined;
  return state && Object.is(state.peek(), value) ? state : undefined;
}

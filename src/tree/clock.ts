/** Where time and frames come from: a display, or a test. Times are in milliseconds. */
export interface TimeSource {
  now(): number;
  /** Calls back once, at the next frame that is due and no earlier than `time`. Returns a function that cancels. */
  wake(time: number, callback: () => void): () => void;
}

export type Tick = (now: number) => void;

/** A root's animations and timers. It asks for a frame only while one of them needs it. */
export class Clock {
  /** Each with whether it is ambient. */
  private readonly ticks = new Map<Tick, boolean>();
  private readonly timers = new Set<{
    readonly due: number;
    readonly run: Tick;
    readonly ambient: boolean;
  }>();
  private cancelWake: (() => void) | undefined;
  private wakeTime = Infinity;

  /** `frame` runs the work of one frame, and then brings the root up to date. */
  constructor(
    private readonly source: TimeSource,
    private readonly frame: (work: () => void) => void,
  ) {}

  get now(): number {
    return this.source.now();
  }

  /** Whether anything is moving, or is about to. */
  get busy(): boolean {
    return [...this.ticks.values()].includes(false) || [...this.timers].some((timer) => !timer.ambient);
  }

  /**
   * Calls `tick` on every frame, until the returned function is called.
   * An ambient tick, like that of a spinner, does not make the clock busy.
   */
  everyFrame(tick: Tick, ambient = false): () => void {
    this.ticks.set(tick, ambient);
    this.schedule();
    return () => {
      this.ticks.delete(tick);
      this.schedule();
    };
  }

  /**
   * Calls `run` once, with the time at which it was due, unless the returned function is called first.
   * An ambient timer, like that of a carousel, does not make the clock busy.
   */
  at(due: number, run: Tick, ambient = false): () => void {
    const timer = { due, run, ambient };
    this.timers.add(timer);
    this.schedule();
    return () => {
      this.timers.delete(timer);
      this.schedule();
    };
  }

  stop(): void {
    this.ticks.clear();
    this.timers.clear();
    this.schedule();
  }

  private schedule(): void {
    let time = this.ticks.size > 0 ? -Infinity : Infinity;
    for (const { due } of this.timers) time = Math.min(time, due);
    if (time === this.wakeTime) return;
    this.cancelWake?.();
    this.wakeTime = time;
    this.cancelWake = time === Infinity ? undefined : this.source.wake(time, this.onWake);
  }

  private readonly onWake = (): void => {
    this.cancelWake = undefined;
    this.wakeTime = Infinity;
    const { now } = this;
    this.frame(() => {
      for (const timer of [...this.timers]) {
        if (timer.due <= now && this.timers.delete(timer)) timer.run(timer.due);
      }
      for (const tick of [...this.ticks.keys()]) {
        if (this.ticks.has(tick)) tick(now);
      }
    });
    this.schedule();
  };
}

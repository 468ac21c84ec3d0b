import type { TimeSource } from '../src/tree/clock';

/** The milliseconds between frames. */
export const FRAME = 16;

/** Time that moves only when a test moves it. */
export class ManualTime implements TimeSource {
  private time = 0;
  private pending: { readonly time: number; readonly callback: () => void } | undefined;

  now(): number {
    return this.time;
  }

  wake(time: number, callback: () => void): () => void {
    const pending = (this.pending = { time, callback });
    return () => {
      if (this.pending === pending) this.pending = undefined;
    };
  }

  /** Moves to the next frame or timer, but no further than `limit`, and runs what is due there. */
  step(limit: number): void {
    const { pending } = this;
    const due = pending?.time ?? Infinity;
    this.time = Math.min(limit, due === -Infinity ? this.time + FRAME : Math.max(due, this.time));
    if (!pending || due > this.time) return;
    this.pending = undefined;
    pending.callback();
  }
}

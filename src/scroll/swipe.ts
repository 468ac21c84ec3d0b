/** A browser reports a mouse's notches in pixels too. They are all alike, and at least this many vp. */
const LEAST_NOTCH = 40;

/** Inertia that has fallen to this share of its peak, and then grows twice in a row, is another swipe. */
const FADED = 0.25;

/** The dozens of wheel events that one swipe on a trackpad sends, with those of its inertia. */
export class Swipe {
  /** The sum of its steps, in pixels. */
  travel: number;
  private last: number;
  private peak: number;
  private even = true;
  private rises = 0;

  /** `origin` is the offset at which it began, and `vp` the pixels in a vp. */
  constructor(
    step: number,
    readonly origin: number,
    private readonly vp: number,
  ) {
    this.travel = step;
    this.last = this.peak = Math.abs(step);
  }

  /** Adds a step. Returns false if it is not of this swipe, but a notch or the start of another. */
  takes(step: number): boolean {
    const size = Math.abs(step);
    this.even &&= size === this.last;
    this.rises = size > this.last && (this.rises > 0 || this.last < FADED * this.peak) ? this.rises + 1 : 0;
    if (step * this.travel < 0 || this.rises >= 2 || (this.even && size >= LEAST_NOTCH * this.vp))
      return false;
    this.travel += step;
    this.last = size;
    this.peak = Math.max(this.peak, size);
    return true;
  }
}

/** The longest pause between swipes of one streak, in milliseconds, and the shortest swipe, in pixels. */
const PAUSE = 400;
const SHORTEST = 125;
const MOST_GAIN = 16;

/** Quick swipes in one direction fling ever faster, so that a long list can be crossed. */
export class Streak {
  private count = 0;
  private gain = 1;
  private direction = 0;
  private lastRelease = -Infinity;

  /** Counts a swipe, and returns the factor for its launch velocity. */
  swipe(travel: number, viewport: number, began: number, released: number): number {
    if (Math.sign(travel) !== this.direction || began - this.lastRelease > PAUSE) this.end();
    this.direction = Math.sign(travel);
    this.lastRelease = released;
    if (Math.abs(travel) < SHORTEST) {
      this.end();
    } else if (++this.count >= 4) {
      const share = Math.abs(travel) / Math.max(1, viewport);
      this.gain = Math.min(
        MOST_GAIN,
        this.gain + (this.count - 1) * (this.count < 10 ? Math.min(0.45, share) : share),
      );
    }
    return this.gain;
  }

  end(): void {
    this.count = 0;
    this.gain = 1;
  }
}

import type { Root } from '../tree/root';
import { SpringCurve } from '../values/curves';
import { EPSILON } from '../values/numbers';
import type { Timing } from './content';
import { progressOf } from './progress';

/** The spring on which a device brings home what a finger has let go of. */
export const RELEASE_TIMING: Timing = {
  curve: /* @__PURE__ */ new SpringCurve({ mass: 1, stiffness: 228, damping: 30 }, undefined),
  duration: 0,
};

export interface SlideOptions {
  readonly timing: Timing;
  /** The speed at which a spring starts, in pixels per second. Default: 0. */
  readonly velocity?: number;
  /** Corrects each value on the way. */
  readonly limit?: (value: number) => number;
  /** It has arrived. A slide that is stopped or sent elsewhere never does. */
  readonly done?: () => void;
}

/** A distance that follows a finger or the clock, for a part that moves without scrolling. It reads in pixels. */
export class Slide {
  /** In vp, so that it outlasts a change of density. */
  private vp = 0;
  private stopTicking: (() => void) | undefined;

  constructor(
    private readonly root: Root,
    private readonly onChange: () => void,
  ) {}

  get value(): number {
    return this.vp * this.root.units.vp;
  }

  get moving(): boolean {
    return this.stopTicking !== undefined;
  }

  /** Stops, and goes to a value at once. */
  set(value: number): void {
    this.stop();
    this.show(value);
  }

  /** Travels to a target, which is asked again on every frame. */
  to(target: () => number, { timing, velocity = 0, limit = Number, done }: SlideOptions): void {
    const { root, vp: from } = this;
    const distance = target() - this.value;
    const arrive = (): void => {
      this.set(target());
      done?.();
    };
    if (root.window.reducedMotion || Math.abs(distance) <= EPSILON) return arrive();

    const progress = progressOf(root, timing, distance, velocity);
    const start = root.clock.now;
    this.stop();
    this.stopTicking = root.clock.everyFrame((now) => {
      if (now - start >= progress.duration) return arrive();
      const origin = from * root.units.vp;
      this.show(limit(origin + (target() - origin) * progress.at(now - start)));
    });
  }

  stop(): void {
    this.stopTicking?.();
    this.stopTicking = undefined;
  }

  private show(value: number): void {
    const vp = value / this.root.units.vp + 0;
    if (vp === this.vp) return;
    this.vp = vp;
    this.onChange();
  }
}

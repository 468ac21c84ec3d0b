import { curves } from '../values/curves';
import type { ScrollSource } from '../values/enums';
import { clamp, EPSILON } from '../values/numbers';
import type { Blocked, Motion, ScrollAxis } from './axis';
import type { Destination, Timing } from './content';
import { progressOf } from './progress';

/** The timing of a Scroller call that asks for an animation and says no more. */
export const DEFAULT_TIMING: Timing = { curve: curves.interpolatingSpring(7, 1, 227, 33), duration: 0 };

export interface AnimationOptions {
  readonly source: ScrollSource;
  readonly timing: Timing;
  /** For a spring that takes its start from the motion before it, in pixels per second. */
  readonly velocity: number;
  /** Takes over at an edge that lies before the destination. Default: it stops there. */
  readonly atEdge?: ((velocity: number) => void) | undefined;
}

/** Animates to a destination. Returns false, and does nothing, if the axis is there already. */
export function animateTo(axis: ScrollAxis, destination: Destination, options: AnimationOptions): boolean {
  const { position } = axis;
  const { source, atEdge } = options;
  const stretched = Math.sign(position.over);
  // From past an edge it may come back, but not go further out.
  const target = (): number =>
    clamp(
      destination.offset(),
      stretched < 0 ? position.range.min : -Infinity,
      stretched > 0 ? position.range.max : Infinity,
    );
  const distance = target() - position.value;
  if (Math.abs(distance) <= EPSILON || (position.over === 0 && position.room(distance) === 0 && !atEdge))
    return false;

  const from = position.value - position.corrected;
  const progress = progressOf(axis.root, destination.timing ?? options.timing, distance, options.velocity);
  const duration = axis.root.window.reducedMotion ? 0 : progress.duration;
  const at = (time: number): number => (time < duration ? progress.at(time) : 1);

  const motion: Motion = {
    source,
    duration,
    velocity: (time) => (at(time) - at(Math.max(0, time - 1))) * distance * 1000,
    target,
    step(time) {
      const start = from + position.corrected;
      const next = start + (target() - start) * at(time);
      const blocked: Blocked = (left) => {
        // A spring may swing against the edge on its way to a place inside it.
        if (axis.motion !== motion || (target() - position.offset) * Math.sign(left) < -EPSILON) return;
        if (atEdge) atEdge(motion.velocity(time));
        else if (destination.goal) motion.end?.();
        else axis.rest();
      };
      if (position.over !== 0) {
        const beyond = next - position.offset;
        axis.setOver(beyond * position.over > 0 ? beyond : 0, source);
      }
      const delta = next - position.value;
      if (Math.abs(delta) < 1e-6 || axis.motion !== motion) return;
      axis.move(
        source === 'FLING' ? axis.owner.events.frameBegin(axis, delta, source) : delta,
        source,
        blocked,
      );
    },
    end() {
      if (destination.goal || position.over !== 0) {
        axis.aim(destination.goal ?? { offset: position.offset, absolute: false }, source);
      }
      axis.rest();
    },
  };
  axis.play(motion);
  return true;
}

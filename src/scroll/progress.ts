import type { Root } from '../tree/root';
import { SpringCurve } from '../values/curves';
import { number } from '../values/parser';
import { settlingTime, springAt } from '../values/spring';
import type { Timing } from './content';

/** A spring is done when it cannot stray further than this many pixels. */
const TOLERANCE = 0.1;

/** Progress from 0 to 1 by the time in milliseconds. */
interface Progress {
  readonly duration: number;
  at(time: number): number;
}

/** `velocity` is for a spring that takes its start from the motion before it, in pixels per second. */
export function progressOf(
  root: Root,
  { curve, duration }: Timing,
  distance: number,
  velocity: number,
): Progress {
  if (!(curve instanceof SpringCurve)) {
    return { duration, at: (time) => number(root.guard(() => curve.interpolate(time / duration))) ?? 1 };
  }
  const from = { position: -1, velocity: curve.velocity ?? velocity / distance };
  return {
    duration: 1000 * settlingTime(curve.spring, from, TOLERANCE / Math.abs(distance)),
    at: (time) => 1 + springAt(curve.spring, from, time / 1000).position,
  };
}

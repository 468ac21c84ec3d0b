import type { Animation } from '../values/animation';
import { curves, SpringCurve, type ICurve } from '../values/curves';
import { number } from '../values/parser';
import { settlingTime, springAt } from '../values/spring';

export const DEFAULT_DURATION = 1000;

/** The share of its way that a spring may still stray when it ends, and when it is as good as there. */
const REST = { REMOVED: 0.001, LOGICALLY: 0.02 };

/** The travel to one keyframe. An animation without keyframes has one. */
export type Leg = Pick<Animation, 'duration' | 'curve'>;

/** A value at one moment is `from + progress × (to − from) + carry × (its velocity at the start, per second)`. */
export interface Moment {
  readonly leg: number;
  readonly progress: number;
  readonly carry: number;
}

function lengthOf({ curve, duration = DEFAULT_DURATION }: Leg, tolerance: number): number {
  if (!(curve instanceof SpringCurve)) return duration;
  return 1000 * settlingTime(curve.spring, { position: -1, velocity: curve.velocity ?? 0 }, tolerance);
}

/** The timing of one animation, which all the values that it moves share. Times are those of the root's clock. */
export class Timeline {
  /** When the values are at rest, and when the app is told so. Infinite if it is endless. */
  readonly end: number;
  readonly finish: number;
  private readonly start: number;
  private readonly legs: readonly { readonly length: number; readonly curve: ICurve }[];
  private readonly period: number;
  private latest: { readonly time: number; readonly moment: Moment } | undefined;

  constructor(
    private readonly animation: Animation,
    now: number,
    /** Runs a curve, which may be the app's own. */
    private readonly guard: (run: () => number) => unknown,
    legs: readonly Leg[] = [animation],
  ) {
    const { tempo = 1, delay = 0, iterations = 1, finishCallbackType = 'REMOVED' } = animation;
    const timed = (leg: Leg, tolerance: number): number => tempo && lengthOf(leg, tolerance) / tempo;
    const total = (tolerance: number): number => legs.reduce((sum, leg) => sum + timed(leg, tolerance), 0);
    this.legs = legs.map((leg) => ({
      length: timed(leg, REST.REMOVED),
      curve: leg.curve ?? curves.initCurve('EaseInOut'),
    }));
    this.period = total(REST.REMOVED);
    this.start = now + delay;
    this.end = this.start + (this.period && this.period * (iterations < 0 ? Infinity : iterations));
    this.finish = this.end - (this.period - total(REST[finishCallbackType]));
  }

  /** Like `momentAt`, and worked out once for all the values of a frame. */
  at(time: number): Moment {
    if (time !== this.latest?.time) this.latest = { time, moment: this.momentAt(time) };
    return this.latest.moment;
  }

  momentAt(time: number): Moment {
    const { legs, period, start } = this;
    const { playMode = 'Normal', tempo = 1 } = this.animation;
    if (time < start) return { leg: 0, progress: 0, carry: 0 };
    const iteration = Math.floor((time - start) / period);
    const reversed =
      playMode.endsWith('Reverse') !== (playMode.startsWith('Alternate') && iteration % 2 === 1);
    const into = time - start - period * iteration;
    let elapsed = reversed ? period - into : into;
    let leg = 0;
    while (elapsed >= (legs[leg]?.length ?? Infinity)) elapsed -= legs[leg++]?.length ?? 0;
    const { length = 0, curve } = legs[leg] ?? {};
    if (!curve || time >= this.end) return { leg: legs.length - 1, progress: 1, carry: 0 };
    if (!(curve instanceof SpringCurve))
      return { leg, progress: number(this.guard(() => curve.interpolate(elapsed / length))) ?? 1, carry: 0 };
    const swing = (position: number, velocity: number): number =>
      springAt(curve.spring, { position, velocity }, (elapsed * tempo) / 1000).position;
    return {
      leg,
      progress: 1 + swing(-1, curve.velocity ?? 0),
      carry: iteration + leg === 0 ? swing(0, 1 / tempo) : 0,
    };
  }
}

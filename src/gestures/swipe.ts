import type { GestureEvent } from '../input/gesture-event';
import type { Need } from '../tree/bound-gesture';
import type { Point } from '../tree/geometry';
import { SwipeDirection } from '../values/gesture-enums';
import { EPSILON } from '../values/numbers';
import { boolean, exactFields, oneOf, positive, type Parsed } from '../values/parser';
import { Attempt, fingerCount, type Finger } from './attempt';
import type { Recipe } from './description';
import { between, headingOf, lengthOf, meanOf } from './vectors';

/** The default of `speed`, in vp/s. */
const SPEED = 100;

/** A shorter way than this many vp has no heading, and is the tremor of a tap. */
const LEAST_TRAVEL = 3;

const AXES = { None: [], Horizontal: ['x'], Vertical: ['y'], All: ['x', 'y'] } as const;

const options = /* @__PURE__ */ exactFields({
  fingers: /* @__PURE__ */ fingerCount(1, 10),
  direction: /* @__PURE__ */ oneOf(SwipeDirection),
  speed: positive,
  isFingerCountLimited: boolean,
});

class Swipe extends Attempt<Parsed<typeof options>> {
  /** Of each finger that has lifted fast enough, in vp/s. */
  private readonly velocities: Point[] = [];

  win(): void {
    this.stop();
    this.tell('onAction');
  }

  protected up(finger: Finger): void {
    const { velocities, needed } = this;
    const velocity = this.velocityOf(finger);
    if (velocity) velocities.push(velocity);
    if (velocities.length >= needed) this.standing = 'ready';
    else if (velocities.length + this.fingers.length < needed) this.lose();
  }

  protected override fields(): Partial<GestureEvent> {
    const { velocities } = this;
    const speed = velocities.reduce((sum, each) => sum + lengthOf(each), 0) / velocities.length;
    return { speed, angle: headingOf(meanOf(velocities)) };
  }

  /** The mean over the whole stroke. None if that was no swipe. */
  private velocityOf({ from, at }: Finger): Point | undefined {
    const { direction = 'All', speed = SPEED } = this.options;
    const { x, y } = between(this.toLocal(from), this.toLocal(at));
    const [travel, seconds] = [Math.hypot(x, y) / this.vp, (at.time - from.time) / 1000];
    const axes: readonly Need[] = AXES[direction];
    const straight = axes.includes(Math.abs(x) > Math.abs(y) ? 'x' : 'y');
    if (!straight || travel < LEAST_TRAVEL || seconds <= 0 || travel / seconds + EPSILON < speed)
      return undefined;
    return { x: x / this.vp / seconds, y: y / this.vp / seconds };
  }
}

export const SWIPE: Recipe<Parsed<typeof options>> = {
  name: 'SwipeGesture',
  type: 'SWIPE_GESTURE',
  options,
  needs({ direction = 'All', fingers = 1 }): Need[] {
    if (direction === 'None') return [];
    return fingers > 1 ? ['zoom'] : [...AXES[direction], 'press'];
  },
  attempt: (site, given) => new Swipe(site, given),
};

import type { Motion, ScrollAxis } from './axis';
import { canMove, shareStep } from './nesting';
import { settleOrRest } from './release';

export const WHEEL_OR_KEY = 'OTHER_USER_INPUT';

/** Of a distance longer than `above` pixels, all but the `tail` is played in the first half of the time. */
const LONG = { above: 720, tail: 240 };

/** A step of a wheel or a key, which never overscrolls. */
export function stepBy(axis: ScrollAxis, delta: number): void {
  for (const link of axis.chain) link.setOver(0, WHEEL_OR_KEY);
  shareStep(axis, delta, WHEEL_OR_KEY, () => undefined);
}

/** Whether a step has any effect here. At an edge the app may still want it, to move something else. */
export function usesStep(axis: ScrollAxis, delta: number): boolean {
  if (delta === 0 || !axis.interactive) return false;
  return canMove(axis, delta) || axis.owner.events.frameBegin(axis, delta, WHEEL_OR_KEY) !== delta;
}

/** Plays a wheel's distance. With none to play, it holds the run open for the next event. */
export class WheelMotion implements Motion {
  readonly source = WHEEL_OR_KEY;
  readonly shared = true;
  private done = 0;

  constructor(
    private readonly axis: ScrollAxis,
    private readonly distance: number,
    readonly duration: number,
  ) {}

  get still(): boolean {
    return this.distance === 0;
  }

  get left(): number {
    return this.distance - this.done;
  }

  velocity(): number {
    return 0;
  }

  step(time: number): void {
    const { distance } = this;
    const tail = Math.abs(distance) > LONG.above ? Math.sign(distance) * LONG.tail : distance / 2;
    const halves = (2 * time) / this.duration;
    const delta = (halves < 1 ? (distance - tail) * halves : distance - tail * (2 - halves)) - this.done;
    this.done += delta;
    if (delta !== 0) stepBy(this.axis, delta);
  }

  end(): void {
    settleOrRest(this.axis);
  }
}

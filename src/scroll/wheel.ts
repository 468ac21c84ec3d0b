import type { Point } from '../tree/geometry';
import type { Node } from '../tree/node';
import type { Root } from '../tree/root';
import type { Motion, ScrollAxis } from './axis';
import { AT_REST } from './content';
import { canMove, shareStep } from './nesting';
import { settleOrRest, snap } from './release';

/** Wheel events closer together than this many milliseconds are one stream. */
const STREAM_GAP = 150;

/** The time over which a notch is played. */
const NOTCH_DURATION = 200;

const SOURCE = 'OTHER_USER_INPUT';

/** Plays a distance at an even pace, and then holds the run open for the rest of `duration`. */
class WheelMotion implements Motion {
  readonly source = SOURCE;
  private done = 0;

  constructor(
    private readonly axis: ScrollAxis,
    private readonly distance: number,
    readonly duration: number,
  ) {}

  get left(): number {
    return this.distance - this.done;
  }

  velocity(): number {
    return 0;
  }

  step(time: number): void {
    const delta = (this.distance * time) / this.duration - this.done;
    this.done += delta;
    if (delta !== 0) stepBy(this.axis, delta);
  }

  end(): void {
    settleOrRest(this.axis);
  }
}

export function stepBy(axis: ScrollAxis, delta: number): void {
  axis.setOver(0, SOURCE);
  shareStep(axis, delta, SOURCE, () => undefined);
}

/** Whether a step has any effect here. At an edge the app may still want it, to move something else. */
export function usesStep(axis: ScrollAxis, delta: number): boolean {
  if (delta === 0 || !axis.interactive) return false;
  return canMove(axis, delta) || axis.owner.events.frameBegin(axis, delta, SOURCE) !== delta;
}

/** Sends a root's wheel events to the containers that can use them. */
export class Wheel {
  private latched: ScrollAxis | undefined;
  private last = { time: -Infinity, delta: 0 };

  constructor(private readonly root: Root) {}

  /**
   * `delta` is in pixels. A trackpad brings its own inertia, so only `notched` input is animated.
   * Returns false if nothing on the path has a use for it.
   */
  turn(path: readonly Node[], delta: Point, notched: boolean): boolean {
    const { now } = this.root.clock;
    if (now - this.last.time > STREAM_GAP) this.latched = undefined;
    const dimension = Math.abs(delta.x) > Math.abs(delta.y) ? 'x' : 'y';
    const stepOf = (axis: ScrollAxis): number => delta[axis.dimension] * axis.sign;
    const axes = path
      .filter((node) => node.style.enabled)
      .flatMap((node) => node.scrollable?.axis(dimension) ?? []);

    // A stream stays with the container that it began on, even as others pass under the pointer.
    const held = this.latched && axes.includes(this.latched) ? this.latched : undefined;
    const user = (held ? [held] : axes).find((axis) => usesStep(axis, stepOf(axis)));
    const previous = this.last.delta;
    if (!user) {
      // It does not run on into a container around that one, but it may leave the Surface.
      const swallowed = held !== undefined && axes.some((axis) => canMove(axis, stepOf(axis)));
      if (swallowed) this.last = { time: now, delta: previous };
      return swallowed;
    }
    this.latched = user;
    this.last = { time: now, delta: stepOf(user) };
    if (user.held) return true;

    for (const axis of user.owner.axes) {
      const step = stepOf(axis);
      if (step === 0 || !canMove(axis, step)) continue;
      // A trackpad sends dozens of events for one swipe, which should turn one page.
      const repeats =
        held !== undefined && !notched && step * previous > 0 && Math.abs(step) !== Math.abs(previous);
      if (
        axis.owner.content.snaps?.() &&
        (repeats ? axis.motion?.source !== SOURCE : snap(axis, { ...AT_REST, step: step > 0 ? 1 : -1 }))
      ) {
        continue;
      }
      this.scroll(axis, step, notched && !this.root.window.reducedMotion);
    }
    return true;
  }

  private scroll(axis: ScrollAxis, step: number, animated: boolean): void {
    const left = axis.motion instanceof WheelMotion ? axis.motion.left : 0;
    if (animated) {
      // A notch against the motion only stops it.
      axis.play(new WheelMotion(axis, left * step < 0 ? 0 : left + step, NOTCH_DURATION));
    } else {
      axis.play(new WheelMotion(axis, 0, STREAM_GAP));
      stepBy(axis, step);
    }
  }
}

import type { Point } from '../tree/geometry';
import type { Node } from '../tree/node';
import type { ScrollAxis } from './axis';
import { AT_REST } from './content';
import { canMove } from './nesting';
import { restingPlace, snapTo } from './release';
import { scrollableOf } from './scrollable-of';
import { stepBy, usesStep, WheelMotion } from './steps';
import { Swipe } from './swipe';

/** Wheel events closer together than this many milliseconds are one stream. */
const STREAM_GAP = 150;

/** The time over which a notch is played. */
const NOTCH_DURATION = 200;

/** One wheel event. Its distances are in pixels. */
export interface WheelTurn extends Point {
  /** It counts lines or pages, and is animated. Other input has an inertia of its own, or none. */
  readonly notched: boolean;
  /** When the user made it, in milliseconds. A busy page may hear of it much later. */
  readonly time: number;
}

function scroll(axis: ScrollAxis, step: number, notched: boolean): void {
  const left = axis.motion instanceof WheelMotion ? axis.motion.left : 0;
  if (notched && !axis.root.window.reducedMotion) {
    // A notch against the motion only stops it.
    axis.play(new WheelMotion(axis, left * step < 0 ? 0 : left + step, NOTCH_DURATION));
  } else {
    axis.play(new WheelMotion(axis, 0, STREAM_GAP));
    stepBy(axis, step);
  }
}

/** Sends a root's wheel events to the containers that can use them. */
export class Wheel {
  private latched: ScrollAxis | undefined;
  private swipe: Swipe | undefined;
  private lastTime = -Infinity;

  /** Returns false if nothing on the path has a use for the turn. */
  turn(path: readonly Node[], turn: WheelTurn): boolean {
    const dimension = Math.abs(turn.x) > Math.abs(turn.y) ? 'x' : 'y';
    const stepOf = (axis: ScrollAxis): number => turn[axis.dimension] * axis.sign;
    const axes = path
      .filter((node) => node.style.enabled)
      .flatMap((node) => scrollableOf(node)?.axis(dimension) ?? []);

    // A stream stays with the container that it began on, even as others pass under the pointer.
    const held = axes.find((axis) => axis === this.latched && turn.time - this.lastTime <= STREAM_GAP);
    const user = (held ? [held] : axes).find((axis) => usesStep(axis, stepOf(axis)));
    if (!user) {
      // It does not run on into a container around that one, but it may leave the Surface.
      const swallowed = held !== undefined && axes.some((axis) => canMove(axis, stepOf(axis)));
      if (swallowed) this.lastTime = turn.time;
      return swallowed;
    }
    if (!held || turn.notched) this.swipe = undefined;
    this.latched = user;
    this.lastTime = turn.time;
    if (user.held) return true;

    const snaps = user.owner.content.snaps?.() ?? false;
    for (const axis of snaps ? [user] : user.owner.axes) {
      const step = stepOf(axis);
      if (step === 0 || !canMove(axis, step) || (snaps && this.snap(axis, step))) continue;
      scroll(axis, step, turn.notched);
    }
    return true;
  }

  /** Ends the stream if its container has left the tree. */
  letGo(): void {
    if (!this.latched?.owner.node.connected) this.latched = undefined;
  }

  /**
   * A notch or a swipe heads for the next resting place, and a swipe for each further one that it passes.
   * Returns false where the content runs free.
   */
  private snap(axis: ScrollAxis, step: number): boolean {
    const { position, motion, owner, root } = axis;
    const { swipe } = this;
    if (!swipe?.takes(step)) {
      this.swipe = new Swipe(step, position.offset - position.corrected, root.units.vp);
    } else if (motion instanceof WheelMotion) {
      return false;
    } else {
      const heading = (motion?.target?.() ?? position.offset) - position.corrected;
      const passed = (swipe.origin + swipe.travel - heading) * step > 0;
      if (!passed || (owner.content.turnsOnePage?.() ?? owner.content.paged)) return true;
    }
    return snapTo(axis, restingPlace(axis, { ...AT_REST, step: step > 0 ? 1 : -1 }));
  }
}

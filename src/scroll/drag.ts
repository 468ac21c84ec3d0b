import { across, type Dimension } from '../tree/constraint';
import type { Contact, Pointer, Recogniser } from '../tree/recogniser';
import type { Root } from '../tree/root';
import { EPSILON } from '../values/numbers';
import type { ScrollAxis } from './axis';
import { dragStep } from './nesting';
import { pullAround, type Pull } from './pull';
import { release } from './release';
import type { Scrollable } from './scrollable';

/** How far a pointer travels before it is dragging, in vp. */
export const SLOP = { touch: 5, mouse: 5, pen: 8 } as const;

/** Whether a pointer has gone far enough along a dimension, and no further across it, to be dragging. */
export function dragsAlong(
  { dimension, root }: { readonly dimension: Dimension; readonly root: Root },
  down: Pointer,
  pointer: Pointer,
): boolean {
  const travel = Math.abs(pointer[dimension] - down[dimension]) + EPSILON;
  const stray = Math.abs(pointer[across(dimension)] - down[across(dimension)]);
  return travel >= SLOP[down.type] * root.units.vp && travel >= stray;
}

/** A touch stops what a finger set in motion, but not a Scroller's animation. Returns whether it stopped any. */
function catchMotion(axis: ScrollAxis): boolean {
  const coasting = [...axis.drivers].filter(({ motion }) => motion && motion.source !== 'SCROLLER_ANIMATION');
  // A spring that has all but settled looks still, and a tap on it is meant as a tap.
  const moving = coasting.some((driver) => Math.abs(driver.velocity) > 30 * axis.root.units.vp);
  for (const driver of coasting) driver.interrupt();
  return moving;
}

/** Recognises a finger that scrolls the content. */
export function contentDrag(scrollable: Scrollable, contact: Contact): Recogniser | undefined {
  const { down } = contact;
  const { root } = scrollable.node;
  const axes = scrollable.axes.filter((axis) => axis.interactive);
  if (axes.length === 0 || (down.type === 'mouse' && !scrollable.content.paged)) return undefined;
  for (const axis of axes) {
    axis.held = true;
    if (catchMotion(axis)) contact.cancelClick();
  }

  const began = root.clock.now;
  const travelOf = (axis: ScrollAxis, pointer: Pointer): number =>
    Math.round(down[axis.dimension] - pointer[axis.dimension]) * axis.sign;
  const uncorrected = ({ position }: ScrollAxis): number => position.offset - position.corrected;
  // The app may take the container away, or lock it, under the finger.
  const follows = (axis: ScrollAxis): boolean =>
    axis.live && scrollable.content.options().enableScrollInteraction;
  const starts = new Map<ScrollAxis, number>();
  const pulls = new Map<ScrollAxis, Pull | undefined>();
  let last = down;

  return {
    wants: (pointer) => axes.some((axis) => follows(axis) && dragsAlong(axis, down, pointer)),
    start() {
      for (const axis of axes) {
        starts.set(axis, uncorrected(axis));
        pulls.set(axis, pullAround(axis));
        pulls.get(axis)?.grab();
      }
    },
    move(pointer) {
      for (const axis of axes.filter(follows)) {
        // A Scroller call may have ended the run, or started an animation, under the finger.
        if (axis.motion || !axis.drivers.has(axis)) axis.engage();
        dragStep(axis, travelOf(axis, pointer) - travelOf(axis, last), pulls.get(axis));
      }
      last = pointer;
    },
    end(pointer, velocity) {
      for (const axis of axes) {
        axis.held = false;
        const spent = pulls.get(axis)?.release(velocity?.y);
        if (!axis.live) continue;
        const gain = axis.streak.swipe(
          travelOf(axis, pointer),
          axis.position.range.viewport,
          began,
          root.clock.now,
        );
        release(
          axis,
          velocity && follows(axis) && !spent ? -velocity[axis.dimension] * axis.sign : 0,
          uncorrected(axis) - (starts.get(axis) ?? 0),
          gain,
        );
      }
    },
    drop() {
      for (const axis of axes) {
        axis.held = false;
        scrollable.settle(axis);
      }
    },
  };
}

import type { Dimension } from '../tree/constraint';
import { EPSILON } from '../values/numbers';
import type { ScrollAxis } from './axis';
import { AT_REST } from './content';
import { canMove, convert, sharers } from './nesting';
import { restingPlace, settleOrRest, snapTo } from './release';
import type { Scrollable } from './scrollable';
import { stepBy, usesStep, WHEEL_OR_KEY } from './steps';

/** How far an arrow key scrolls, in vp. */
const LINE = 40;

/** The direction of each arrow key on screen. */
export const ARROWS: ReadonlyMap<string, readonly [Dimension, 1 | -1]> = new Map([
  ['ArrowUp', ['y', -1]],
  ['ArrowDown', ['y', 1]],
  ['ArrowLeft', ['x', -1]],
  ['ArrowRight', ['x', 1]],
] as const);

const PAGES: ReadonlyMap<string, number> = new Map([
  ['PageUp', -1],
  ['Shift+ ', -1],
  ['PageDown', 1],
  [' ', 1],
  ['Home', -Infinity],
  ['End', Infinity],
]);

/** The step that takes an axis to an edge, as far as that is known. */
function stepToEdge({ position: { range, offset } }: ScrollAxis, direction: number): number {
  return direction > 0 ? Math.max(1, range.distance - offset) : -Math.max(1, offset);
}

function goToEdge(axis: ScrollAxis, direction: number): void {
  const { range } = axis.position;
  axis.setOver(0, WHEEL_OR_KEY);
  if (Number.isFinite(direction > 0 ? range.max : range.min)) {
    const step = axis.position.room(direction * Infinity);
    if (step !== 0) axis.move(axis.owner.events.frameBegin(axis, step, WHEEL_OR_KEY), WHEEL_OR_KEY);
  } else {
    axis.aim({ edge: direction > 0 ? 'end' : 'start' }, WHEEL_OR_KEY);
  }
}

/** An infinite `delta` goes to the edge, and so do the containers that share it. */
function scrollByKey(axis: ScrollAxis, delta: number): boolean {
  const direction = delta > 0 ? 1 : -1;
  const toEdge = !Number.isFinite(delta);
  if (axis.held || !usesStep(axis, toEdge ? stepToEdge(axis, direction) : delta)) return false;
  if (!canMove(axis, delta)) return true;
  // A step that falls short of the next resting place would only spring back.
  const next = toEdge ? undefined : restingPlace(axis, { ...AT_REST, step: direction });
  const fallsShort = next && Math.abs(next.offset() - axis.position.offset) >= Math.abs(delta) - EPSILON;
  if (fallsShort && snapTo(axis, next)) return true;

  axis.engage();
  if (toEdge) for (const link of sharers(axis, delta)) goToEdge(link, convert(direction, axis, link));
  else stepBy(axis, delta);
  if (!axis.motion) settleOrRest(axis);
  return true;
}

/** Returns whether the container had a use for the key. */
export function pressKey(scrollable: Scrollable, key: string): boolean {
  const arrow = ARROWS.get(key);
  const axis = arrow ? scrollable.axis(arrow[0]) : (scrollable.axis('y') ?? scrollable.axis('x'));
  if (!axis) return false;
  if (arrow) return scrollByKey(axis, arrow[1] * axis.sign * LINE * axis.root.units.vp);
  const pages = PAGES.get(key);
  return pages !== undefined && scrollByKey(axis, pages * Math.max(1, axis.position.range.viewport));
}

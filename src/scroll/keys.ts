import type { Dimension } from '../layout/constraint';
import type { ScrollAxis } from './axis';
import { AT_REST } from './content';
import { canMove } from './nesting';
import { settleOrRest, snap } from './release';
import type { Scrollable } from './scrollable';
import { stepBy, usesStep } from './wheel';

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

function scrollByKey(axis: ScrollAxis, delta: number): boolean {
  const direction = delta > 0 ? 1 : -1;
  const { range, offset } = axis.position;
  const toEdge = !Number.isFinite(delta);
  const step = toEdge ? direction * Math.max(1, direction > 0 ? range.distance - offset : offset) : delta;
  if (axis.held || !usesStep(axis, step)) return false;
  if (!canMove(axis, step)) return true;
  if (!toEdge && snap(axis, { ...AT_REST, step: direction })) return true;

  axis.engage();
  if (toEdge && !Number.isFinite(direction > 0 ? range.max : range.min)) {
    axis.aim({ edge: direction > 0 ? 'end' : 'start' }, 'OTHER_USER_INPUT');
  } else {
    stepBy(axis, step);
  }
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

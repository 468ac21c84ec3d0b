import { boxOf } from '../layout/measure';
import { isLaidOut, windowFrame } from '../tree/geometry';
import { ancestry, type Node } from '../tree/node';
import { EPSILON } from '../values/numbers';
import type { ScrollAxis } from './axis';
import type { Goal } from './content';
import { scrollableOf } from './scrollable-of';

/** Stops any motion, and goes to a goal in one step. A finger that is down keeps its hold. */
export function jump(axis: ScrollAxis, goal: Goal): void {
  const { root, position } = axis;
  if (axis.motion) axis.rest();
  const delta = 'offset' in goal ? goal.offset - position.value : 0;
  // At an edge nothing moves, unless content is about to arrive there.
  const moves = delta !== 0 && (position.room(delta) !== 0 || position.over !== 0);
  const step = moves ? axis.owner.events.willScroll(axis, delta, 'SCROLLER') : delta;
  if (step === undefined) return;
  axis.aim(step === delta ? goal : { offset: position.value + step, absolute: false }, 'SCROLLER');
  if (moves) axis.owner.events.tookStep(axis, step);
  root.pipeline.catchUp();
}

/** How far to scroll so that a span of the viewport is all in view, or failing that, fills the view. */
export function distanceToShow(start: number, end: number, viewport: number): number {
  const [before, after] = [start < -EPSILON, end > viewport + EPSILON];
  if (before === after) return 0;
  return before ? Math.max(start, end - viewport) : Math.min(start, end - viewport);
}

/** The start and the end of a node on screen, from the left or the top of an axis's viewport. */
export function spanInViewport({ dimension, owner }: ScrollAxis, node: Node): readonly [number, number] {
  const frame = windowFrame(node);
  const start =
    frame[dimension] - windowFrame(owner.node)[dimension] - boxOf(owner.node)[dimension].inset.start;
  return [start, start + (dimension === 'x' ? frame.width : frame.height)];
}

/** Jumps by a distance to the right or down. */
export function jumpBy(axis: ScrollAxis, distance: number): void {
  if (distance !== 0) jump(axis, { offset: axis.position.value + distance * axis.sign, absolute: false });
}

/** Scrolls every container around a node just enough to show it. */
export function reveal(node: Node): void {
  for (const container of ancestry(node).slice(1)) {
    const scrollable = scrollableOf(container);
    if (!scrollable || scrollable.content.paged) continue;
    for (const axis of scrollable.axes) {
      node.root.pipeline.refresh();
      if (!isLaidOut(node)) return;
      jumpBy(axis, distanceToShow(...spanInViewport(axis, node), axis.position.range.viewport));
    }
  }
}

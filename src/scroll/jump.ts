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

/** Scrolls every container around a node, or only one of them, just enough to show it. */
export function reveal(node: Node, only?: Node): void {
  for (const container of only ? [only] : ancestry(node).slice(1)) {
    const scrollable = scrollableOf(container);
    if (!scrollable || scrollable.content.paged) continue;
    for (const axis of scrollable.axes) {
      node.root.pipeline.refresh();
      if (!isLaidOut(node)) return;
      const { dimension, position } = axis;
      const frame = windowFrame(node);
      const start =
        frame[dimension] - windowFrame(container)[dimension] - boxOf(container)[dimension].inset.start;
      const end = start + (dimension === 'x' ? frame.width : frame.height);
      const distance = distanceToShow(start, end, position.range.viewport) * axis.sign;
      if (distance !== 0) jump(axis, { offset: position.value + distance, absolute: false });
    }
  }
}

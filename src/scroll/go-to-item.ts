import type { ScrollAlign } from '../values/enums';
import { clamp } from '../values/numbers';
import { DEFAULT_TIMING } from './animate';
import type { ScrollAxis } from './axis';
import type { IndexedContent, ItemGoal } from './content';
import { animate } from './go-to';
import { distanceToShow, jump } from './jump';
import { SNAP_LINES } from './snap';

/** The offset at which an item lies on its line of the viewport, before the edges are considered. */
function offsetFor(axis: ScrollAxis, indexed: IndexedContent, goal: ItemGoal): number | undefined {
  const span = indexed.spanOf(goal.index, goal.inner);
  if (!span) return undefined;
  const [before, after] = goal.align === 'CENTER' ? [0, 0] : indexed.insetsFor(goal.index, goal.inner);
  const [start, end] = [span[0] - before, span[1] + after];
  return start + SNAP_LINES[goal.align] * (end - start - axis.position.range.viewport) + goal.extra;
}

/** What AUTO stands for, or nothing if the item is all in view or fills it. */
function autoAlign(
  axis: ScrollAxis,
  indexed: IndexedContent,
  index: number,
  inner?: number,
): ItemGoal['align'] | undefined {
  const span = indexed.spanOf(index, inner);
  if (!span) return 'END';
  const { value, range } = axis.position;
  const [before, after] = indexed.insetsFor(index, inner);
  const start = span[0] - before - value;
  const distance = distanceToShow(start, span[1] + after - value, range.viewport);
  if (distance === 0) return undefined;
  return (indexed.showsCutEdge ? distance < 0 : distance === start) ? 'START' : 'END';
}

/** Goes to an item. One that does not exist may still arrive in this frame, so that is a jump. */
export function goToItem(
  axis: ScrollAxis,
  indexed: IndexedContent,
  item: Omit<ItemGoal, 'align'> & { readonly align: ScrollAlign },
  smooth: boolean,
): void {
  const align = item.align === 'AUTO' ? autoAlign(axis, indexed, item.index, item.inner) : item.align;
  if (!align) return;
  const goal: ItemGoal = { ...item, align };
  if (!smooth || offsetFor(axis, indexed, goal) === undefined) return jump(axis, goal);
  const { position } = axis;
  const offset = (): number =>
    clamp(offsetFor(axis, indexed, goal) ?? position.offset, 0, position.range.distance);
  animate(axis, { offset, goal }, DEFAULT_TIMING);
}

import type { ScrollAxis } from '../../scroll/axis';
import { SNAP_LINES } from '../../scroll/snap';
import { clamp, EPSILON } from '../../values/numbers';
import type { FlowLayout } from './flow-layout';

/** The most items that are built at once on the way to a distant one. */
const LARGEST_BATCH = 500;

/** How many items without length a lane holds in a row before the rest are given up on. */
const MOST_EMPTY_ITEMS = 2000;

/** An item's place depends on all before it, so a layout walks on from the last that has one to those it shows. */
export class Walk {
  constructor(
    private readonly layout: FlowLayout,
    private readonly axis: ScrollAxis,
    /** The number of items. */
    private readonly count: number,
    private readonly viewport: number,
    /** The items that are kept on each side of the viewport. */
    private readonly cached: number,
  ) {}

  /** The offset that the axis is to have. It is infinite while the way there has not been walked. */
  get offset(): number {
    const { goal, wanted } = this.axis;
    const { masonry } = this.layout;
    if (goal && 'edge' in goal) return goal.edge === 'start' ? 0 : Infinity;
    if (!goal || 'offset' in goal || goal.index >= this.count) return wanted;
    if (goal.index >= masonry.count) return Infinity;
    const [start, end] = masonry.spanOf(goal.index);
    return start + SNAP_LINES[goal.align] * (end - start - this.viewport) + goal.extra;
  }

  /** Goes to the end of the viewport and the cache range. Returns how many more items have to be built first. */
  run(): number {
    const { layout } = this;
    const { masonry } = layout;
    if (!layout.extend(() => masonry.nextStart < this.reach && !this.stalled)) return this.batch(this.ahead);
    if (this.stalled) return 0;
    const end = masonry.countBefore(this.reach) + this.cached;
    return layout.extend(() => masonry.count < end) ? 0 : this.batch(end - masonry.count);
  }

  /** The items in view at an offset, and those together with the cache range. Both are in order. */
  itemsAt(offset: number): { readonly visible: readonly number[]; readonly laid: readonly number[] } {
    const { masonry } = this.layout;
    const end = offset + this.viewport;
    const reached = masonry.countBefore(end);
    // At the very end, items with no length count too, or the last of them could never come into view.
    const after = masonry.count === this.count && masonry.length <= end + EPSILON ? this.count : reached;
    const visible = [...masonry.within(offset, end), ...indexes(reached, after)];
    const first = visible[0] ?? after;
    const laid = [
      ...indexes(Math.max(0, first - this.cached), first),
      ...visible,
      ...indexes(after, Math.min(masonry.count, after + this.cached)),
    ];
    return { visible, laid };
  }

  /** Where the viewport will end. Items that arrive during an overscroll take it up, so that counts too. */
  private get reach(): number {
    return Math.max(0, this.offset) + Math.max(0, this.axis.position.over) + this.viewport;
  }

  private get stalled(): boolean {
    const { nextStart, starts, count, laneCount } = this.layout.masonry;
    return nextStart === starts[count - MOST_EMPTY_ITEMS * laneCount];
  }

  /** An estimate of the items that are still to be walked. With nothing to go by, their number doubles. */
  private get ahead(): number {
    const { goal } = this.axis;
    const { count, advance, nextStart, laneCount } = this.layout.masonry;
    if (goal && 'index' in goal && goal.index >= count && goal.index < this.count)
      return goal.index + 1 - count;
    return advance > 0 ? Math.ceil((this.reach - nextStart) / advance) : Math.max(laneCount, count);
  }

  private batch(wanted: number): number {
    return clamp(wanted, 1, Math.min(LARGEST_BATCH, this.count - this.layout.masonry.count));
  }
}

export function indexes(from: number, to: number): number[] {
  return Array.from({ length: Math.max(0, to - from) }, (_, at) => from + at);
}

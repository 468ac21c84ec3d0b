import { ITEM_SCROLL_PROPS } from '../../../items/item-scroll';
import { itemsOf, type Items } from '../../../items/items';
import { NO_SCROLL_BAR } from '../../../scroll/props';
import type { Node } from '../../../tree/node';
import { layoutProp, type ValuesOf } from '../../../tree/schema';
import { slotted } from '../../../tree/slot';
import { constraintSize } from '../../../tree/style';
import { FlexDirection } from '../../../values/enums';
import { EPSILON } from '../../../values/numbers';
import { oneOf } from '../../../values/parser';
import { SINGLE_TRACK } from '../../../values/template';
import type { Box } from '../../box';
import { across, constraintAlong, Limits, type Dimension } from '../../constraint';
import { measure } from '../../measure';
import { gapPx, resolveTracks, TRACK_PROPS, type Tracks } from '../grid/tracks';
import { Masonry } from './masonry';

export const WATER_FLOW_PROPS = {
  ...ITEM_SCROLL_PROPS,
  ...TRACK_PROPS,
  scrollBar: NO_SCROLL_BAR,
  layoutDirection: layoutProp(oneOf(FlexDirection), 'Column'),
  itemConstraintSize: layoutProp(constraintSize),
};

export type FlowAttrs = ValuesOf<typeof WATER_FLOW_PROPS>;

export function axisOfFlow({ attrs }: Node<FlowAttrs>): Dimension {
  return attrs.layoutDirection.startsWith('Row') ? 'x' : 'y';
}

/** Measures a WaterFlow's items into a Masonry, and keeps that true as they change. */
export class FlowLayout {
  readonly masonry: Masonry;
  readonly tracks: Tracks;
  readonly axis: Dimension;
  private readonly main: Limits;
  private readonly breadth: number;
  /** Where each LazyForEach began when its items were measured. */
  private lazyStarts = new Map<Node, number>();

  constructor(
    private readonly node: Node<FlowAttrs>,
    box: Box,
  ) {
    const { columnsTemplate, rowsTemplate, columnsGap, rowsGap } = node.attrs;
    this.axis = axisOfFlow(node);
    const [template, mainGap, crossGap] =
      this.axis === 'y' ? [columnsTemplate, rowsGap, columnsGap] : [rowsTemplate, columnsGap, rowsGap];
    this.main = box[this.axis].forChildren().unbounded();
    this.breadth = box[across(this.axis)].inner;
    this.tracks = resolveTracks(node, template ?? SINGLE_TRACK, this.breadth, crossGap);
    this.masonry = new Masonry(this.tracks.count, gapPx(node, mainGap, this.main.ref));
  }

  /** Whether the lengths that it has measured would be the same in the other. */
  matches(other: FlowLayout): boolean {
    const { sizes, gap } = this.tracks;
    return (
      this.axis === other.axis &&
      this.breadth === other.breadth &&
      this.main.equals(other.main) &&
      this.masonry.gap === other.masonry.gap &&
      gap === other.tracks.gap &&
      sizes.length === other.tracks.count &&
      sizes.every((size, lane) => size === other.tracks.sizes[lane])
    );
  }

  measureItem(item: Node, lane: number): Box {
    return measure(item, constraintAlong(this.axis, this.main, Limits.within(this.tracks.sizeOf(lane, 1))));
  }

  /** The footer and its length. */
  footer(): { readonly node: Node | undefined; readonly length: number } {
    const node = slotted(this.node, 'footer');
    const box = node && measure(node, constraintAlong(this.axis, this.main, Limits.within(this.breadth)));
    return { node, length: box?.[this.axis].outer ?? 0 };
  }

  /** Places every item again from the first whose length has changed. One that is not built keeps its length. */
  verify(): void {
    const { masonry } = this;
    const items = itemsOf(this.node);
    const starts = new Map(
      items.segments.flatMap(({ lazy, start }) => (lazy ? [[lazy, start] as const] : [])),
    );
    for (const [lazy, start] of this.lazyStarts) {
      if (starts.get(lazy) !== start) masonry.cut(Math.min(start, starts.get(lazy) ?? start));
    }
    for (const [lazy, start] of starts) if (!this.lazyStarts.has(lazy)) masonry.cut(start);
    this.lazyStarts = starts;
    masonry.cut(items.count);

    for (const index of items.built.values()) {
      if (index >= masonry.count) return;
      if (
        Math.abs((this.lengthOf(items, index, masonry.lanes[index]) ?? 0) - (masonry.lengths[index] ?? 0)) <
        EPSILON
      )
        continue;
      for (const old of masonry.cut(index)) masonry.add(this.lengthOf(items, masonry.count) ?? old);
      return;
    }
  }

  /** Places more items for as long as they are wanted. Returns false if it has met one that is not built. */
  extend(wanted: () => boolean): boolean {
    const { masonry } = this;
    const items = itemsOf(this.node);
    while (masonry.count < items.count && wanted()) {
      const length = this.lengthOf(items, masonry.count);
      if (length === undefined) return false;
      masonry.add(length);
    }
    return true;
  }

  private lengthOf(items: Items, index: number, lane = this.masonry.nextLane): number | undefined {
    const item = items.at(index);
    if (item === undefined) return undefined;
    return item ? Math.max(0, this.measureItem(item, lane)[this.axis].outer) : 0;
  }
}

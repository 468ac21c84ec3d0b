import { itemsOf, type Items } from '../../items/items';
import { measure } from '../../layout/measure';
import type { Box } from '../../tree/box';
import { across, constraintAlong, Limits, type Dimension } from '../../tree/constraint';
import type { Node } from '../../tree/node';
import { slotted } from '../../tree/slot';
import { sameValue } from '../../values/equal';
import { EPSILON } from '../../values/numbers';
import { SINGLE_TRACK } from '../../values/template';
import type { Units } from '../../values/units';
import { gapPx, resolveTracks, type Tracks } from '../grid/tracks';
import { Masonry } from './masonry';
import { axisOfFlow, type FlowAttrs } from './props';

/** Measures a WaterFlow's items into a Masonry, and keeps that true as they change. */
export class FlowLayout {
  readonly masonry: Masonry;
  readonly tracks: Tracks;
  readonly axis: Dimension;
  private readonly main: Limits;
  private readonly breadth: number;
  private readonly units: Units;
  /** Where each LazyForEach began when its items were measured. */
  private lazyStarts = new Map<Node, number>();

  constructor(
    private readonly node: Node<FlowAttrs>,
    box: Box,
  ) {
    const { columnsTemplate, rowsTemplate, columnsGap, rowsGap } = node.attrs;
    this.axis = axisOfFlow(node);
    this.units = node.root.units;
    const [template, mainGap, crossGap] =
      this.axis === 'y' ? [columnsTemplate, rowsGap, columnsGap] : [rowsTemplate, columnsGap, rowsGap];
    this.main = box[this.axis].forChildren().unbounded();
    this.breadth = box[across(this.axis)].inner;
    this.tracks = resolveTracks(node, template ?? SINGLE_TRACK, this.breadth, crossGap);
    this.masonry = new Masonry(this.tracks.count, gapPx(node, mainGap, this.main.ref));
  }

  /** Whether the lengths that it has measured would be the same in the other. */
  matches(other: FlowLayout): boolean {
    return (
      this.axis === other.axis &&
      this.breadth === other.breadth &&
      this.main.equals(other.main) &&
      this.masonry.gap === other.masonry.gap &&
      this.tracks.gap === other.tracks.gap &&
      sameValue(this.tracks.sizes, other.tracks.sizes) &&
      sameValue(this.units, other.units)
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

  /** Places every item again from the first whose length has changed. */
  verify(): void {
    const items = itemsOf(this.node);
    this.forgetShifted(items);
    this.masonry.cut(items.count);
    const changed = this.firstChanged(items);
    if (changed !== undefined) this.placeAgain(items, changed);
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

  /** Lengths are kept by index, so they do not hold for a LazyForEach that has come, gone or moved. */
  private forgetShifted({ segments }: Items): void {
    const starts = new Map(segments.flatMap(({ lazy, start }) => (lazy ? [[lazy, start] as const] : [])));
    for (const lazy of new Set([...this.lazyStarts.keys(), ...starts.keys()])) {
      const [before = Infinity, now = Infinity] = [this.lazyStarts.get(lazy), starts.get(lazy)];
      if (before !== now) this.masonry.cut(Math.min(before, now));
    }
    this.lazyStarts = starts;
  }

  private firstChanged(items: Items): number | undefined {
    const { count, lanes, lengths } = this.masonry;
    for (const segment of items.segments) {
      for (const offset of (segment.lazy ? segment.built : segment.nodes).keys()) {
        const index = segment.start + offset;
        if (index >= count) return undefined;
        const length = this.lengthOf(items, index, lanes[index]) ?? 0;
        if (Math.abs(length - (lengths[index] ?? 0)) >= EPSILON) return index;
      }
    }
    return undefined;
  }

  /** An item that is not built keeps its length, as long as its new lane is as wide as the one it was measured in. */
  private placeAgain(items: Items, from: number): void {
    const { masonry, tracks } = this;
    const lanes = masonry.lanes.slice(from);
    for (const [offset, before] of masonry.cut(from).entries()) {
      const length = this.lengthOf(items, masonry.count);
      if (length === undefined && tracks.sizes[masonry.nextLane] !== tracks.sizes[lanes[offset] ?? 0]) return;
      masonry.add(length ?? before);
    }
  }

  private lengthOf(items: Items, index: number, lane = this.masonry.nextLane): number | undefined {
    const item = items.at(index);
    if (item === undefined) return undefined;
    return item ? Math.max(0, this.measureItem(item, lane)[this.axis].outer) : 0;
  }
}

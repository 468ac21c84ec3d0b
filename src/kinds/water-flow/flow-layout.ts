import { itemsOf, type Items } from '../../items/items';
import { measure } from '../../layout/measure';
import type { Box } from '../../tree/box';
import { across, constraintAlong, Limits, type Dimension } from '../../tree/constraint';
import type { Node } from '../../tree/node';
import { slotted } from '../../tree/slot';
import { describe } from '../../values/describe';
import { sameValue } from '../../values/equal';
import { EPSILON } from '../../values/numbers';
import { number } from '../../values/parser';
import type { Units } from '../../values/units';
import { Masonry } from './masonry';
import { axisOfFlow, type FlowAttrs } from './props';
import { firstMoved, sectionsOf, type Section } from './sections';

/** Measures a WaterFlow's items into a Masonry, and keeps that true as they change. */
export class FlowLayout {
  readonly masonry: Masonry<Section>;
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
    this.axis = axisOfFlow(node);
    this.units = node.root.units;
    this.main = box[this.axis].forChildren().unbounded();
    this.breadth = box[across(this.axis)].inner;
    this.masonry = new Masonry(sectionsOf(node, box));
  }

  /** Whether the lengths that it has measured would be the same in the other, given the same sections. */
  matches(other: FlowLayout): boolean {
    return (
      this.axis === other.axis &&
      this.breadth === other.breadth &&
      this.main.equals(other.main) &&
      sameValue(this.units, other.units)
    );
  }

  /** Takes the sections of another, and keeps the places of the items before the first that they move. */
  adopt({ masonry: { sections } }: FlowLayout): void {
    this.masonry.divide(sections, firstMoved(this.masonry.sections, sections));
  }

  /** Where a lane of an item's section starts, from the start edge. */
  sideOf(index: number, lane: number): number {
    const { side, tracks } = this.masonry.sectionOf(index);
    return side + tracks.startOf(lane);
  }

  measureItem(item: Node, index: number, lane: number): Box {
    const told = this.toldLength(index);
    const main = told === undefined ? this.main : this.main.impose(told);
    return measure(item, constraintAlong(this.axis, main, Limits.within(this.laneSize(index, lane))));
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
    const { masonry } = this;
    const lanes = masonry.lanes.slice(from);
    for (const [offset, before] of masonry.cut(from).entries()) {
      const length = this.lengthOf(items, masonry.count);
      const { sizes } = masonry.sectionOf(masonry.count).tracks;
      if (length === undefined && sizes[masonry.nextLane] !== sizes[lanes[offset] ?? 0]) return;
      masonry.add(length ?? before);
    }
  }

  private laneSize(index: number, lane: number): number {
    return this.masonry.sectionOf(index).tracks.sizeOf(lane, 1);
  }

  /** The length that the app gives an item, which then need not be built in order to have a place. */
  private toldLength(index: number): number | undefined {
    const { node } = this;
    const { lengthAt } = this.masonry.sectionOf(index);
    if (!lengthAt) return undefined;
    const answer = node.root.guard(() => lengthAt(index));
    const vp = number(answer);
    if (vp !== undefined) return Math.max(0, vp) * this.units.vp;
    node.root.warn(
      `onGetItemMainSizeByIndex of ${node.label} returned ${describe(answer)}. The item keeps its own size.`,
    );
    return undefined;
  }

  private lengthOf(items: Items, index: number, lane = this.masonry.nextLane): number | undefined {
    const told = this.toldLength(index);
    const item = items.at(index);
    if (told !== undefined || item === undefined) return told;
    return item ? Math.max(0, this.measureItem(item, index, lane)[this.axis].outer) : 0;
  }
}

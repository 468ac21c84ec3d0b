import { EPSILON, firstIndex } from '../../values/numbers';

/** Where the first items of a WaterFlow lie. Each goes to the lane that ends first, so starts never fall. */
export class Masonry {
  readonly starts: number[] = [];
  readonly lengths: number[] = [];
  readonly lanes: number[] = [];
  /** Where the next item of each lane would start. */
  private readonly next: number[];

  constructor(
    readonly laneCount: number,
    readonly gap: number,
  ) {
    this.next = Array<number>(laneCount).fill(0);
  }

  /** How many items have a place. */
  get count(): number {
    return this.starts.length;
  }

  /** An empty lane comes first, even if those before it hold items with no length. */
  get nextLane(): number {
    if (this.count < this.laneCount) return this.count;
    return this.next.reduce(
      (best, start, lane) => (start < (this.next[best] ?? 0) - EPSILON ? lane : best),
      0,
    );
  }

  get nextStart(): number {
    return this.next[this.nextLane] ?? 0;
  }

  /** The end of the longest lane. */
  get length(): number {
    return this.count === 0 ? 0 : this.next.reduce((a, b) => Math.max(a, b)) - this.gap;
  }

  /** How far each item takes the content on, going by those that have a place. */
  get advance(): number {
    return this.count === 0 ? 0 : this.next.reduce((a, b) => a + b) / this.count / this.laneCount;
  }

  endOf(index: number): number {
    return (this.starts[index] ?? 0) + (this.lengths[index] ?? 0);
  }

  add(length: number): void {
    const { nextLane: lane, nextStart: start } = this;
    this.starts.push(start);
    this.lengths.push(length);
    this.lanes.push(lane);
    this.next[lane] = start + length + this.gap;
  }

  /** Takes away the items from an index on, and returns their lengths. */
  cut(from: number): number[] {
    for (let index = this.count - 1; index >= from; index--)
      this.next[this.lanes[index] ?? 0] = this.starts[index] ?? 0;
    this.starts.splice(from);
    this.lanes.splice(from);
    return this.lengths.splice(from);
  }

  /** How many items start before a place in the content. */
  countBefore(place: number): number {
    return firstIndex(this.count, (index) => (this.starts[index] ?? 0) >= place - EPSILON);
  }

  /** The items that reach into a span, in order. One with no length counts, as it may be waiting for a picture. */
  within(from: number, to: number): number[] {
    const found: number[] = [];
    const done = new Set<number>();
    for (let index = this.countBefore(to) - 1; index >= 0 && done.size < this.laneCount; index--) {
      const startsInside = (this.starts[index] ?? 0) >= from - EPSILON;
      if (startsInside || this.endOf(index) > from + EPSILON) found.push(index);
      if (!startsInside) done.add(this.lanes[index] ?? 0);
    }
    return found.reverse();
  }

  /** The start and the end of an item: exact if it has a place, and else estimated from those that have. */
  spanOf(index: number): readonly [start: number, end: number] {
    if (index < this.count) return [this.starts[index] ?? 0, this.endOf(index)];
    const start = this.nextStart + (index - this.count) * this.advance;
    return [start, start + this.advance * this.laneCount];
  }
}

import { EPSILON, firstIndex, largest, sum } from '../../values/numbers';

/** What a Masonry needs to know of a run of items that share their lanes. Lengths are in pixels. */
export interface Run {
  /** The index of its first item. It ends where the next run starts. */
  readonly first: number;
  readonly laneCount: number;
  readonly gap: number;
  /** The room before its first items, and after its longest lane. */
  readonly before: number;
  readonly after: number;
}

/** Where the first items of a WaterFlow lie. Each goes to the lane that ends first, so starts never fall. */
export class Masonry<Section extends Run = Run> {
  readonly starts: number[] = [];
  readonly lengths: number[] = [];
  readonly lanes: number[] = [];
  /** Where the next item of each lane would start, in the section of the last item. */
  private next: number[] = [];

  /** The most lanes that a section has. */
  laneCount = 0;

  /** The first section starts at 0. */
  constructor(public sections: readonly [Section, ...Section[]]) {
    this.divide(sections, 0);
  }

  /** How many items have a place. */
  get count(): number {
    return this.starts.length;
  }

  /** An empty lane comes first, even if those before it hold items with no length. */
  get nextLane(): number {
    const { first, laneCount } = this.sectionOf(this.count);
    if (this.count - first < laneCount) return this.count - first;
    return this.next.reduce(
      (best, start, lane) => (start < (this.next[best] ?? 0) - EPSILON ? lane : best),
      0,
    );
  }

  get nextStart(): number {
    const { first, before } = this.sectionOf(this.count);
    return first === this.count ? this.length + before : (this.next[this.nextLane] ?? 0);
  }

  /** The end of the longest lane, with the room after it. */
  get length(): number {
    const { gap, after } = this.sectionOf(this.count - 1);
    return this.count === 0 ? 0 : largest(this.next, Number) - gap + after;
  }

  /** How far each item takes the content on, going by those that have a place. */
  get advance(): number {
    return this.count === 0 ? 0 : sum(this.next, Number) / this.count / this.next.length;
  }

  /** Takes other sections, which move the items from an index on. */
  divide(sections: readonly [Section, ...Section[]], from: number): void {
    this.cut(from);
    this.sections = sections;
    this.laneCount = largest(sections, ({ laneCount }) => laneCount);
  }

  sectionOf(index: number): Section {
    const { sections } = this;
    return (
      sections[firstIndex(sections.length, (at) => (sections[at]?.first ?? 0) > index) - 1] ?? sections[0]
    );
  }

  endOf(index: number): number {
    return (this.starts[index] ?? 0) + (this.lengths[index] ?? 0);
  }

  add(length: number): void {
    const { nextLane: lane, nextStart: start } = this;
    const { first, laneCount, gap } = this.sectionOf(this.count);
    if (first === this.count) this.next = Array<number>(laneCount).fill(start);
    this.starts.push(start);
    this.lengths.push(length);
    this.lanes.push(lane);
    this.next[lane] = start + length + gap;
  }

  /** Takes away the items from an index on, and returns their lengths. */
  cut(from: number): number[] {
    if (from >= this.count) return [];
    const { first, laneCount, gap } = this.sectionOf(from - 1);
    const ends = new Map<number, number>();
    for (let index = from - 1; index >= first && ends.size < laneCount; index--) {
      const lane = this.lanes[index] ?? 0;
      if (!ends.has(lane)) ends.set(lane, this.endOf(index) + gap);
    }
    this.next = Array.from({ length: laneCount }, (_, lane) => ends.get(lane) ?? this.starts[first] ?? 0);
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
    for (let index = this.countBefore(to) - 1; index >= 0; index--) {
      const startsInside = (this.starts[index] ?? 0) >= from - EPSILON;
      if (startsInside || this.endOf(index) > from + EPSILON) found.push(index);
      if (startsInside) continue;
      const { first, laneCount } = this.sectionOf(index);
      if (done.add(this.lanes[index] ?? 0).size === laneCount || index === first) break;
    }
    return found.reverse();
  }

  /** The start and the end of an item: exact if it has a place, and else estimated from those that have. */
  spanOf(index: number): readonly [start: number, end: number] {
    if (index < this.count) return [this.starts[index] ?? 0, this.endOf(index)];
    const start = this.nextStart + (index - this.count) * this.advance;
    return [start, start + this.advance * this.sectionOf(index).laneCount];
  }
}

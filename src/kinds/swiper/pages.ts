import type { Demand } from '../../items/demand';
import { itemsOf, type Item, type Items } from '../../items/items';
import type { LineKey, Lines } from '../../items/lines';
import { boxOf, measure } from '../../layout/measure';
import type { Box } from '../../tree/box';
import { across, constraintAlong, Limits, type Constraint, type Dimension } from '../../tree/constraint';
import type { Node } from '../../tree/node';
import { toSize } from '../../values/length';
import { clamp, largest, sum } from '../../values/numbers';
import { axisOfSwiper, keepsOwnSize, type SwiperAttrs } from './props';

/** The room that `minSize` keeps beside each page, in vp. */
const MIN_SIZE_GUTTER = 16;

/** A loop is a very long strip that repeats the pages. At rest, at least this many lie on either side. */
const LOOP_REACH = 100_000;

function pagesInView({ attrs, root: { units } }: Node<SwiperAttrs>, length: number, count: number): number {
  const { displayCount } = attrs;
  if (typeof displayCount !== 'object') return displayCount === 'auto' ? 1 : displayCount;
  const least = toSize(displayCount.minSize, units);
  const gutter = MIN_SIZE_GUTTER * units.vp;
  return least ? clamp(Math.floor((length - gutter) / (least + gutter)), 1, count) : 1;
}

/** A Swiper's pages as lines. In a loop, line `n` shows the page `n` modulo their number. */
export class Pages implements Lines {
  readonly axis: Dimension;
  readonly items: Items;
  readonly count: number;
  readonly loops: boolean;
  /** It would loop, but its pages have proved too short. That stays known only while they are all built. */
  readonly tooShort: boolean;
  /** How many pages are wholly in view at rest. */
  readonly inView: number;
  /** How many pages a turn passes. */
  readonly step: number;
  /** The number of pages, with the blanks that fill the last group. */
  private readonly slots: number;
  private readonly space: number;
  /** The room before the current page, and after the last one in view. */
  private readonly insets: readonly [number, number];
  /** The length that every page is given, unless they keep their own. */
  private readonly length: number | undefined;
  readonly constraint: Constraint;

  constructor(
    node: Node<SwiperAttrs>,
    box: Box,
    private readonly demand: Demand,
  ) {
    const { attrs, root } = node;
    this.axis = axisOfSwiper(node);
    this.items = itemsOf(node);
    const [main, cross] = [box[this.axis], box[across(this.axis)]];
    const room = main.inner;
    const ownSize = keepsOwnSize(attrs);
    const shown = (this.inView = pagesInView(node, room, this.items.count));
    this.step = attrs.swipeByGroup && !ownSize ? Math.max(1, shown) : 1;
    this.slots = Math.ceil(this.items.count / this.step) * this.step;

    let margins = [attrs.prevMargin, attrs.nextMargin].map((margin) =>
      ownSize ? 0 : (toSize(margin, root.units) ?? 0),
    );
    let space = toSize(attrs.itemSpace, root.units) ?? 0;
    const peeks = (): number => margins.filter(Boolean).length;
    const lengthNow = (): number => (room - sum(margins, Number) - (shown - 1 + peeks()) * space) / shown;
    if (space > room) space = 0;
    if (margins.some((margin) => margin > lengthNow())) margins = [0, 0];
    if (lengthNow() < 0) space = 0;
    const [before = 0, after = 0] = margins.map((margin) => margin && margin + space);
    this.space = space;
    this.insets = [before, after];
    this.length = ownSize ? undefined : lengthNow();

    const mainLimits =
      this.length === undefined ? main.forChildren() : main.forChildren().impose(this.length);
    const forced = cross.ideal !== undefined && !ownSize;
    this.constraint = constraintAlong(
      this.axis,
      mainLimits,
      forced ? Limits.exactly(cross.room) : cross.forChildren(),
    );
    // A turn needs one page more than are in view, but between two margins it takes the one that has just left.
    const enough = attrs.loop && this.items.count > shown + Math.min(1, peeks());
    this.tooShort = enough && ownSize && !this.fillsLoop(room);
    this.loops = enough && !this.tooShort;
    this.count = 2 * this.home + this.slots;
  }

  /** The distance from one page to the next, unless they keep their own size. */
  get pitch(): number | undefined {
    return this.length === undefined ? undefined : this.length + this.space;
  }

  /** How many places it can rest at. */
  get stops(): number {
    return this.loops ? this.slots / this.step : this.lastStop / this.step + 1;
  }

  /** The line that shows page 0 at rest. */
  get home(): number {
    return this.loops ? Math.ceil(LOOP_REACH / this.slots) * this.slots : 0;
  }

  /** The last line that can be the current one. */
  get lastStop(): number {
    return Math.max(0, this.count - this.inView);
  }

  /** The line on which it rests to show a page. */
  lineOf(index: number): number {
    return Math.min(this.home + this.groupOf(index), this.lastStop);
  }

  /** The first page of the group that holds a page. */
  groupOf(index: number): number {
    return index - (index % this.step);
  }

  /** A line, or the next in a direction that it can rest on. Among pages of their own size, one that is None has none. */
  stopFrom(line: number, direction: number): number {
    if (this.step > 1) return this.groupOf(direction > 0 ? line + this.step - 1 : line);
    if (this.length !== undefined || direction === 0) return line;
    for (let passed = 0; passed < this.items.count; passed++) {
      const next = line + passed * Math.sign(direction);
      if (next < 0 || next > this.lastStop) break;
      if (this.items.at(this.indexOf(next))?.style.visibility !== 'None') return next;
    }
    return line;
  }

  indexOf(line: number): number {
    return line % Math.max(1, this.slots);
  }

  /** Builds a page without laying it out. */
  take(line: number): Item {
    return line >= 0 && line < this.count ? this.demand.take(this.items, this.indexOf(line)) : null;
  }

  measured(line: number): Item {
    const item = this.take(line);
    if (item) measure(item, this.constraint);
    return item;
  }

  lengthOf(line: number): number | undefined {
    if (this.length !== undefined) return this.length;
    const item = this.measured(line);
    return item === undefined ? undefined : item ? boxOf(item)[this.axis].outer : 0;
  }

  gapAfter(): number {
    return this.space;
  }

  keyOf(line: number): LineKey {
    return { index: line };
  }

  rangeOf({ index }: LineKey): readonly [number, number] | undefined {
    return index < this.count ? [index, index] : undefined;
  }

  insetsFor(): readonly [number, number] {
    return this.insets;
  }

  padding(end: 'start' | 'end'): number {
    return this.insets[end === 'start' ? 0 : 1];
  }

  /** A page cannot be in two places, so pages of their own size loop only if there are enough of them. */
  private fillsLoop(room: number): boolean {
    const { built, count } = this.items;
    if (built.size < count || count > room) return true;
    const lengths = [...built.keys()].map(
      (item) => measure(item, this.constraint)[this.axis].outer + this.space,
    );
    return sum(lengths, Number) - largest(lengths, Number) >= room;
  }
}

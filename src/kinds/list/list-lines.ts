import { LONGEST_WALK } from '../../items/anchor';
import type { Demand } from '../../items/demand';
import { itemsOf, type Item, type Items } from '../../items/items';
import { endOf, type Arrangement, type LaidLine, type LineKey, type Lines } from '../../items/lines';
import { prepareBox } from '../../layout/box-model';
import { boxOf, measure } from '../../layout/measure';
import type { Box } from '../../tree/box';
import { across, constraintAlong, type Constraint, type Dimension, type Limits } from '../../tree/constraint';
import type { Node } from '../../tree/node';
import { slotOf, slotted } from '../../tree/slot';
import { StickyStyle } from '../../values/enums';
import { toSize } from '../../values/length';
import { largest } from '../../values/numbers';
import { gapOf, lanesOf, type Lanes } from './lanes';
import type { GroupNode } from './list-item-group';
import { axisOfList } from './placement';
import { spacingOf, type ListAttrs, type Spacing } from './props';
import { groupsOf, Runs } from './runs';

/** The List itself or one of its groups, as a holder of items. */
export interface Section {
  readonly items: Items;
  /** Its box, with no length yet if it is a group. */
  readonly box: Box;
  readonly lanes: Lanes;
  readonly spacing: Spacing;
  readonly gap: number;
  /** What each item is measured with. */
  readonly constraint: Constraint;
}

/** A List's items, headers and footers as lines. */
export class ListLines implements Lines {
  readonly axis: Dimension;
  readonly runs: Runs;
  readonly own: Section;
  readonly count: number;
  readonly arrangement: Arrangement;
  readonly holds: number;
  readonly fromEnd: boolean;
  /** The blanks of contentStartOffset and contentEndOffset. */
  readonly offsets: readonly [start: number, end: number];
  /** What a group is measured with, before its length is known. */
  readonly groupConstraint: Constraint;
  readonly keyOfNode: Lines['keyOfNode'];
  /** The room along the axis, against which gaps and offsets are checked. */
  readonly room: number;
  private readonly mainLimits: Limits;
  /** It has one lane and no groups, as most lists do, so each line is the item of the same index. */
  private readonly plain: boolean;
  private readonly groups = new Map<Node, Section>();

  constructor(
    readonly node: Node<ListAttrs>,
    box: Box,
    private readonly demand: Demand,
    linesPerGroup: number | undefined,
  ) {
    const {
      attrs,
      root: { units },
    } = node;
    this.axis = axisOfList(node);
    this.room = box[this.axis].room;
    this.mainLimits = box[this.axis].forChildren().unbounded();
    this.groupConstraint = constraintAlong(this.axis, this.mainLimits, box[across(this.axis)].forChildren());
    this.own = this.section(node, spacingOf(attrs), box);
    this.runs = new Runs(this.own.items, this.own.lanes.count, linesPerGroup, (group) =>
      this.laneCountOf(group),
    );
    this.count = this.runs.count;
    this.arrangement = { lanes: this.own.lanes.count, gap: this.own.gap, breadth: this.own.lanes.width };
    this.fromEnd = attrs.stackFromEnd;
    this.holds = attrs.scrollSnapAlign === 'CENTER' ? 0.5 : Number(this.fromEnd);
    this.plain = this.own.lanes.count === 1 && !linesPerGroup && groupsOf(this.own.items).length === 0;
    const [start = 0, end = 0] = [attrs.contentStartOffset, attrs.contentEndOffset].map((each) =>
      toSize(each, units),
    );
    this.offsets = start + end < this.room ? [start, end] : [0, 0];
    this.keyOfNode =
      attrs.maintainVisibleContentPosition || this.fromEnd ? (item) => this.locate(item) : undefined;
  }

  sectionOf(group: GroupNode | undefined): Section {
    if (!group) return this.own;
    let section = this.groups.get(group);
    if (!section) {
      section = this.section(group, group.attrs, prepareBox(group, this.groupConstraint));
      this.groups.set(group, section);
      // A group that is only walked past is never measured, yet the List has to hear when its items are built.
      group.dependent = true;
      this.demand.take(this.own.items, this.own.items.built.get(group) ?? 0);
    }
    return section;
  }

  /** The measured items of a line, by lane, or nothing while one of them is not built. */
  itemsOn(line: number): (Node | null)[] | undefined {
    if (this.plain) {
      const item = this.measured(line);
      return item === undefined ? undefined : [item];
    }
    const run = this.runs.at(line);
    const { index, inner } = this.runs.keyOf(line);
    const { items, lanes, constraint } = this.sectionOf(run.group);
    if (run.group) this.demand.take(this.own.items, index);
    if (inner === -1 || inner === Infinity) return [];
    const first = inner ?? index;
    const end = run.linesEach
      ? first + 1
      : Math.min(first + lanes.count, run.group ? items.count : run.index + run.count);
    const found: Item[] = [];
    for (let at = first; at < end; at++) found.push(this.demand.take(items, at));
    // A group that cuts the line short has to stay built, or it would be taken for one more item of the line.
    if (!run.group && !run.linesEach && found.length < lanes.count) this.demand.take(items, end);
    if (!found.every((item) => item !== undefined)) return undefined;
    for (const item of found) if (item) measure(item, constraint);
    return found;
  }

  /** The item of a line in a plain list. */
  private measured(line: number): Item {
    const item = this.demand.take(this.own.items, line);
    if (item) measure(item, this.own.constraint);
    return item;
  }

  /** A group's header or footer, measured. */
  part(group: GroupNode, name: 'header' | 'footer'): Node | undefined {
    const part = slotted(group, name);
    const cross = this.sectionOf(group).box[across(this.axis)].forChildren();
    if (part) measure(part, constraintAlong(this.axis, this.mainLimits, cross));
    return part;
  }

  outerOf(item: Node | null | undefined): number {
    return item ? boxOf(item).along(this.axis).outer : 0;
  }

  /** The length of a group's first or last line: its header or footer, and its own spacing on that side. */
  capLength(group: GroupNode, name: 'header' | 'footer'): number {
    const { margin, inset } = this.sectionOf(group).box[this.axis];
    const side = (name === 'header') === (this.axis === 'x' && this.node.rtl) ? 'end' : 'start';
    return margin[side] + inset[side] + this.outerOf(this.part(group, name));
  }

  lengthOf(line: number): number | undefined {
    if (this.plain) {
      const item = this.measured(line);
      return item === undefined ? undefined : Math.max(0, this.outerOf(item));
    }
    const { group } = this.runs.at(line);
    const { inner } = this.runs.keyOf(line);
    const items = this.itemsOn(line);
    if (group?.style.visibility === 'None') return 0;
    if (group && (inner === -1 || inner === Infinity))
      return this.capLength(group, inner < 0 ? 'header' : 'footer');
    return items && largest(items, (item) => this.outerOf(item));
  }

  gapAfter(line: number): number {
    if (this.plain) return this.own.gap;
    const run = this.runs.at(line);
    const offset = line - run.line;
    if (!run.group || offset === run.lines - 1) return this.own.gap;
    const betweenItems = offset > 0 && offset < run.lines - 2 && run.group.style.visibility !== 'None';
    return betweenItems ? gapOf(run.group.attrs, this.node.root.units, this.room) : 0;
  }

  keyOf(line: number): LineKey {
    return this.runs.keyOf(line);
  }

  rangeOf(key: LineKey): readonly [number, number] | undefined {
    const range = this.runs.rangeOf(key);
    // Only a built group can tell that it has no such item, so it has to stay built while that is asked.
    if (!range) this.demand.take(this.own.items, key.index);
    return range;
  }

  /** An item of a group keeps clear of the group's sticky header and footer. */
  insetsFor(key: LineKey): readonly [number, number] {
    const range = key.inner === undefined ? undefined : this.rangeOf(key);
    const group = range && this.runs.at(range[0]).group;
    const covered = (flag: number, name: 'header' | 'footer'): number =>
      group && this.node.attrs.sticky & flag ? this.outerOf(this.part(group, name)) : 0;
    return [
      this.offsets[0] + covered(StickyStyle.Header, 'header'),
      this.offsets[1] + covered(StickyStyle.Footer, 'footer'),
    ];
  }

  padding(end: 'start' | 'end', length: number): number {
    const centred = this.node.attrs.scrollSnapAlign === 'CENTER' && this.room < Infinity;
    return centred ? Math.max(0, (this.room - length) / 2) : this.offsets[end === 'start' ? 0 : 1];
  }

  allBuilt(): boolean {
    const { items } = this.own;
    return !items.hasLazy && groupsOf(items).every(([group]) => !itemsOf(group).hasLazy);
  }

  /** The header and the footer of a group that is too long to walk say nothing of the lines that a move skips. */
  isOdd(line: number): boolean {
    const run = this.runs.at(line);
    return (
      run.group !== undefined &&
      run.lines > LONGEST_WALK &&
      (line === run.line || line === run.line + run.lines - 1)
    );
  }

  /** How far lines that stack from the end have to be moved, if they are too short to reach it. */
  blankFor(laid: readonly LaidLine[], viewport: number): number {
    const last = laid.at(-1);
    if (!this.fromEnd || !last || laid.length < this.count) return 0;
    return Math.max(0, viewport - endOf(last) - this.padding('end', last.length));
  }

  /** A group's first and last lines may have no length, and must not hide the List's edges behind them. */
  widen(first: number, last: number): readonly [number, number] {
    const [before, after] = [this.runs.at(first), this.runs.at(last)];
    return [
      before.group && first === before.line + 1 ? first - 1 : first,
      after.group && last === after.line + after.lines - 2 ? last + 1 : last,
    ];
  }

  nodeOf(line: number): Node | undefined {
    const { group } = this.runs.at(line);
    const { index, inner } = this.keyOf(line);
    if (!group || inner === undefined) return this.own.items.at(index) ?? undefined;
    return inner < 0
      ? group
      : inner === Infinity
        ? slotted(group, 'footer')
        : (itemsOf(group).at(inner) ?? undefined);
  }

  /** A range of breadths fits as many lanes as the group has room for. Asking does not keep the group built. */
  private laneCountOf(group: GroupNode): number {
    const { attrs, root } = this.node;
    if (typeof attrs.lanes === 'number') return attrs.lanes;
    return lanesOf(attrs, prepareBox(group, this.groupConstraint)[across(this.axis)], root.units).count;
  }

  private locate(node: Node): LineKey | undefined {
    const { container } = node;
    const { built } = this.own.items;
    const index = built.get(container === this.node || !container ? node : container);
    if (index === undefined || !container) return undefined;
    if (container === this.node) return node.kind.lazy ? { index, inner: -1 } : { index };
    return { index, inner: slotOf(node) ? Infinity : itemsOf(container).built.get(node) };
  }

  private section(node: Node, spacing: Spacing, box: Box): Section {
    const { units } = node.root;
    const lanes = lanesOf(this.node.attrs, box[across(this.axis)], units);
    const constraint = constraintAlong(this.axis, this.mainLimits, lanes.limits);
    return { items: itemsOf(node), box, lanes, spacing, gap: gapOf(spacing, units, this.room), constraint };
  }
}

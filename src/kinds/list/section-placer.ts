import { isStranded, type LaidLine } from '../../items/lines';
import { leadOf } from '../../layout/alignment';
import { boxOf } from '../../layout/measure';
import { roundEdge } from '../../layout/rounding';
import type { Position } from '../../scroll/position';
import { across, rectAlong } from '../../tree/constraint';
import type { Mark } from '../../tree/kind';
import type { Node } from '../../tree/node';
import { toSize } from '../../values/length';
import { sum } from '../../values/numbers';
import { THEME } from '../../values/theme';
import { strokeOf } from './lanes';
import type { ListLines, Section } from './list-lines';
import type { Placement } from './placement';

/** Collects the children and the dividers of the List or of one group. */
export class SectionPlacer {
  readonly placements: Placement[] = [];
  readonly dividers: Mark[] = [];

  constructor(
    private readonly lines: ListLines,
    private readonly section: Section,
    /** Turns a place in the List's content into one in the section. */
    private readonly slotFor: (start: number, outer: number) => number,
  ) {}

  /** Puts a measured child in a lane, or with none, on a line of its own. */
  add(child: Node, start: number, lane?: number): void {
    const { lines, section } = this;
    const { width, gutter } = section.lanes;
    const { outer } = boxOf(child)[across(lines.axis)];
    const free = Math.max(0, (lane === undefined ? this.breadth : width) - outer);
    const cross = (lane ?? 0) * (width + gutter) + leadOf(lines.node.attrs.alignListItem) * free;
    this.placements.push({
      child,
      main: this.slotFor(start, lines.outerOf(child)),
      cross: this.mirror(cross, outer),
    });
  }

  addLine({ line, start, length }: LaidLine, position: Position): void {
    this.lines.itemsOn(line)?.forEach((item, lane) => {
      if (item && !isStranded(item, start, length, position)) this.add(item, start, lane);
    });
  }

  /** Draws the divider in the gap that ends at `next`: once for each item of `line`, or with none, right across. */
  addDivider(next: number, line?: number): void {
    const { lines, section } = this;
    const { spacing } = section;
    const { units } = lines.node.root;
    const stroke = strokeOf(spacing, units, lines.room);
    if (stroke === 0) return;
    const count = line === undefined ? undefined : lines.itemsOn(line)?.length;
    const width = count === undefined ? this.breadth : section.lanes.width;
    const margins = [spacing.divider?.startMargin, spacing.divider?.endMargin].map(
      (each) => toSize(each, units) ?? 0,
    );
    const [before = 0, after = 0] = sum(margins, Number) > width ? [] : margins;
    const length = width - before - after;
    const main = roundEdge(
      section.box[lines.axis].inset.start + this.slotFor(next - (section.gap + stroke) / 2, stroke),
    );
    for (let lane = 0; length > 0 && lane < (count ?? 1); lane++) {
      const cross =
        section.box[across(lines.axis)].inset.start +
        this.mirror(lane * (width + section.lanes.gutter) + before, length);
      const color = spacing.divider?.color ?? THEME.listDivider;
      this.dividers.push({
        ...rectAlong(lines.axis, main, cross, stroke, length),
        color,
        part: 'divider',
        inContent: true,
      });
    }
  }

  private get breadth(): number {
    return this.section.box[across(this.lines.axis)].inner;
  }

  private mirror(cross: number, outer: number): number {
    return this.lines.axis === 'y' && this.lines.node.rtl ? this.breadth - cross - outer : cross;
  }
}

import type { Demand } from '../../items/demand';
import { itemsOf, type Item } from '../../items/items';
import {
  endOf,
  isStranded,
  type Arrangement,
  type LaidLine,
  type LineKey,
  type Lines,
} from '../../items/lines';
import { horizontalLead, verticalLead } from '../../layout/alignment';
import { declaredSize } from '../../layout/box-model';
import { boxOf, measure, placeAlong } from '../../layout/measure';
import type { ScrollAxis } from '../../scroll/axis';
import type { Box } from '../../tree/box';
import {
  across,
  constraintAlong,
  impose,
  Limits,
  type Constraint,
  type Dimension,
} from '../../tree/constraint';
import type { Node } from '../../tree/node';
import { SINGLE_TRACK } from '../../values/template';
import type { Cell, FlowTable } from './flow-table';
import type { GridAttrs } from './props';
import type { Spans } from './spans';
import { gapPx, resolveTracks, type Tracks } from './tracks';

/** The lines of a Grid that has one template. */
export class GridLines implements Lines {
  readonly tracks: Tracks;
  readonly table: FlowTable;
  readonly count: number;
  readonly arrangement: Arrangement;
  private readonly gap: number;
  private readonly mainLimits: Limits;

  constructor(
    private readonly node: Node<GridAttrs>,
    private readonly box: Box,
    readonly axis: Dimension,
    spans: Spans,
    private readonly demand: Demand,
  ) {
    const { columnsTemplate, rowsTemplate, columnsGap, rowsGap } = node.attrs;
    const [mainGap, crossGap] = axis === 'y' ? [rowsGap, columnsGap] : [columnsGap, rowsGap];
    this.mainLimits = box[axis].forChildren().unbounded();
    this.gap = gapPx(node, mainGap, this.mainLimits.ref);
    this.tracks = resolveTracks(
      node,
      columnsTemplate ?? rowsTemplate ?? SINGLE_TRACK,
      box[across(axis)].inner,
      crossGap,
    );
    this.table = spans.tableFor(node, axis, this.tracks.count);
    this.count = this.table.lineCount;
    this.arrangement = { lanes: this.tracks.count, gap: this.gap, breadth: box[across(axis)].inner };
  }

  allBuilt(): boolean {
    return !itemsOf(this.node).hasLazy;
  }

  /** An item that spans lines asks the same of each of them. */
  lengthOf(line: number): number | undefined {
    let length: number | undefined = 0;
    for (const cell of this.table.cellsOn(line)) {
      const item = this.measured(cell);
      if (item === undefined) length = undefined;
      else if (item && length !== undefined) {
        length = Math.max(length, (boxOf(item)[this.axis].outer + this.gap) / cell.lines - this.gap);
      }
    }
    return length;
  }

  gapAfter(): number {
    return this.gap;
  }

  keyOf(line: number): LineKey {
    const cells = this.table.cellsOn(line);
    const cell = cells.find((each) => each.line === line) ?? cells[0];
    return { index: cell?.index ?? 0, skipped: line - (cell?.line ?? 0) };
  }

  rangeOf({ index, inner, skipped = 0 }: LineKey): readonly [number, number] | undefined {
    if (index >= this.table.count || inner !== undefined) return undefined;
    const { line, lines } = this.table.cellOf(index);
    const last = line + lines - 1;
    return [Math.min(last, line + skipped), last];
  }

  insetsFor(): readonly [number, number] {
    return [0, 0];
  }

  padding(): number {
    return 0;
  }

  /** An item is placed by its first line and sized by its last, even where those are out of view. */
  widen(first: number, last: number): readonly [number, number] {
    const { table } = this;
    return [
      table.cellsOn(first).reduce((least, cell) => Math.min(least, cell.line), first),
      table.cellsOn(last).reduce((most, cell) => Math.max(most, cell.line + cell.lines - 1), last),
    ];
  }

  /** Places the items that lie wholly on these lines, and returns them. */
  place(laid: readonly LaidLine[], scroll: ScrollAxis): Node[] {
    const { node, axis, tracks } = this;
    const align = node.style.align ?? (axis === 'y' ? 'Top' : 'Start');
    const leads = { x: horizontalLead(align, false), y: verticalLead(align) };
    const shown: Node[] = [];
    laid.forEach(({ line, start }, at) => {
      const cells = this.table.cellsOn(line);
      const stretches =
        node.attrs.alignItems === 'STRETCH' && cells.every((cell) => cell.lines * cell.lanes === 1);
      for (const cell of cells) {
        const last = laid[at + cell.lines - 1];
        const item = this.measured(cell);
        const breadth = tracks.sizeOf(cell.lane, cell.lanes);
        if (!item || !last || cell.line !== line || breadth === 0) continue;
        const length = endOf(last) - start;
        if (isStranded(item, start, length, scroll.position)) continue;
        const stretched = stretches && declaredSize(item, axis) === undefined;
        const box = stretched ? measure(item, impose(this.constraintFor(cell), axis, length)) : boxOf(item);
        const [main, cross] = [box[axis].outer, box[across(axis)].outer];
        const side = tracks.startOf(cell.lane) + leads[across(axis)] * (breadth - cross);
        const mirrored = axis === 'y' && node.rtl ? this.box.x.inner - side - cross : side;
        placeAlong(item, axis, scroll.slotFor(start + leads[axis] * (length - main), main), mirrored);
        shown.push(item);
      }
    });
    return shown;
  }

  private constraintFor({ lane, lanes }: Cell): Constraint {
    const breadth = this.tracks.sizeOf(lane, lanes);
    const cross = Limits.within(breadth);
    return constraintAlong(this.axis, this.mainLimits, this.table.firstFit ? cross : cross.impose(breadth));
  }

  private measured(cell: Cell): Item {
    const item = this.demand.take(itemsOf(this.node), cell.index);
    if (item) measure(item, this.constraintFor(cell));
    return item;
  }
}

import type { Demand } from '../../items/demand';
import { itemsOf } from '../../items/items';
import { horizontalLead, verticalLead } from '../../layout/alignment';
import { declaredSize } from '../../layout/box-model';
import { measure, place } from '../../layout/measure';
import type { Box } from '../../tree/box';
import { Limits } from '../../tree/constraint';
import { isKind } from '../../tree/kind';
import type { Node } from '../../tree/node';
import { askOptions, gridItem, limitSpan, type GridAttrs } from './props';
import type { Tracks } from './tracks';

interface Area {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

type Request = Partial<Area> & Pick<Area, 'rows' | 'columns'>;

function requestOf(grid: Node<GridAttrs>, item: Node | null | undefined, index: number): Request {
  if (grid.attrs.layoutOptions) {
    const [row, column, rows = 1, columns = 1] = askOptions(grid, 'onGetRectByIndex', index) ?? [];
    const spans = { rows: limitSpan(grid, rows), columns: limitSpan(grid, columns) };
    return row === undefined || column === undefined
      ? spans
      : { row: Math.max(0, row), column: Math.max(0, column), ...spans };
  }
  const node = item ?? undefined;
  if (!isKind(node, gridItem)) return { rows: 1, columns: 1 };
  const { rowStart: row, columnStart: column, rowEnd = -1, columnEnd = -1 } = node.attrs;
  return {
    row,
    column,
    rows: limitSpan(grid, rowEnd - (row ?? -1) + 1),
    columns: limitSpan(grid, columnEnd - (column ?? -1) + 1),
  };
}

/** The cells that are taken. All before the cursor are, so only areas beyond it are recorded. */
class Occupancy {
  private cursor = 0;
  private readonly taken = new Map<number, (readonly [from: number, to: number])[]>();

  constructor(
    private readonly rows: number,
    private readonly columns: number,
  ) {}

  /** The area that a request gets, cut where it would overlap, or nothing if the grid is full. */
  claim(request: Request): Area | undefined {
    const { row: askedRow = Infinity, column: askedColumn = Infinity } = request;
    const granted =
      askedRow < this.rows && askedColumn < this.columns && this.freeRun(askedRow, askedColumn) > 0;
    if (!granted) this.advance();
    const [row, column] = granted
      ? [askedRow, askedColumn]
      : [Math.floor(this.cursor / this.columns), this.cursor % this.columns];
    if (row >= this.rows) return undefined;

    const columns = Math.min(request.columns, this.freeRun(row, column));
    let rows = 1;
    while (rows < request.rows && row + rows < this.rows && this.freeRun(row + rows, column) >= columns)
      rows++;
    if (!granted) this.cursor += columns;
    for (let at = granted ? row : row + 1; at < row + rows; at++) {
      if (!this.taken.has(at)) this.taken.set(at, []);
      this.taken.get(at)?.push([column, column + columns]);
    }
    return { row, column, rows, columns };
  }

  /** How many cells are free from this one on in its row. */
  private freeRun(row: number, column: number): number {
    if (row * this.columns + column < this.cursor) return 0;
    let end = this.columns;
    for (const [from, to] of this.taken.get(row) ?? [])
      if (to > column) end = Math.min(end, Math.max(from, column));
    return end - column;
  }

  private advance(): void {
    for (;;) {
      const column = this.cursor % this.columns;
      const blocker = this.taken
        .get(Math.floor(this.cursor / this.columns))
        ?.find(([from, to]) => from <= column && column < to);
      if (!blocker) return;
      this.cursor += blocker[1] - column;
    }
  }
}

/** Places the items of a Grid that has both templates. Returns them by index. */
export function arrangeFixed(
  node: Node<GridAttrs>,
  box: Box,
  columns: Tracks,
  rows: Tracks,
  demand: Demand,
): Map<number, Node> {
  const items = itemsOf(node);
  const occupancy = new Occupancy(rows.count, columns.count);
  const align = node.style.align ?? 'Center';
  const shown = new Map<number, Node>();

  for (let index = 0; index < Math.min(items.count, rows.count * columns.count); index++) {
    const area = occupancy.claim(requestOf(node, items.at(index), index));
    if (!area) break;
    const item = demand.take(items, index);
    const [width, height] = [columns.sizeOf(area.column, area.columns), rows.sizeOf(area.row, area.rows)];
    if (!item || width === 0 || height === 0) continue;

    const sized =
      (declaredSize(item, 'x') ?? declaredSize(item, 'y') ?? item.style.constraintSize) !== undefined;
    const limits = (size: number): Limits => (sized ? Limits.within(size) : Limits.exactly(size));
    const { x, y } = measure(item, { x: limits(width), y: limits(height) });
    const left = node.rtl ? box.x.inner - columns.startOf(area.column) - width : columns.startOf(area.column);
    place(
      item,
      left + horizontalLead(align, node.rtl) * (width - x.outer),
      rows.startOf(area.row) + verticalLead(align) * (height - y.outer),
    );
    shown.set(index, item);
  }
  return shown;
}

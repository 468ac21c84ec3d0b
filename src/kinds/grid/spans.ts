import { itemsOf } from '../../items/items';
import type { Dimension } from '../../tree/constraint';
import { isKind } from '../../tree/kind';
import type { Node } from '../../tree/node';
import { sameValue } from '../../values/equal';
import { FlowTable, type Irregular } from './flow-table';
import { askOptions, gridItem, limitSpan, type GridAttrs } from './props';

type GridNode = Node<GridAttrs>;

function fromOptions(grid: GridNode, axis: Dimension, lanes: number, count: number): Map<number, Irregular> {
  const { irregularIndexes = [], onGetIrregularSizeByIndex } = grid.attrs.layoutOptions ?? {};
  const sizeOf = (index: number): Irregular => {
    if (!onGetIrregularSizeByIndex) return { lines: 1, lanes };
    const [rows = 1, columns = 1] = askOptions(grid, 'onGetIrregularSizeByIndex', index) ?? [];
    const [main, cross] = axis === 'y' ? [rows, columns] : [columns, rows];
    return { lines: limitSpan(grid, main), lanes: cross < 1 || cross > lanes ? 1 : cross };
  };
  return new Map(irregularIndexes.filter((index) => index < count).map((index) => [index, sizeOf(index)]));
}

/** A start and an end count only as a pair. The pair along the axis gives a span, and no place. */
function fromAttributes(grid: GridNode, item: Node, axis: Dimension, lanes: number): Irregular | undefined {
  if (!isKind(item, gridItem) || item.attrs === gridItem.fallbacks) return undefined;
  const { rowStart, rowEnd, columnStart, columnEnd } = item.attrs;
  const [mainStart, mainEnd, start, end] =
    axis === 'y' ? [rowStart, rowEnd, columnStart, columnEnd] : [columnStart, columnEnd, rowStart, rowEnd];
  const lines =
    mainStart === undefined || mainEnd === undefined ? 1 : limitSpan(grid, mainEnd - mainStart + 1);
  if (start === undefined || end === undefined) return lines > 1 ? { lines, lanes: 1 } : undefined;
  return Math.max(start, end) < lanes
    ? { lines, lanes: Math.max(1, end - start + 1), lane: start }
    : undefined;
}

/** Keeps a scrolling Grid's table of cells for as long as its items' spans stay the same. */
export class Spans {
  /** The spans that items have had as attributes. A lazy item's is kept when the item is given up. */
  private seen = new Map<number, Irregular>();
  private table: FlowTable | undefined;
  private basis: readonly unknown[] = [];
  private scanned = false;

  /** The items, or their attributes, may have changed. */
  touch(): void {
    this.scanned = false;
  }

  /** The data is different from an index on. */
  forget(from: () => number): void {
    const first = this.seen.size > 0 ? from() : 0;
    for (const index of this.seen.keys()) if (index >= first) this.seen.delete(index);
    this.table = undefined;
    this.scanned = false;
  }

  tableFor(grid: GridNode, axis: Dimension, lanes: number): FlowTable {
    const { count } = itemsOf(grid);
    const { layoutOptions } = grid.attrs;
    const basis = [axis, lanes, layoutOptions];
    if (basis.some((part, index) => part !== this.basis[index])) this.forget(() => 0);
    this.basis = basis;
    if (!layoutOptions && !this.scanned) this.scan(grid, axis, lanes);
    if (this.table?.count === count) return this.table;
    const irregular = layoutOptions ? fromOptions(grid, axis, lanes, count) : this.seen;
    return (this.table = new FlowTable(count, lanes, irregular, layoutOptions !== undefined));
  }

  private scan(grid: GridNode, axis: Dimension, lanes: number): void {
    this.scanned = true;
    for (const [item, index] of itemsOf(grid).built) {
      const span = fromAttributes(grid, item, axis, lanes);
      if (sameValue(span, this.seen.get(index))) continue;
      if (span) this.seen.set(index, span);
      else this.seen.delete(index);
      this.table = undefined;
    }
  }
}

import { firstIndex } from '../../values/numbers';

/* The terms here are those of a Grid that scrolls vertically: lines are its rows, and lanes its columns. */

/** An item that is more than one cell, or asks for a lane. */
export interface Irregular {
  readonly lines: number;
  readonly lanes: number;
  readonly lane?: number | undefined;
}

export interface Cell {
  readonly index: number;
  readonly line: number;
  readonly lane: number;
  readonly lines: number;
  readonly lanes: number;
}

/** Whole lines of regular items, from an index on. Or one item, with its cell. */
interface Block {
  readonly index: number;
  readonly line: number;
  readonly cell?: Cell;
}

/** The cell of every item of a scrolling Grid. Its size follows the irregular items, and not the number of all. */
export class FlowTable {
  readonly lineCount: number;
  /** Some item spans lines, so later ones fill the first gap that they fit. */
  readonly firstFit: boolean;
  private readonly blocks: Block[] = [];
  /** The cells that cover each line which is not part of a regular block. */
  private readonly covering = new Map<number, Cell[]>();

  constructor(
    readonly count: number,
    readonly lanes: number,
    irregular: ReadonlyMap<number, Irregular>,
    fillsGaps: boolean,
  ) {
    const special = [...irregular.keys()].filter((index) => index < count).sort((a, b) => a - b);
    this.firstFit = fillsGaps && special.some((index) => (irregular.get(index)?.lines ?? 1) > 1);
    /** For each lane, the first line on which it is free. */
    const freeFrom = Array<number>(lanes).fill(0);
    let [index, line, lane, end, next] = [0, 0, 0, 0, 0];

    while (index < count) {
      while ((special[next] ?? Infinity) < index) next++;
      const regular = (special[next] ?? count) - index;
      const atFreshLine = end === 0 || (end === line + 1 && freeFrom.every((free) => free === end));
      if (atFreshLine && (regular >= lanes || index + regular === count)) {
        const taken = index + regular === count ? regular : regular - (regular % lanes);
        this.blocks.push({ index, line: end });
        index += taken;
        end += Math.ceil(taken / lanes);
        [line, lane] = [end - 1, lanes];
        freeFrom.fill(end);
        continue;
      }
      const size = irregular.get(index) ?? { lines: 1, lanes: 1 };
      [line, lane] = findRoom(freeFrom, line, this.firstFit ? 0 : lane, size);
      this.add({ index: index++, line, lane, lines: size.lines, lanes: size.lanes });
      freeFrom.fill(line + size.lines, lane, lane + size.lanes);
      end = Math.max(end, line + size.lines);
      lane += size.lanes;
    }
    this.lineCount = end;
  }

  cellOf(index: number): Cell {
    const block = this.blockBefore((each) => each.index > index);
    const offset = index - block.index;
    return (
      block.cell ?? {
        index,
        line: block.line + Math.floor(offset / this.lanes),
        lane: offset % this.lanes,
        lines: 1,
        lanes: 1,
      }
    );
  }

  /** The cells that cover a line, with those that start on an earlier one, in the order of their items. */
  cellsOn(line: number): readonly Cell[] {
    const cells = this.covering.get(line);
    if (cells) return cells;
    const block = this.blockBefore((each) => each.line > line);
    const first = block.index + (line - block.line) * this.lanes;
    const length = Math.min(this.lanes, this.count - first);
    return Array.from({ length }, (_, lane) => ({ index: first + lane, line, lane, lines: 1, lanes: 1 }));
  }

  private blockBefore(isAfter: (block: Block) => boolean): Block {
    const { blocks } = this;
    return (
      blocks[firstIndex(blocks.length, (at) => isAfter(blocks[at] as Block)) - 1] ?? { index: 0, line: 0 }
    );
  }

  private add(cell: Cell): void {
    this.blocks.push({ index: cell.index, line: cell.line, cell });
    for (let line = cell.line; line < cell.line + cell.lines; line++) {
      if (!this.covering.has(line)) this.covering.set(line, []);
      this.covering.get(line)?.push(cell);
    }
  }
}

/** The first cell from a cursor on at which an item fits. */
function findRoom(
  freeFrom: readonly number[],
  line: number,
  lane: number,
  size: Irregular,
): [line: number, lane: number] {
  if (size.lane !== undefined) {
    const needed = freeFrom.slice(size.lane, size.lane + size.lanes).reduce((a, b) => Math.max(a, b));
    return [Math.max(needed, size.lane < lane ? line + 1 : line), size.lane];
  }
  for (let from = lane; ; from = 0) {
    let run = 0;
    for (let at = from; at < freeFrom.length; at++) {
      run = (freeFrom[at] ?? 0) <= line ? run + 1 : 0;
      if (run === size.lanes) return [line, at + 1 - run];
    }
    // With the whole line searched, nothing changes until the next lane comes free.
    const tried = line;
    line =
      from > 0
        ? line + 1
        : freeFrom.reduce((next, free) => (free > tried ? Math.min(next, free) : next), Infinity);
  }
}

import {
  Direction,
  FlexDirection,
  Gutter,
  Justify,
  loadYoga,
  Wrap,
  type Config,
  type Node,
  type Yoga,
} from '../generated/yoga';
import type { FlexAlign } from '../values/enums';
import { largest, sum } from '../values/numbers';

/*
 * Yoga solves one line of plain boxes at a time, always left to right. It never sees the tree and never calls
 * back, so nothing that an app does can recurse or throw inside the WebAssembly instance.
 */

/** Boxes kept for reuse. A longer line is freed as soon as it has been read. */
const POOL_SIZE = 1024;

/** Yoga works in 32-bit floats, which would otherwise wrap the second of two 50% items. */
const WRAP_TOLERANCE = 0.01;

/**
 * The room in which shares are worked out, to be scaled afterwards. Yoga reuses a size that is within 0.0001 of
 * its last, and at this scale none is. Equal questions then get equal answers, which the cache of boxes relies on.
 */
const SHARED_ROOM = 2 ** 40;

const JUSTIFY: Readonly<Record<FlexAlign, Justify>> = {
  Start: Justify.FlexStart,
  Center: Justify.Center,
  End: Justify.FlexEnd,
  SpaceBetween: Justify.SpaceBetween,
  SpaceAround: Justify.SpaceAround,
  SpaceEvenly: Justify.SpaceEvenly,
};

/** A Yoga node that remembers its style, since every call into WebAssembly costs more than a comparison. */
class PooledBox {
  private basis = NaN;
  private grow = 0;

  constructor(readonly node: Node) {
    node.setHeight(1);
  }

  set(basis: number, grow: number): void {
    if (basis !== this.basis) this.node.setWidth((this.basis = basis));
    if (grow !== this.grow) this.node.setFlexGrow((this.grow = grow));
  }
}

/** The node around the boxes. It remembers its style too. */
class Container {
  private room = NaN;
  private justify: FlexAlign = 'Start';
  private wrapGap: number | undefined;

  constructor(readonly node: Node) {
    node.setFlexDirection(FlexDirection.Row);
  }

  set(room: number, justify: FlexAlign, wrapGap: number | undefined): void {
    if (room !== this.room) this.node.setWidth((this.room = room));
    if (justify !== this.justify) this.node.setJustifyContent(JUSTIFY[(this.justify = justify)]);
    if (wrapGap === this.wrapGap) return;
    this.wrapGap = wrapGap;
    this.node.setFlexWrap(wrapGap === undefined ? Wrap.NoWrap : Wrap.Wrap);
    this.node.setGap(Gutter.Column, wrapGap ?? 0);
  }
}

class Line {
  private readonly config: Config;
  private readonly spare: PooledBox[] = [];
  private boxes: PooledBox[] = [];
  private container: Container;

  constructor(private readonly yoga: Yoga) {
    this.config = yoga.Config.create();
    this.config.setPointScaleFactor(0);
    this.container = this.createContainer();
  }

  /** Lays out `count` boxes in `room`, and returns what `read` finds on each. */
  solve(
    {
      count,
      room,
      justify = 'Start',
      wrapGap,
    }: { count: number; room: number; justify?: FlexAlign; wrapGap?: number },
    write: (box: PooledBox, index: number) => void,
    read: (node: Node) => number,
  ): number[] {
    this.resize(count);
    this.boxes.forEach(write);
    this.container.set(room, justify, wrapGap);
    this.container.node.calculateLayout(undefined, undefined, Direction.LTR);
    const results = this.boxes.map((box) => read(box.node));
    if (count > POOL_SIZE) this.release();
    return results;
  }

  private createContainer(): Container {
    return new Container(this.yoga.Node.create(this.config));
  }

  private resize(count: number): void {
    for (const box of this.boxes.splice(count)) {
      this.container.node.removeChild(box.node);
      this.spare.push(box);
    }
    while (this.boxes.length < count) {
      const box = this.spare.pop() ?? new PooledBox(this.yoga.Node.create(this.config));
      this.container.node.insertChild(box.node, this.boxes.length);
      this.boxes.push(box);
    }
  }

  /** The container goes first: taking its children out one by one would be quadratic. */
  private release(): void {
    this.container.node.free();
    for (const box of this.boxes) box.node.free();
    this.boxes = [];
    this.container = this.createContainer();
  }
}

let shared: Line | undefined;

function line(): Line {
  return (shared ??= new Line(loadYoga()));
}

/**
 * Shares `amount` out in proportion to `factors`: the weights, or the grow or shrink factors, of a line.
 * Returns what one taker gets, by its factor. A factor of 0 gets nothing and is left out.
 */
export function share(amount: number, factors: readonly number[]): ReadonlyMap<number, number> {
  // Takers with the same factor get the same, so Yoga is given one box for all of them.
  const groups = new Map<number, { readonly factor: number; count: number }>();
  for (const factor of factors) {
    const group = groups.get(factor);
    if (group) group.count++;
    else if (factor > 0) groups.set(factor, { factor, count: 1 });
  }
  const takers = [...groups.values()];
  const most = largest(takers, ({ factor }) => factor);
  // Yoga leaves room over when the factors sum to less than 1. ArkUI does not.
  const grows = takers.map(({ factor, count }) => (factor / most) * count);
  const parts =
    takers.length < 2
      ? [1]
      : line().solve(
          { count: takers.length, room: SHARED_ROOM },
          (box, index) => box.set(0, grows[index] ?? 0),
          (node) => node.getComputedWidth(),
        );
  // Scaling by their own total also takes out the error that floats build up over a long line.
  const total = sum(parts, (part) => part);
  const shares = new Map<number, number>();
  takers.forEach(({ factor, count }, index) => {
    shares.set(factor, ((parts[index] ?? 0) * Math.max(0, amount)) / total / count);
  });
  return shares;
}

/** How much free room lies ahead of a line's first box, and between neighbours. */
export interface Justified {
  readonly lead: number;
  readonly between: number;
}

/** The caller adds the result up with the boxes' own sizes, in doubles, because a long run drifts in floats. */
export function justify(free: number, count: number, mode: FlexAlign): Justified {
  const [lead = 0, second = lead] = line().solve(
    { count, room: free, justify: mode },
    (box) => {
      box.set(0, 0);
    },
    (node) => node.getComputedLeft(),
  );
  return { lead, between: second - lead };
}

/** The number of the line on which each box lands. */
export function wrap(room: number, sizes: readonly number[], gap: number): number[] {
  return line().solve(
    { count: sizes.length, room: room + WRAP_TOLERANCE, wrapGap: gap },
    (box, index) => {
      box.set(Math.max(0, sizes[index] ?? 0), 0);
    },
    (node) => node.getComputedTop(),
  );
}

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

class Line {
  private readonly config: Config;
  private readonly spare: PooledBox[] = [];
  private boxes: PooledBox[] = [];
  private container: Node;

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
    this.container.setJustifyContent(JUSTIFY[justify]);
    this.container.setFlexWrap(wrapGap === undefined ? Wrap.NoWrap : Wrap.Wrap);
    this.container.setGap(Gutter.Column, wrapGap ?? 0);
    this.container.setWidth(room);
    this.container.calculateLayout(undefined, undefined, Direction.LTR);
    const results = this.boxes.map((box) => read(box.node));
    if (count > POOL_SIZE) this.release();
    return results;
  }

  private createContainer(): Node {
    const container = this.yoga.Node.create(this.config);
    container.setFlexDirection(FlexDirection.Row);
    return container;
  }

  private resize(count: number): void {
    for (const box of this.boxes.splice(count)) {
      this.container.removeChild(box.node);
      this.spare.push(box);
    }
    while (this.boxes.length < count) {
      const box = this.spare.pop() ?? new PooledBox(this.yoga.Node.create(this.config));
      this.container.insertChild(box.node, this.boxes.length);
      this.boxes.push(box);
    }
  }

  /** The container goes first: taking its children out one by one would be quadratic. */
  private release(): void {
    this.container.free();
    for (const box of this.boxes) box.node.free();
    this.boxes = [];
    this.container = this.createContainer();
  }
}

let shared: Line | undefined;

function line(): Line {
  return (shared ??= new Line(loadYoga()));
}

/** Shares `amount` out in proportion to `factors`: the weights, or the grow or shrink factors, of a line. */
export function share(amount: number, factors: readonly number[]): number[] {
  // Takers with the same factor get the same, so Yoga is given one box for all of them.
  const takers = new Map<number, number>();
  for (const factor of factors) if (factor > 0) takers.set(factor, (takers.get(factor) ?? 0) + 1);
  const groups = [...takers];
  const most = largest(groups, ([factor]) => factor);
  const parts =
    groups.length < 2
      ? [1]
      : line().solve(
          { count: groups.length, room: SHARED_ROOM },
          (box, index) => {
            const [factor = 0, count = 0] = groups[index] ?? [];
            // Yoga leaves room over when the factors sum to less than 1. ArkUI does not.
            box.set(0, (factor / most) * count);
          },
          (node) => node.getComputedWidth(),
        );
  // Scaling by their own total also takes out the error that floats build up over a long line.
  const total = sum(parts, (part) => part);
  const shares = new Map(
    groups.map(([factor, count], index) => [
      factor,
      ((parts[index] ?? 0) * Math.max(0, amount)) / total / count,
    ]),
  );
  return factors.map((factor) => shares.get(factor) ?? 0);
}

/**
 * How much of the `free` room lies ahead of the first of `count` boxes, and between neighbours. The caller adds
 * these up with the boxes' own sizes, in doubles, because a long run drifts by whole pixels in floats.
 */
export function justify(free: number, count: number, mode: FlexAlign): { lead: number; between: number } {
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

import type { Dimension } from '../../tree/constraint';
import type { Point, RectResult } from '../../tree/geometry';
import { clamp, EPSILON } from '../../values/numbers';
import type { Placement } from '../../values/overlay-enums';

export type Side = 'Top' | 'Bottom' | 'Left' | 'Right';

export interface Wish {
  readonly placement: Placement;
  readonly rtl: boolean;
  readonly gap: number;
  readonly shift: Point;
}

export interface Spot extends Point {
  /** None if no side has room, so that it has to lie over its anchor. */
  readonly side: Side | undefined;
}

type Size = Pick<RectResult, 'width' | 'height'>;

const OPPOSITE = { Top: 'Bottom', Bottom: 'Top', Left: 'Right', Right: 'Left' } as const;
const EXTENT = { x: 'width', y: 'height' } as const;

/** The axis along which a side leads away from the anchor. */
export function axisOf(side: Side): Dimension {
  return side === 'Top' || side === 'Bottom' ? 'y' : 'x';
}

export function isBefore(side: Side): boolean {
  return side === 'Top' || side === 'Left';
}

function sidesOf({ placement, rtl }: Wish): readonly [side: Side, flush?: Side] {
  const [side = 'Bottom', flush] = (placement.match(/[A-Z][a-z]+/g) as Side[]).map((name) =>
    rtl && axisOf(name) === 'x' ? OPPOSITE[name] : name,
  );
  return [side, flush];
}

/** Where a box lies beside an anchor: on the side that is wished for, or else the opposite one, or else another. */
export function spotBeside(anchor: RectResult, size: Size, bounds: RectResult, wish: Wish): Spot {
  const [first, flush] = sidesOf(wish);

  function startOf(side: Side, axis: Dimension): number {
    const [start, spare] = [anchor[axis] + wish.shift[axis], anchor[EXTENT[axis]] - size[EXTENT[axis]]];
    if (axis === axisOf(side))
      return isBefore(side) ? start - wish.gap - size[EXTENT[axis]] : start + anchor[EXTENT[axis]] + wish.gap;
    return start + spare * (flush === undefined ? 0.5 : isBefore(flush) ? 0 : 1);
  }

  const last = (axis: Dimension): number => bounds[axis] + bounds[EXTENT[axis]] - size[EXTENT[axis]];
  const fits = (side: Side): boolean => {
    const axis = axisOf(side);
    const start = startOf(side, axis);
    return isBefore(side) ? start >= bounds[axis] - EPSILON : start <= last(axis) + EPSILON;
  };
  const others: Side[] = axisOf(first) === 'y' ? ['Right', 'Left'] : ['Bottom', 'Top'];
  const side = [first, OPPOSITE[first], ...others].find(fits);
  const inside = (axis: Dimension): number =>
    clamp(startOf(side ?? first, axis), bounds[axis], Math.max(bounds[axis], last(axis)));
  return { x: inside('x'), y: inside('y'), side };
}

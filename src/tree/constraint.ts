import type { FlexDirection, GridDirection } from '../values/enums';
import type { RectResult } from './geometry';

/** Solvers are written once, for a main axis and its cross axis. */
export type Dimension = 'x' | 'y';

export const AXES: readonly Dimension[] = ['x', 'y'];

/** The axis that a `FlexDirection` or a `GridDirection` runs along. */
export function axisOfDirection(direction: FlexDirection | GridDirection): Dimension {
  return direction.startsWith('Row') ? 'x' : 'y';
}

export function across(axis: Dimension): Dimension {
  return axis === 'x' ? 'y' : 'x';
}

/** A rectangle from its starts and sizes along an axis and across it. */
export function rectAlong(
  axis: Dimension,
  main: number,
  cross: number,
  length: number,
  thickness: number,
): RectResult {
  return axis === 'x'
    ? { x: main, y: cross, width: length, height: thickness }
    : { x: cross, y: main, width: thickness, height: length };
}

/** What a parent tells a child about one axis, in physical pixels. Immutable. */
export class Limits {
  constructor(
    /** The bounds for a size that the child works out from its content. `max` may be infinite. */
    readonly min: number,
    readonly max: number,
    /** What 100% means. Always finite. */
    readonly ref: number,
    /** The parent's inner size, if that is definite. */
    readonly parent: number | undefined,
    /** An outer size that the child has to take, whatever it declares. */
    readonly imposed: number | undefined,
  ) {}

  /** The limits inside a definite size. */
  static within(size: number): Limits {
    return new Limits(0, size, size, size, undefined);
  }

  /** The limits of a child that has to fill a definite size. */
  static exactly(size: number): Limits {
    return Limits.within(size).impose(size);
  }

  impose(outer: number): Limits {
    return new Limits(this.min, this.max, this.ref, this.parent, Math.max(0, outer));
  }

  bound(min: number, max: number): Limits {
    return new Limits(min, max, this.ref, this.parent, this.imposed);
  }

  /** The limits along a scrolling axis: no end to the room, and percentages as before. */
  unbounded(): Limits {
    return new Limits(0, Infinity, this.ref, undefined, undefined);
  }

  equals(other: Limits): boolean {
    return (
      this === other ||
      (this.imposed === other.imposed &&
        this.max === other.max &&
        this.ref === other.ref &&
        this.parent === other.parent &&
        this.min === other.min)
    );
  }
}

export type Constraint = Readonly<Record<Dimension, Limits>>;

export function constraintAlong(axis: Dimension, main: Limits, cross: Limits): Constraint {
  return axis === 'x' ? { x: main, y: cross } : { x: cross, y: main };
}

/** The constraint with an outer size imposed on one axis. */
export function impose(constraint: Constraint, axis: Dimension, outer: number): Constraint {
  const { x, y } = constraint;
  return axis === 'x' ? { x: x.impose(outer), y } : { x, y: y.impose(outer) };
}

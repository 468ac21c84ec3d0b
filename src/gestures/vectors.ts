import type { Point } from '../tree/geometry';
import type { Node } from '../tree/node';
import { fromWindow } from '../tree/painted';

export function between(from: Point, to: Point): Point {
  return { x: to.x - from.x, y: to.y - from.y };
}

export function lengthOf({ x, y }: Point): number {
  return Math.hypot(x, y);
}

/** Degrees clockwise from the right. */
export function headingOf({ x, y }: Point): number {
  return (Math.atan2(y, x) * 180) / Math.PI;
}

export function meanOf(points: readonly Point[]): Point {
  const mean = (axis: 'x' | 'y'): number => points.reduce((sum, each) => sum + each[axis], 0) / points.length;
  return { x: mean('x'), y: mean('y') };
}

/** The way from the window into a node as it is now, for good: a gesture is not disturbed by what it moves. */
export function freezeSpace(node: Node, near: Point): (point: Point) => Point {
  const origin = fromWindow(node, near);
  const across = between(origin, fromWindow(node, { x: near.x + 1, y: near.y }));
  const down = between(origin, fromWindow(node, { x: near.x, y: near.y + 1 }));
  // The steps are rounded, so that an error in their last digits is not multiplied.
  const exact = (value: number): number => Math.round(value * 1e9) / 1e9;
  return (point) => {
    const { x, y } = between(near, point);
    return {
      x: origin.x + x * exact(across.x) + y * exact(down.x),
      y: origin.y + x * exact(across.y) + y * exact(down.y),
    };
  };
}

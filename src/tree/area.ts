import { localFrame, rectInVp, windowFrame, type Point } from './geometry';
import type { Node } from './node';

/** A component's size and place, in vp. */
export interface Area {
  readonly width: number;
  readonly height: number;
  /** From the parent's corner. */
  readonly position: Point;
  /** From the window's corner. */
  readonly globalPosition: Point;
}

export function areaOf(node: Node): Area {
  const { x, y, width, height } = rectInVp(node, windowFrame(node));
  const local = rectInVp(node, localFrame(node));
  return { width, height, position: { x: local.x, y: local.y }, globalPosition: { x, y } };
}

import type { Rgba } from '../values/color';
import type { Matrix } from '../values/matrix';
import type { RectResult } from './geometry';
import type { Node } from './node';
import type { Style } from './style';

/** How a node is painted while it is animated. The node itself always has its final frame and style. */
export interface Flight {
  readonly frame: RectResult;
  readonly style: Style;
  /** That of its transforms and of its transition, in pixels from the frame's corner. */
  readonly matrix: Matrix | undefined;
  readonly fontColor: Rgba | undefined;
  /** It has been removed or hidden, and is only painted until its transition ends. */
  readonly leaving: boolean;
}

/** What the steps below `src/motion` tell it, and need of it. */
export interface MotionOwner {
  /** A node that asks for motion has entered the tree. */
  arrive(node: Node): void;
  /** Such a node, or one that has some, has other props or has left the tree. */
  track(node: Node): void;
  /** A node with `animation` has props that will change the layout. */
  lead(node: Node): void;
  /** What a container builds, drops or moves in this frame is the work of scrolling. */
  scrolls(container: Node): void;
  /** The children that a container shows, with those that are leaving it. */
  paintedIn(container: Node): readonly Node[];
}

export function asksForMotion({ animation, transition, geometryTransition }: Style): boolean {
  return (animation ?? transition ?? geometryTransition) !== undefined;
}

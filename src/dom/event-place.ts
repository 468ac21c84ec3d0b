import type { Input } from '../frame/input';
import type { FrameRoot } from '../frame/root';
import type { Point } from '../tree/geometry';
import { ancestry, type Node } from '../tree/node';
import { nodeOfElement } from './element-node';
import { isMeasurable } from './environment';
import { viewOf } from './view';

/** Tells where in a root's window an event happened. */
export interface EventLocator {
  /** In pixels from the window's corner. */
  readonly pointOf: (event: MouseEvent) => Point;
  /** The components there, innermost first. */
  readonly pathOf: (event: MouseEvent) => Node[];
}

/** The component whose element an event was sent to, and those around it. */
export function targetPath({ target }: Event, root: FrameRoot): Node[] {
  const node = nodeOfElement(target, root);
  return node ? ancestry(node) : [];
}

export function eventLocator(frame: HTMLElement, root: FrameRoot, input: Input): EventLocator {
  function pointOf({ clientX = 0, clientY = 0 }: MouseEvent): Point {
    const { left, top, width, height } = frame.getBoundingClientRect();
    const { vp } = root.units;
    // The page may have scaled the Surface.
    const scale = (painted: number, size: number): number =>
      (painted > 0 && size > 0 ? size / painted : 1) * vp;
    return {
      x: (clientX - left) * scale(width, root.window.width),
      y: (clientY - top) * scale(height, root.window.height),
    };
  }

  function pathOf(event: MouseEvent): Node[] {
    // An event that a script or a test made has a target, but no place that means anything.
    const placed = isMeasurable(frame) && (event.isTrusted || event.clientX !== 0 || event.clientY !== 0);
    if (!placed) return targetPath(event, root);
    // The browser may have scrolled to the target so lately that it has not said so yet.
    for (const node of targetPath(event, root)) viewOf(node)?.port?.follow();
    return input.pathAt(pointOf(event));
  }

  return { pointOf, pathOf };
}

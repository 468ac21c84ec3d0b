import type { Paint, Rgba } from '../values/color';
import { project, unproject, type Matrix } from '../values/matrix';
import { rgbaIn } from '../values/palette';
import { matrixFor } from '../values/transform';
import {
  clips,
  contentClip,
  EMPTY_RECT,
  intersect,
  isLaidOut,
  rectInVp,
  union,
  type Point,
  type RectResult,
} from './geometry';
import { ancestry, type Node } from './node';
import type { Style } from './style';

/* Where things are on the screen at this moment: the frames of layout, with animations and transforms. In pixels. */

export function paintedStyle(node: Node): Style {
  return node.flight?.style ?? node.style;
}

/** What a colour looks like in the node's window. */
export function rgbaOf(node: Node, paint: Paint): Rgba {
  return rgbaIn(node.root.window.palette, paint);
}

/** From its container's corner, before scrolling and transforms. */
export function paintedBox(node: Node): RectResult {
  return node.flight?.frame ?? node;
}

export function matrixOf(node: Node): Matrix | undefined {
  return node.flight ? node.flight.matrix : matrixFor(node.style, node, node.root.units);
}

/** Whether the node is laid out, or is part of something that is leaving a place where it was. */
export function isPainted(node: Node): boolean {
  if (isLaidOut(node)) return true;
  for (let at: Node | undefined = node; at; at = at.container) {
    if (at.flight?.leaving && at.container) return isPainted(at.container);
    if (!at.placed) return false;
  }
  return false;
}

/** The corner of a node's box from its container's, with the container's scrolling. */
export function originOf(node: Node, shift = node.container?.scrollable?.shift): Point {
  const { x, y } = paintedBox(node);
  return { x: x + (shift?.x ?? 0), y: y + (shift?.y ?? 0) };
}

/** A point of a node's container, from the node's own corner. None if the node has been flattened to a line. */
export function pointIn(node: Node, outer: Point, shift?: Point): Point | undefined {
  const [origin, matrix] = [originOf(node, shift), matrixOf(node)];
  const point = { x: outer.x - origin.x, y: outer.y - origin.y };
  return matrix ? unproject(matrix, point) : point;
}

/** A point of the window, from a node's corner. */
export function fromWindow(node: Node, point: Point): Point {
  return ancestry(node).reduceRight((outer, at) => pointIn(at, outer) ?? outer, point);
}

/** The box around a rectangle that is given from a node's corner, from the window's. */
export function toWindow(node: Node, rect: RectResult): RectResult {
  let { x, y } = rect;
  let corners: Point[] | undefined;
  for (let at: Node | undefined = node; at; at = at.container) {
    const matrix = matrixOf(at);
    if (matrix) {
      corners ??= [0, rect.width].flatMap((across) =>
        [0, rect.height].map((down) => ({ x: across, y: down })),
      );
      corners = corners.map((corner) => project(matrix, { x: x + corner.x, y: y + corner.y }));
      x = y = 0;
    }
    const origin = originOf(at);
    x += origin.x;
    y += origin.y;
  }
  const points = corners?.map((corner): RectResult => ({
    x: x + corner.x,
    y: y + corner.y,
    width: 0,
    height: 0,
  }));
  return points?.reduce(union) ?? { x, y, width: rect.width, height: rect.height };
}

/** A node's box from its own corner. */
export function ownBox(node: Node): RectResult {
  const { width, height } = paintedBox(node);
  return { x: 0, y: 0, width, height };
}

/** The box around the node, from the window's corner. */
export function paintedFrame(node: Node): RectResult {
  return isPainted(node) ? toWindow(node, ownBox(node)) : EMPTY_RECT;
}

/** The part of that which the window and the clipping containers leave to be seen. */
export function visibleFrame(node: Node): RectResult {
  let frame = paintedFrame(node);
  for (let at: Node | undefined = node; at; at = at.container) {
    if (paintedStyle(at).visibility !== 'Visible') return EMPTY_RECT;
    if (clips(at))
      frame = intersect(frame, toWindow(at, (at === node ? undefined : contentClip(at)) ?? ownBox(at)));
  }
  return frame;
}

/** The node's rectangle as users see it: up to date, and in vp. */
export function currentRect(node: Node): RectResult {
  node.root.pipeline.refresh();
  if (isPainted(node)) return rectInVp(node, paintedFrame(node));
  // As on a device, what has no place of its own lies at the corner of the nearest container that has.
  const { x, y } = paintedFrame(ancestry(node).find(isLaidOut) ?? node);
  return rectInVp(node, { x, y, width: 0, height: 0 });
}

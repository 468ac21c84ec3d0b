import type { Box, Extent } from '../tree/box';
import type { Dimension } from '../tree/constraint';
import type { Node } from '../tree/node';
import type { Style } from '../tree/style';
import type { PixelRoundCalcPolicy } from '../values/enums';
import { toPx, type Length } from '../values/length';
import { leftOf, rightOf } from '../values/sides';
import { boxOf } from './measure';
import { roundEdge } from './rounding';

type Placement = NonNullable<Style['position']>;

/** The distances from the near and the far edge that a position or offset gives on one axis. */
function edgesOf(node: Node, placement: Placement, axis: Dimension): readonly (Length | undefined)[] {
  if (axis === 'y') return [placement.y ?? placement.top, placement.bottom];
  return [placement.x ?? leftOf(placement, node.rtl), rightOf(placement, node.rtl)];
}

/** Whether `position` takes the node out of the flow. */
export function isPositioned(node: Node): boolean {
  return node.style.position !== undefined && !node.container?.kind.anchors?.(node);
}

function positioned(node: Node, position: Placement, axis: Dimension, own: Extent, parent: Extent): number {
  const px = (value: Length): number => toPx(value, node.root.units, own.limits.ref);
  const [near, far] = edgesOf(node, position, axis);
  if (near !== undefined) return parent.padding.start + own.margin.start + px(near);
  if (far !== undefined) return parent.size - parent.padding.end - own.margin.end - own.size - px(far);
  const byEdges =
    (position.top ?? position.bottom ?? leftOf(position, false) ?? rightOf(position, false)) !== undefined;
  return byEdges ? 0 : parent.padding.start + own.margin.start;
}

/** The start of the frame from the parent's frame, before rounding. */
function startOf(node: Node, axis: Dimension, slot: number, own: Extent, parent: Extent): number {
  const { position, offset, markAnchor, translate } = node.style;
  let start = parent.inset.start + slot + own.margin.start;
  if (!position && !offset && !markAnchor && !translate) return start;

  const { units } = node.root;
  if (position && isPositioned(node)) {
    start = positioned(node, position, axis, own, parent);
    // A positioned item keeps to the container's corner, while the content of a Scroll moves with it.
    if (node.container?.kind.lazy) start -= node.container.scrollable?.shift[axis] ?? 0;
  } else if (offset) {
    const [near, far] = edgesOf(node, offset, axis);
    start += near === undefined ? -toPx(far ?? 0, units, own.limits.ref) : toPx(near, units, own.limits.ref);
  }
  return (
    start - toPx(markAnchor?.[axis] ?? 0, units, own.size) + toPx(translate?.[axis] ?? 0, units, own.size)
  );
}

/** A left or right edge. In a `mirror`, it is rounded from that parent's right, so that the pixels mirror too. */
function roundX(edge: number, policy: PixelRoundCalcPolicy | undefined, mirror: Node | undefined): number {
  if (!mirror || policy !== undefined) return roundEdge(edge, policy);
  return roundEdge(mirror.width) - roundEdge(boxOf(mirror).x.size - edge);
}

/**
 * Works out a placed child's painted frame. Both edges are rounded, so siblings that touch never gap or overlap.
 * `mirror` is its parent, if that runs from right to left.
 */
export function setFrame(node: Node, parent: Box, mirror: Node | undefined): void {
  const box = boxOf(node);
  const policy = node.style.pixelRound;
  const left = startOf(node, 'x', node.slotX, box.x, parent.x);
  const top = startOf(node, 'y', node.slotY, box.y, parent.y);
  const x = roundX(left, policy && leftOf(policy, node.rtl), mirror);
  const y = roundEdge(top, policy?.top);
  const width = Math.max(0, roundX(left + box.x.size, policy && rightOf(policy, node.rtl), mirror) - x);
  const height = Math.max(0, roundEdge(top + box.y.size, policy?.bottom) - y);
  if (x === node.x && y === node.y && width === node.width && height === node.height) return;
  // Its own children are rounded from its right edge, which can move by a pixel while its box stays the same.
  if (width !== node.width && node.finished && node.rtl) node.finished = false;
  node.x = x;
  node.y = y;
  node.width = width;
  node.height = height;
  node.root.repaint(node);
}

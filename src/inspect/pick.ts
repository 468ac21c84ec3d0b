import { clips, contains, contentClip, type Point } from '../tree/geometry';
import { paintOrder, type Node } from '../tree/node';
import { ownBox, pointIn } from '../tree/painted';

/**
 * The innermost component that is painted topmost at a point, given from the corner of `node`'s frame.
 * Unlike the hit test, it also finds those that are disabled or let input through.
 */
export function pick(node: Node, point: Point): Node | undefined {
  const inside = contains(ownBox(node), point);
  if (node.style.visibility !== 'Visible' || (!inside && clips(node))) return undefined;
  const clip = contentClip(node);
  for (const child of clip && !contains(clip, point) ? [] : [...paintOrder(node)].reverse()) {
    const inner = child.connected ? pointIn(child, point) : undefined;
    const found = inner && pick(child, inner);
    if (found) return found;
  }
  return inside ? node : undefined;
}

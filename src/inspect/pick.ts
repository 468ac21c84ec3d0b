import { clips, contains, contentClip, localFrame, type Point } from '../tree/geometry';
import { paintOrder, type Node } from '../tree/node';

/**
 * The innermost component that is painted topmost at a point, given from the corner of `node`'s frame.
 * Unlike the hit test, it also finds those that are disabled or let input through.
 */
export function pick(node: Node, point: Point): Node | undefined {
  const inside = contains({ x: 0, y: 0, width: node.width, height: node.height }, point);
  if (node.style.visibility !== 'Visible' || (!inside && clips(node))) return undefined;
  const clip = contentClip(node);
  for (const child of clip && !contains(clip, point) ? [] : [...paintOrder(node)].reverse()) {
    const { x, y } = localFrame(child);
    const found = pick(child, { x: point.x - x, y: point.y - y });
    if (found) return found;
  }
  return inside ? node : undefined;
}

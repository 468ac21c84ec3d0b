import { contains, type Point } from '../tree/geometry';
import type { Node } from '../tree/node';
import { ownBox } from '../tree/painted';
import { toPx, toSize } from '../values/length';

/** Whether a point, from the node's corner, lies where the node takes input. */
export function respondsAt(node: Node, point: Point): boolean {
  const [box, { units }] = [ownBox(node), node.root];
  const { responseRegion } = node.style;
  if (!responseRegion) return contains(box, point);
  return responseRegion.some(({ x = 0, y = 0, width, height }) => {
    const rect = {
      x: toPx(x, units, box.width),
      y: toPx(y, units, box.height),
      width: toSize(width, units, box.width) ?? box.width,
      height: toSize(height, units, box.height) ?? box.height,
    };
    return contains(rect, point);
  });
}

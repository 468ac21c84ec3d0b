import { boxOf } from '../../layout/measure';
import type { RectResult } from '../../tree/geometry';
import type { Node } from '../../tree/node';
import { paintedBox } from '../../tree/painted';

/** What lies inside a node's border and padding as it is painted now, in pixels from its frame's corner. */
export function contentBox(node: Node): RectResult {
  const [{ x, y }, { width, height }] = [boxOf(node), paintedBox(node)];
  return {
    x: x.inset.start,
    y: y.inset.start,
    width: Math.max(0, width - x.inset.sum),
    height: Math.max(0, height - y.inset.sum),
  };
}

import { boxOf } from '../layout/measure';
import { across, AXES, rectAlong } from '../tree/constraint';
import type { RectResult } from '../tree/geometry';
import type { Node } from '../tree/node';

/** The columns and rows of a container that has some, in pixels from its frame's corner. */
export function trackRects(node: Node): RectResult[] {
  return AXES.flatMap((axis) => {
    const tracks = node.kind.account?.tracks?.(node, axis);
    const [main, cross] = [boxOf(node)[axis], boxOf(node)[across(axis)]];
    if (!tracks) return [];
    const reach = Math.max(0, (axis === 'x' ? node.height : node.width) - cross.inset.sum);
    return tracks.sizes.map((size, index) => {
      const start = tracks.startOf(index);
      const mirrored = axis === 'x' && node.rtl ? main.inner - start - size : start;
      return rectAlong(axis, main.inset.start + mirrored, cross.inset.start, size, reach);
    });
  });
}

import { columnsOf } from '../kinds/grid-row';
import { resolveTracks, Tracks, type TRACK_PROPS } from '../kinds/grid/tracks';
import { boxOf } from '../layout/measure';
import { across, AXES, rectAlong, type Dimension } from '../tree/constraint';
import type { RectResult } from '../tree/geometry';
import type { Node } from '../tree/node';
import type { ValuesOf } from '../tree/schema';

function tracksAlong(node: Node, axis: Dimension): Tracks | undefined {
  const box = boxOf(node);
  if (node.kind.name === 'GridRow' && axis === 'x') {
    const { count, pitch, gutterX } = columnsOf(node as Parameters<typeof columnsOf>[0], box);
    return new Tracks(Array<number>(count).fill(Math.max(0, pitch - gutterX)), gutterX);
  }
  // Along the way that it scrolls, the items decide and a template does not.
  if (!node.kind.readers.has('columnsTemplate') || node.scrollable?.axis(axis)) return undefined;
  const { columnsTemplate, columnsGap, rowsTemplate, rowsGap } = node.attrs as ValuesOf<typeof TRACK_PROPS>;
  const [template, gap] = axis === 'x' ? [columnsTemplate, columnsGap] : [rowsTemplate, rowsGap];
  return template ? resolveTracks(node, template, box[axis].inner, gap) : undefined;
}

/** The columns and rows of a Grid, WaterFlow or GridRow, in pixels from its frame's corner. */
export function trackRects(node: Node): RectResult[] {
  return AXES.flatMap((axis) => {
    const tracks = tracksAlong(node, axis);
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

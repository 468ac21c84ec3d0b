import { boxOf } from '../../layout/measure';
import { runLength } from '../../layout/spread';
import { scrollableOf } from '../../scroll/scrollable-of';
import type { Dimension } from '../../tree/constraint';
import type { Node } from '../../tree/node';
import { layoutProp, type ValuesOf } from '../../tree/schema';
import { nonNegativeLength, toSize, type Length } from '../../values/length';
import { EPSILON, sum } from '../../values/numbers';
import { MAX_TRACKS, template, type AutoTemplate, type Template, type Track } from '../../values/template';

/** The props of Grid and WaterFlow that divide them into tracks. */
export const TRACK_PROPS = {
  columnsTemplate: layoutProp(template),
  rowsTemplate: layoutProp(template),
  columnsGap: layoutProp(nonNegativeLength, 0),
  rowsGap: layoutProp(nonNegativeLength, 0),
};

/** The columns or the rows of a grid, in pixels. */
export class Tracks {
  private readonly starts = [0];

  constructor(
    readonly sizes: readonly number[],
    readonly gap: number,
  ) {
    for (const size of sizes) this.starts.push(this.startOf(this.starts.length - 1) + size + gap);
  }

  get count(): number {
    return this.sizes.length;
  }

  startOf(track: number): number {
    return this.starts[track] ?? 0;
  }

  /** The size of some tracks with the gaps between them. */
  sizeOf(first: number, span: number): number {
    return Math.max(0, this.startOf(first + span) - this.startOf(first) - this.gap);
  }
}

function plainTracks(tracks: readonly Track[], length: number, givenGap: number): Tracks {
  const gap = length - (tracks.length - 1) * givenGap > 0 ? givenGap : 0;
  const room = length - (tracks.length - 1) * gap;
  let left = room;
  let percentLeft = 100;
  const fixed = tracks.map(({ value, unit }) => {
    if (unit === 'fr') return 0;
    const percent = unit === '%' ? Math.min(value, percentLeft) : 0;
    const size = unit === '%' ? (room * percent) / 100 : Math.min(value, Math.max(0, left));
    percentLeft -= percent;
    left -= size;
    return size;
  });
  const fr =
    Math.max(0, left) /
    Math.max(
      1,
      sum(tracks, ({ value, unit }) => (unit === 'fr' ? value : 0)),
    );
  return new Tracks(
    tracks.map(({ value, unit }, index) => (unit === 'fr' ? value * fr : (fixed[index] ?? 0))),
    gap,
  );
}

function autoTracks(node: Node, { mode, ...parts }: AutoTemplate, length: number, gap: number): Tracks {
  const px = ({ value, unit }: Track): number =>
    value * (unit === '%' ? length / 100 : unit === 'px' ? 1 : node.root.units.vp);
  const [before = [], repeated = [], after = []] = [parts.before, parts.repeated, parts.after].map((each) =>
    each.map(px),
  );
  const fixed = [...before, ...after];
  // As on a device, no gap is kept between the fixed tracks and the repeated ones, so they may overflow by one.
  const room = length - runLength(fixed, gap);
  const times = Math.max(1, Math.floor((room + gap) / sum(repeated, (size) => size + gap) + EPSILON) || 1);
  if (times * repeated.length + fixed.length > MAX_TRACKS) {
    node.root.warn(
      `${node.label} got a template that repeats to more than ${MAX_TRACKS} tracks. It uses a single track.`,
    );
    return new Tracks([length], gap);
  }
  const pattern = mode === 'auto-fit' ? [Math.max(0, (room + gap) / times - gap)] : repeated;
  const sizes = [...before, ...Array.from({ length: times }, () => pattern).flat(), ...after];
  return new Tracks(
    sizes,
    mode === 'auto-stretch' && times > 1 ? (length - sum(sizes, Number)) / (times - 1) : gap,
  );
}

export function gapPx(node: Node, gap: Length, length: number): number {
  return toSize(gap, node.root.units, length) ?? 0;
}

/** Divides a length by a template. */
export function resolveTracks(node: Node, given: Template, length: number, gap: Length): Tracks {
  const px = gapPx(node, gap, length);
  return given.mode === 'plain' ? plainTracks(given.tracks, length, px) : autoTracks(node, given, length, px);
}

/** The tracks as last laid out. Along the way that a container scrolls, the items decide and a template does not. */
export function shownTracks(node: Node<ValuesOf<typeof TRACK_PROPS>>, axis: Dimension): Tracks | undefined {
  if (scrollableOf(node)?.axis(axis)) return undefined;
  const { columnsTemplate, columnsGap, rowsTemplate, rowsGap } = node.attrs;
  const [given, gap] = axis === 'x' ? [columnsTemplate, columnsGap] : [rowsTemplate, rowsGap];
  return given ? resolveTracks(node, given, boxOf(node)[axis].inner, gap) : undefined;
}

import type { ScrollAxis } from '../scroll/axis';
import type { Range } from '../scroll/position';
import { placesChanged } from '../tree/dirty';
import { anchorWindow, LONGEST_WALK, resume } from './anchor';
import { KnownLines } from './known-lines';
import { LineWindow } from './line-window';
import { endOf, precedes, reaches, within, type LaidLine, type Lines } from './lines';

/** One layout of a strip. Places are in the content. */
export interface StripLayout {
  /** The lines in view and in the cache range. */
  readonly laid: readonly LaidLine[];
  readonly visible: readonly LaidLine[];
  /** Some of its items are not built, so it has changed nothing and will run again. */
  readonly draft: boolean;
  /** Building those items will not bring back a line that it has left behind. */
  readonly steady: boolean;
  /** Its goal took it past items that it does not show, and every layout up to the next paint will read them again. */
  readonly detoured: boolean;
}

/** The blank before the first line, which is taken to be as long as the window's first. */
function blankBefore({ lines, first }: LineWindow): number {
  return lines.padding('start', first.length);
}

/** Where a window starts in the content: exact if the lines before it are few and built, or else estimated. */
function placeOf(window: LineWindow, pitch = window.pitch): number {
  const { lines, first } = window;
  let place = blankBefore(window);
  if (first.line === 0) return place;
  // Lines keep to whole pixels, or they and the offset would round apart.
  if (first.line > LONGEST_WALK || !lines.allBuilt?.()) return Math.round(place + first.line * pitch);
  for (let line = 0; line < first.line; line++) place += (lines.lengthOf(line) ?? 0) + lines.gapAfter(line);
  return place;
}

/**
 * Lays out the lines of a List, Grid or Swiper that are near the viewport, and knows nothing of the rest. It goes
 * on from the lines of the last layout, so its cost does not depend on how many there are, and a change to a line
 * that is out of view moves nothing. Offsets beyond the lines that it has walked are estimates.
 */
export class Strip extends KnownLines {
  /** The length of all the lines, or `room` if they need more. It changes nothing. */
  contentLength(lines: Lines, room: number, offset: number): number {
    if (lines.count === 0) return 0;
    const window = new LineWindow(lines, room, this.pitch);
    if (room < Infinity) resume(window, this, offset);
    else window.open(0, 0);
    window.fill();
    const { first, last } = window;
    if (!window.hasStart || !window.hasEnd) return room;
    return (
      endOf(last) - first.start + lines.padding('start', first.length) + lines.padding('end', last.length)
    );
  }

  /** Lays the lines out for the axis's offset or goal, and unless that is a draft, tells the axis the result. */
  arrange(lines: Lines, axis: ScrollAxis, viewport: number, cached: number, goal = axis.goal): StripLayout {
    if (lines.count === 0) {
      this.known = [];
      axis.position.zero = 0;
      axis.fit({ viewport, distance: 0, min: 0, max: 0 });
      return { laid: [], visible: [], draft: false, steady: true, detoured: false };
    }
    const window = new LineWindow(lines, viewport, this.pitch);
    const anchor = anchorWindow(window, this, axis, goal);
    const excess = window.fill();
    const { steady } = window;

    const { over } = axis.position;
    const resting = window.laid.filter((each) => reaches(each, 0) && precedes(each, viewport));
    // A cached line with no length would be the next layout's first, and so a full window would never hold still.
    const margin = window.full ? 0 : cached;
    window.span((resting[0] ?? window.first).line - margin, (resting.at(-1) ?? window.last).line + margin);
    const visible = within(window.laid, over, over + viewport);

    const missed = anchor.offset !== undefined;
    const detoured = goal !== undefined && !('offset' in goal) && (missed || window.strayed);
    const layout = { laid: window.laid, visible, draft: window.draft, steady, detoured };

    const reached = anchor.offset === undefined ? undefined : anchor.offset - excess;
    const outdated = this.outdatedBy(lines, window.laid);
    const carried = window.hasStart || outdated ? undefined : this.carryOffset(window, reached);
    const offset = carried ?? placeOf(window, outdated ? window.ownPitch : undefined) - window.first.start;
    const zero = carried === undefined ? blankBefore(window) : axis.position.zero;
    for (const each of window.laid) each.start += offset;
    if (window.draft) {
      axis.position.range = { ...axis.position.range, viewport };
      return layout;
    }

    if (outdated) this.reset();
    this.remember(window.laid, lines);
    axis.position.zero = zero;
    const correction = reached === undefined ? 0 : anchor.correction + offset - reached;
    axis.fit(
      this.rangeOf(window, lines, viewport),
      offset + (reached === undefined ? 0 : excess),
      correction,
    );
    axis.position.rebase();
    // New content has taken up an overscroll, and brought lines into view that this layout did not reach.
    if (axis.position.over !== over) placesChanged(axis.owner.node);
    return layout;
  }

  /** The offset of a window, if that can be carried on from the last layout. */
  private carryOffset({ first, laid }: LineWindow, reached: number | undefined): number | undefined {
    // An estimate that leaves no room for the lines before the window has proved too low.
    if (reached !== undefined && reached + first.start > 0) return reached;
    for (const known of reached === undefined ? this.known : []) {
      const same = laid[known.line - first.line];
      if (same?.length === known.length) return known.start - same.start;
    }
    return undefined;
  }

  private rangeOf({ hasStart, hasEnd, last, pitch }: LineWindow, lines: Lines, viewport: number): Range {
    const rest = (lines.count - 1 - last.line) * (this.pitch ?? pitch);
    const distance = Math.max(0, endOf(last) + rest + lines.padding('end', last.length) - viewport);
    return { viewport, distance, min: hasStart ? 0 : -Infinity, max: hasEnd ? distance : Infinity };
  }
}

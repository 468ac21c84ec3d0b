import type { ScrollAxis } from '../scroll/axis';
import type { Goal, ItemGoal } from '../scroll/content';
import type { Range } from '../scroll/position';
import { SNAP_LINES } from '../scroll/snap';
import { placesChanged } from '../tree/dirty';
import type { Node } from '../tree/node';
import { clamp, EPSILON } from '../values/numbers';
import { LineWindow } from './line-window';
import { endOf, type LaidLine, type LineKey, type Lines } from './lines';

/** A move across more lines than this skips them by their mean length, and measures none of them. */
const LONGEST_WALK = 200;

interface KnownLine extends LaidLine {
  readonly key: LineKey;
  readonly node: Node | undefined;
}

const FIRST_LINE: KnownLine = { line: 0, start: 0, length: 0, key: { index: 0 }, node: undefined };

/** Whether a line lies at or after a place. One with no length counts if it is exactly there. */
function reaches(line: LaidLine, place: number): boolean {
  return endOf(line) > place + EPSILON || line.start >= place - EPSILON;
}

/** One layout of a strip. Places are in the content. */
export interface StripLayout {
  /** The lines in view and in the cache range. */
  readonly laid: readonly LaidLine[];
  readonly visible: readonly LaidLine[];
  /** Some of its items are not built, so it has changed nothing and will run again. */
  readonly draft: boolean;
}

/** Where a layout starts from. */
interface Anchor {
  /** The offset that its places are counted from. A jump to an item only learns it afterwards. */
  readonly offset: number | undefined;
  /** How far the content's coordinates have moved, because items came or went before the viewport. */
  readonly correction: number;
}

/**
 * Lays out the lines of a List, Grid or Swiper that are near the viewport, and knows nothing of the rest. It goes
 * on from the lines of the last layout, so its cost does not depend on how many there are, and a change to a line
 * that is out of view moves nothing. Offsets beyond the lines that it has walked are estimates.
 */
export class Strip {
  private known: readonly KnownLine[] = [];
  private seen = { total: 0, count: 0 };

  /** The mean distance from one line to the next. */
  get pitch(): number | undefined {
    return this.seen.count > 0 ? this.seen.total / this.seen.count : undefined;
  }

  reset(): void {
    this.known = [];
    this.seen = { total: 0, count: 0 };
  }

  rescale(factor: number): void {
    this.known = this.known.map((each) => ({
      ...each,
      start: each.start * factor,
      length: each.length * factor,
    }));
    this.seen = { total: this.seen.total * factor, count: this.seen.count };
  }

  /** The length of all the lines, or `room` if they need more. It changes nothing. */
  contentLength(lines: Lines, room: number, offset: number): number {
    if (lines.count === 0) return 0;
    const window = new LineWindow(lines, room, this.pitch);
    if (room < Infinity) this.resume(window, lines, offset, LONGEST_WALK);
    else window.open(0, 0);
    window.fill();
    const { first, last } = window;
    if (!window.hasStart || !window.hasEnd) return room;
    return (
      endOf(last) - first.start + lines.padding('start', first.length) + lines.padding('end', last.length)
    );
  }

  /** The start and the end of some lines in the content: exact where they are laid out, or else estimated. */
  spanOf(lines: Lines, [first, last]: readonly [number, number]): readonly [start: number, end: number] {
    const pitch = this.pitch ?? 0;
    const nearest = (line: number): LaidLine =>
      this.known[clamp(line - (this.known[0]?.line ?? 0), 0, this.known.length - 1)] ?? FIRST_LINE;
    const [from, to] = [nearest(first), nearest(last)];
    const length = to.line === last ? to.length : pitch - lines.gapAfter(last);
    return [from.start + (first - from.line) * pitch, to.start + (last - to.line) * pitch + length];
  }

  /** The line at a place in the content, by the same estimates. */
  lineAt(lines: Lines, place: number): number {
    const near =
      this.known.find((each) => endOf(each) + lines.gapAfter(each.line) > place) ?? this.known.at(-1);
    if (!near) return 0;
    const beyond =
      place < near.start
        ? place - near.start
        : Math.max(0, place - near.start - near.length + (this.pitch ?? 0) - lines.gapAfter(near.line));
    const outside = place < near.start || place >= endOf(near) + lines.gapAfter(near.line);
    return clamp(
      near.line + (outside ? Math.floor(beyond / Math.max(1, this.pitch ?? 1)) : 0),
      0,
      lines.count - 1,
    );
  }

  /** Lays the lines out for the axis's offset or goal, and unless that is a draft, tells the axis the result. */
  arrange(lines: Lines, axis: ScrollAxis, viewport: number, cached: number, goal = axis.goal): StripLayout {
    if (lines.count === 0) {
      this.known = [];
      axis.fit({ viewport, distance: 0, min: 0, max: 0 });
      return { laid: [], visible: [], draft: false };
    }
    const window = new LineWindow(lines, viewport, this.pitch);
    const anchor = this.start(window, lines, axis, viewport, goal);
    const excess = window.fill();

    const { over } = axis.position;
    const resting = window.laid.filter((each) => reaches(each, 0) && each.start < viewport - EPSILON);
    window.span((resting[0] ?? window.first).line - cached, (resting.at(-1) ?? window.last).line + cached);
    const visible = window.laid.filter(
      (each) => endOf(each) > over + EPSILON && each.start < over + viewport - EPSILON,
    );

    const reached = anchor.offset === undefined ? undefined : anchor.offset - excess;
    const offset = this.offsetOf(window, lines, reached);
    for (const each of window.laid) each.start += offset;
    if (window.draft) {
      axis.position.range = { ...axis.position.range, viewport };
      return { laid: window.laid, visible, draft: true };
    }

    this.remember(window.laid, lines);
    const correction = reached === undefined ? 0 : anchor.correction + offset - reached;
    axis.fit(
      this.rangeOf(window, lines, viewport),
      offset + (reached === undefined ? 0 : excess),
      correction,
    );
    axis.position.rebase();
    // New content has taken up an overscroll, and brought lines into view that this layout did not reach.
    if (axis.position.over !== over) placesChanged(axis.owner.node);
    return { laid: window.laid, visible, draft: false };
  }

  private start(
    window: LineWindow,
    lines: Lines,
    axis: ScrollAxis,
    viewport: number,
    goal: Goal | undefined,
  ): Anchor {
    const unknown = { offset: undefined, correction: 0 };
    if (goal && 'edge' in goal) {
      this.openAtEdge(window, lines, goal.edge, viewport);
      return unknown;
    }
    if (goal && 'index' in goal && this.openAtItem(window, lines, goal, viewport)) return unknown;

    const { wanted, position, source } = axis;
    // A thumb crosses many lines in each frame, and nobody could tell where exactly it has taken them.
    const walk = source === 'SCROLL_BAR' ? Math.ceil(viewport / window.pitch) : LONGEST_WALK;
    const fromStart = goal && 'absolute' in goal && goal.absolute && wanted < position.offset - wanted;
    if (this.known.length > 0 && !fromStart) return this.resume(window, lines, wanted, walk, viewport);
    this.openAtEdge(window, lines, 'start', viewport);
    window.first.start -= wanted;
    this.travel(window, lines, walk);
    return { offset: wanted, correction: 0 };
  }

  /** Goes on from the line of the last layout that is first in view at the new offset. */
  private resume(window: LineWindow, lines: Lines, offset: number, walk: number, viewport = 0): Anchor {
    const ahead = this.known.filter((each) => reaches(each, offset));
    const candidates = ahead.length > 0 ? ahead : this.known.slice(-1);
    const survivor = lines.keyOfNode ? candidates.find((each) => each.node?.connected) : undefined;
    const anchor = survivor ?? candidates[0] ?? FIRST_LINE;
    const key = (survivor?.node && lines.keyOfNode?.(survivor.node)) ?? anchor.key;
    const range = lines.rangeOf(key) ?? lines.rangeOf({ index: key.index, inner: Infinity });
    if (!range) {
      this.openAtEdge(window, lines, 'end', viewport);
      return { offset: undefined, correction: 0 };
    }

    const moved = key.index !== anchor.key.index || key.inner !== anchor.key.inner;
    const [line] = range;
    const correction = moved ? Math.round((line - anchor.line) * window.pitch) : 0;
    window.open(line, anchor.start - offset);
    this.travel(window, lines, walk);
    return { offset: offset + correction, correction };
  }

  /** Brings a window of one line to the viewport. */
  private travel(window: LineWindow, lines: Lines, walk: number): void {
    const { first, pitch } = window;
    const away = Math.trunc(-(first.start < 0 ? Math.min(0, endOf(first)) : first.start) / pitch);
    if (Math.abs(away) > walk) {
      const line = clamp(first.line + away, 0, lines.count - 1);
      window.open(line, first.start + (line - first.line) * pitch);
    }
    window.seek();
  }

  private openAtEdge(window: LineWindow, lines: Lines, edge: 'start' | 'end', viewport: number): void {
    window.open(edge === 'start' ? 0 : lines.count - 1, 0);
    const { first } = window;
    const padding = lines.padding(edge, first.length);
    first.start = edge === 'start' ? padding : viewport - padding - first.length;
  }

  /** Returns false if there is no such item. */
  private openAtItem(window: LineWindow, lines: Lines, goal: ItemGoal, viewport: number): boolean {
    const range = lines.rangeOf(goal);
    if (!range) return false;
    const [first, last] = range;
    const [before, after] = lines.insetsFor(goal);
    const middle = Math.floor((first + last) / 2);
    window.open(
      { START: first, CENTER: last - first > LONGEST_WALK ? middle : first, END: last }[goal.align],
      0,
    );

    let { length } = window.first;
    if (goal.align === 'CENTER' && last - first <= LONGEST_WALK) {
      for (let line = first; line < last; line++) length += lines.gapAfter(line) + window.lengthOf(line + 1);
    }
    const inset = { START: before, CENTER: 0, END: -after }[goal.align];
    window.first.start = SNAP_LINES[goal.align] * (viewport - length) + inset - goal.extra;
    this.travel(window, lines, LONGEST_WALK);
    return true;
  }

  /** The offset of a window. It is exact at the start, and elsewhere carries on from the last layout if it can. */
  private offsetOf(window: LineWindow, lines: Lines, reached: number | undefined): number {
    const { first, laid } = window;
    if (window.hasStart) return lines.padding('start', first.length) - first.start;
    // An estimate that leaves no room for the lines before the window has proved too low.
    if (reached !== undefined && reached + first.start > 0) return reached;
    for (const known of reached === undefined ? this.known : []) {
      const same = laid[known.line - first.line];
      if (same?.length === known.length) return known.start - same.start;
    }
    return Math.round(lines.padding('start', first.length) + first.line * window.pitch - first.start);
  }

  private rangeOf({ hasStart, hasEnd, last, pitch }: LineWindow, lines: Lines, viewport: number): Range {
    const rest = (lines.count - 1 - last.line) * (this.pitch ?? pitch);
    const distance = Math.max(0, endOf(last) + rest + lines.padding('end', last.length) - viewport);
    return { viewport, distance, min: hasStart ? 0 : -Infinity, max: hasEnd ? distance : Infinity };
  }

  private remember(laid: readonly LaidLine[], lines: Lines): void {
    const before = (line: number): KnownLine | undefined => this.known[line - (this.known[0]?.line ?? 0)];
    // When lines change their length, as they do in a new width, the old mean says nothing of the rest.
    const changed = laid.some(
      (each) => Math.abs((before(each.line)?.length ?? each.length) - each.length) > EPSILON,
    );
    let { total, count } = changed ? { total: 0, count: 0 } : this.seen;
    for (const { line, length } of laid) {
      if (!changed && before(line)) continue;
      total += length + lines.gapAfter(line);
      count++;
    }
    this.seen = { total, count };
    this.known = laid.map((each) => ({
      ...each,
      key: lines.keyOf(each.line),
      node: lines.nodeOf?.(each.line),
    }));
  }
}

import { clamp, EPSILON } from '../values/numbers';
import { endOf, type LaidLine, type Lines } from './lines';

/** What a line is taken to measure, in pixels, when none has been seen and the viewport has no end. */
const BLIND_ESTIMATE = 64;

/** An estimate is never less than this many pixels, or it would have thousands of items built at once. */
const LEAST_ESTIMATE = 8;

/** Lines are trusted to measure at least this many pixels on average. */
const SHORTEST_LINE = 2;

/** How many lines without length a viewport holds, or a walk crosses, before the rest are given up on. */
const MOST_EMPTY_LINES = 2000;

/** Estimates shrink by this many lines without length in a row, so that a long run of them takes few builds. */
const EMPTY_RUN = 32;

/** Consecutive lines around a viewport, with their places from its start. It grows and slides a line at a time. */
export class LineWindow {
  laid: LaidLine[] = [];
  /** It holds estimates for lines that are not built. */
  draft = false;
  /** The fewest lines that lie between an estimated one and the edge that the window was growing toward. */
  private spare = Infinity;
  /** How many of the lines that it measured last took no room. */
  private empty = 0;
  private readonly measured = { total: 0, count: 0 };

  constructor(
    readonly lines: Lines,
    readonly viewport: number,
    /** The mean distance from one line to the next in earlier layouts. */
    private readonly knownPitch: number | undefined,
  ) {}

  get first(): LaidLine {
    return this.laid[0] as LaidLine;
  }

  get last(): LaidLine {
    return this.laid.at(-1) as LaidLine;
  }

  get hasStart(): boolean {
    return this.first.line === 0;
  }

  get hasEnd(): boolean {
    return this.last.line === this.lines.count - 1;
  }

  /** The mean distance from one line to the next, among those that it has measured. */
  get ownPitch(): number | undefined {
    const { total, count } = this.measured;
    return count > 0 ? total / count : undefined;
  }

  /** With nothing to go by, one line is taken to fill the viewport, so that one is built and measured first. */
  get pitch(): number {
    const blind = this.viewport < Infinity ? this.viewport : BLIND_ESTIMATE;
    return Math.max(1, this.knownPitch ?? this.ownPitch ?? blind);
  }

  /** However short the estimated lines prove to be, they will not let an edge pull the window back. */
  get steady(): boolean {
    return this.spare * SHORTEST_LINE >= this.viewport;
  }

  /** It has measured lines that it does not hold. */
  get strayed(): boolean {
    return this.measured.count > this.laid.length;
  }

  /** `beyond` counts the lines on the far side of this one, where the window grows by it. */
  lengthOf(line: number, beyond = 0): number {
    const gap = this.lines.gapAfter(line);
    const length = this.lines.lengthOf(line);
    if (length === undefined) {
      this.draft = true;
      this.spare = Math.min(this.spare, beyond);
      return Math.max(LEAST_ESTIMATE, this.pitch - gap) / (1 + this.empty / EMPTY_RUN);
    }
    this.empty = length + gap > 0 ? 0 : this.empty + 1;
    this.measured.total += length + gap;
    this.measured.count++;
    return length;
  }

  /** Starts again from one line. */
  open(line: number, start: number): void {
    this.laid = [{ line, start, length: this.lengthOf(line) }];
  }

  /** Starts again from the first or the last line, at its edge of the viewport. */
  openAtEdge(edge: 'start' | 'end'): void {
    this.open(edge === 'start' ? 0 : this.lines.count - 1, 0);
    const { first } = this;
    const padding = this.lines.padding(edge, first.length);
    first.start = edge === 'start' ? padding : this.viewport - padding - first.length;
  }

  /**
   * Goes from its one line to one that is in the viewport, or to the nearest end. If that is more than `walk` lines
   * away, it skips them by their mean length.
   */
  travel(walk: number): void {
    const { first, pitch } = this;
    const away = Math.trunc(-(first.start < 0 ? Math.min(0, endOf(first)) : first.start) / pitch);
    if (Math.abs(away) > walk) {
      const line = clamp(first.line + away, 0, this.lines.count - 1);
      this.open(line, first.start + Math.round((line - first.line) * pitch));
    }
    while (!this.hasEnd && this.first.start < -EPSILON && endOf(this.first) <= EPSILON) {
      this.append();
      this.laid.shift();
      if (this.empty > MOST_EMPTY_LINES) this.first.start = 0;
    }
    while (!this.hasStart && this.first.start > this.viewport) {
      this.prepend();
      this.laid.pop();
      if (this.empty > MOST_EMPTY_LINES) this.first.start = 0;
    }
  }

  /** Covers the viewport, closing any blank at an end. Returns how far that moved the lines toward the end. */
  fill(): number {
    let moved = 0;
    this.fillEnd();
    if (this.hasEnd && this.viewport < Infinity) {
      moved += this.slide(
        Math.max(0, this.viewport - endOf(this.last) - this.lines.padding('end', this.last.length)),
      );
    }
    this.fillStart();
    if (this.hasStart) {
      moved += this.slide(Math.min(0, this.lines.padding('start', this.first.length) - this.first.start));
      this.fillEnd();
    }
    return moved;
  }

  /** Holds exactly these lines, as far as they exist, and any that go with them. */
  span(from: number, to: number): void {
    const bounds = [Math.max(0, from), Math.min(this.lines.count - 1, to)] as const;
    const [first, last] = this.lines.widen?.(...bounds) ?? bounds;
    while (this.first.line > first) this.prepend();
    while (this.last.line < last) this.append();
    this.laid = this.laid.slice(first - this.first.line, last - this.first.line + 1);
  }

  /** It has given up on filling the viewport. */
  get full(): boolean {
    return this.laid.length > MOST_EMPTY_LINES + this.viewport;
  }

  private fillEnd(): void {
    while (!this.hasEnd && !this.full && this.nextFits()) this.append();
    this.span(this.first.line, this.last.line);
  }

  /** A line with no length counts even at the viewport's very end, or it would hide the edge behind it. */
  private nextFits(): boolean {
    const { lines, last } = this;
    const room = this.viewport - endOf(last) - lines.gapAfter(last.line);
    return room > EPSILON || (room >= -EPSILON && lines.lengthOf(last.line + 1) === 0);
  }

  private fillStart(): void {
    const { lines } = this;
    while (!this.hasStart && !this.full && this.first.start - lines.gapAfter(this.first.line - 1) > EPSILON)
      this.prepend();
    this.span(this.first.line, this.last.line);
  }

  private append(): void {
    const { last } = this;
    const line = last.line + 1;
    this.laid.push({
      line,
      start: endOf(last) + this.lines.gapAfter(last.line),
      length: this.lengthOf(line, this.lines.count - 1 - line),
    });
  }

  private prepend(): void {
    const { first } = this;
    const line = first.line - 1;
    const length = this.lengthOf(line, line);
    this.laid.unshift({ line, start: first.start - this.lines.gapAfter(line) - length, length });
  }

  private slide(distance: number): number {
    if (distance !== 0) for (const laid of this.laid) laid.start += distance;
    return distance;
  }
}

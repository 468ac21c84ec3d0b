import { EPSILON } from '../values/numbers';
import { endOf, type LaidLine, type Lines } from './lines';

/** What a line is taken to measure, in pixels, when none has been seen and the viewport has no end. */
const BLIND_ESTIMATE = 64;

/** An estimate is never less than this many pixels, or it would have thousands of items built at once. */
const LEAST_ESTIMATE = 8;

/** How many lines without length a viewport holds before the rest are given up on. */
const MOST_EMPTY_LINES = 2000;

/** Consecutive lines around a viewport, with their places from its start. It grows and slides a line at a time. */
export class LineWindow {
  laid: LaidLine[] = [];
  /** It holds estimates for lines that are not built. */
  draft = false;
  private measured = { total: 0, count: 0 };

  constructor(
    private readonly lines: Lines,
    private readonly viewport: number,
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

  /** With nothing to go by, one line is taken to fill the viewport, so that one is built and measured first. */
  get pitch(): number {
    const { total, count } = this.measured;
    const blind = this.viewport < Infinity ? this.viewport : BLIND_ESTIMATE;
    return Math.max(1, this.knownPitch ?? (count > 0 ? total / count : blind));
  }

  lengthOf(line: number): number {
    const gap = this.lines.gapAfter(line);
    const length = this.lines.lengthOf(line);
    if (length === undefined) {
      this.draft = true;
      return Math.max(LEAST_ESTIMATE, this.pitch - gap);
    }
    this.measured = { total: this.measured.total + length + gap, count: this.measured.count + 1 };
    return length;
  }

  /** Starts again from one line. */
  open(line: number, start: number): void {
    this.laid = [{ line, start, length: this.lengthOf(line) }];
  }

  /** Walks from its one line to one that is in the viewport, or to the nearest end. */
  seek(): void {
    while (!this.hasEnd && this.first.start < -EPSILON && endOf(this.first) <= EPSILON) {
      this.append();
      this.laid.shift();
    }
    while (!this.hasStart && this.first.start > this.viewport) {
      this.prepend();
      this.laid.pop();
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

  private get full(): boolean {
    return this.laid.length > MOST_EMPTY_LINES + this.viewport;
  }

  private fillEnd(): void {
    const { lines, viewport } = this;
    while (
      !this.hasEnd &&
      !this.full &&
      endOf(this.last) + lines.gapAfter(this.last.line) < viewport - EPSILON
    )
      this.append();
    this.span(this.first.line, this.last.line);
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
      length: this.lengthOf(line),
    });
  }

  private prepend(): void {
    const { first } = this;
    const line = first.line - 1;
    const length = this.lengthOf(line);
    this.laid.unshift({ line, start: first.start - this.lines.gapAfter(line) - length, length });
  }

  private slide(distance: number): number {
    if (distance !== 0) for (const laid of this.laid) laid.start += distance;
    return distance;
  }
}

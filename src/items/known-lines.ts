import type { Node } from '../tree/node';
import { clamp, EPSILON } from '../values/numbers';
import { endOf, type Arrangement, type LaidLine, type LineKey, type Lines } from './lines';

/** A line of the last layout, with what it takes to find it again. Its place is in the content. */
export interface KnownLine extends LaidLine {
  readonly key: LineKey;
  readonly node: Node | undefined;
}

export const FIRST_LINE: KnownLine = { line: 0, start: 0, length: 0, key: { index: 0 }, node: undefined };

/** The lines of the last layout, and the estimates that they give for all the others. */
export class KnownLines {
  known: readonly KnownLine[] = [];
  /** How many lines there were in all. */
  lineCount = 0;
  private arrangement: Arrangement | undefined;
  private seen = { total: 0, count: 0 };

  /** The mean distance from one line to the next. */
  get pitch(): number | undefined {
    return this.seen.count > 0 ? this.seen.total / this.seen.count : undefined;
  }

  reset(): void {
    this.known = [];
    this.arrangement = undefined;
    this.seen = { total: 0, count: 0 };
  }

  rescale(factor: number): void {
    this.known = this.known.map((each) => ({
      ...each,
      start: each.start * factor,
      length: each.length * factor,
    }));
    this.seen = { total: this.seen.total * factor, count: this.seen.count };
    this.arrangement &&= { ...this.arrangement, gap: this.arrangement.gap * factor };
  }

  /** Whether the known places say nothing of where these lines lie in the content. */
  outdatedBy({ arrangement: now }: Lines, laid: readonly LaidLine[] = []): boolean {
    const { arrangement: before } = this;
    if (!before || !now) return false;
    if (before.lanes !== now.lanes || Math.abs(before.gap - now.gap) > EPSILON) return true;
    return before.breadth !== now.breadth && this.differFrom(laid);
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

  protected remember(laid: readonly LaidLine[], lines: Lines): void {
    // When lines change their length, as they do in a new width, the old mean says nothing of the rest.
    const changed = this.differFrom(laid);
    let { total, count } = changed ? { total: 0, count: 0 } : this.seen;
    for (const { line, length } of laid) {
      if ((!changed && this.find(line)) || lines.isOdd?.(line)) continue;
      total += length + lines.gapAfter(line);
      count++;
    }
    this.seen = { total, count };
    this.lineCount = lines.count;
    this.arrangement = lines.arrangement;
    this.known = laid.map((each) => ({
      ...each,
      key: lines.keyOf(each.line),
      node: lines.nodeOf?.(each.line),
    }));
  }

  private find(line: number): KnownLine | undefined {
    return this.known[line - (this.known[0]?.line ?? 0)];
  }

  private differFrom(laid: readonly LaidLine[]): boolean {
    return laid.some(({ line, length }) => Math.abs((this.find(line)?.length ?? length) - length) > EPSILON);
  }
}

import { isPositioned } from '../layout/frame';
import type { Position } from '../scroll/position';
import type { Node } from '../tree/node';
import { EPSILON } from '../values/numbers';

/** Names a line by the first item on it, which outlasts changes to the numbering of lines. */
export interface LineKey {
  readonly index: number;
  /** An item of the group at `index`: −1 for its header, and Infinity for its footer. */
  readonly inner?: number | undefined;
  /** Of an item that spans lines, how many of them come before this one. */
  readonly skipped?: number;
}

/** How items are arranged into lines. When that changes, so does every line's place in the content. */
export interface Arrangement {
  readonly lanes: number;
  readonly gap: number;
  /** The room across the lines. It matters only where their lengths follow it. */
  readonly breadth: number;
}

/** A container's content as a sequence of lines along its scrolling axis. It serves one layout. */
export interface Lines {
  readonly count: number;
  readonly arrangement?: Arrangement;
  /** The part of the viewport whose line stays put when lines change, from 0 at its start to 1. Default: 0. */
  readonly holds?: number;
  /** Once the viewport is at the end of the content, it stays there. */
  readonly fromEnd?: boolean;
  /** Measures a line. It is undefined while one of its items is not built. */
  lengthOf(line: number): number | undefined;
  gapAfter(line: number): number;
  keyOf(line: number): LineKey;
  /** The first and the last line of an item, or nothing if there is no such item. */
  rangeOf(key: LineKey): readonly [first: number, last: number] | undefined;
  /** The parts of the viewport that an aligned item keeps clear of. */
  insetsFor(key: LineKey): readonly [start: number, end: number];
  /** The blank before the first line, or after the last, which has this length. */
  padding(end: 'start' | 'end', length: number): number;
  /** Whether every line can be measured without building an item. */
  allBuilt?(): boolean;
  /** Whether a line is so unlike those around it that it would spoil their mean length. */
  isOdd?(line: number): boolean;
  /** The lines that have to be laid out along with these. */
  widen?(first: number, last: number): readonly [first: number, last: number];
  /** With these two, a line is followed when its index changes. */
  nodeOf?(line: number): Node | undefined;
  keyOfNode?(node: Node): LineKey | undefined;
}

/** A line with its place. */
export interface LaidLine {
  readonly line: number;
  start: number;
  readonly length: number;
}

type Span = Pick<LaidLine, 'start' | 'length'>;

export function endOf({ start, length }: Span): number {
  return start + length;
}

/** Whether a line lies at or after a place. One with no length counts if it is exactly there. */
export function reaches(line: Span, place: number): boolean {
  return endOf(line) > place + EPSILON || line.start >= place - EPSILON;
}

/** Whether a line lies before a place, at least in part. One with no length counts if it is exactly there. */
export function precedes(line: Span, place: number): boolean {
  return line.start < place - EPSILON || endOf(line) <= place + EPSILON;
}

/** An item with a `position` does not scroll away with its cell, so it has to be hidden once that is out of view. */
export function isStranded(item: Node, start: number, length: number, { value, range }: Position): boolean {
  if (!isPositioned(item)) return false;
  return !reaches({ start, length }, value) || !precedes({ start, length }, value + range.viewport);
}

/** The lines of which some length lies between two places. */
export function within(laid: readonly LaidLine[], from: number, to: number): LaidLine[] {
  return laid.filter((each) => endOf(each) > from + EPSILON && each.start < to - EPSILON);
}

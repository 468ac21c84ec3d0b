import { clamp, EPSILON } from '../values/numbers';
import { giveAt, stretch } from './resistance';

/** What a layout found out about the content. Lengths are in pixels. */
export interface Range {
  readonly viewport: number;
  /** The content's length beyond the viewport. For a list, an estimate until its end is laid out. */
  readonly distance: number;
  /** The offsets at the edges. An edge that is not laid out, or does not exist, is infinitely far. */
  readonly min: number;
  readonly max: number;
}

/** How quickly a pull past the edge loses its effect. */
const RESISTANCE = 1.848;

/** The frames of items are kept within this many pixels of 0, where browsers still place them exactly. */
const ORIGIN_STEP = 2 ** 17;

/** Where one axis of a container is scrolled to, in pixels from the start of its content. */
export class Position {
  /** The part that is within the range. */
  offset = 0;
  /** The part beyond it: negative before the start. */
  over = 0;
  range: Range = { viewport: 0, distance: 0, min: 0, max: 0 };
  /** The sum of the changes to `offset` that moved nothing, because a list revised its estimates. */
  corrected = 0;
  /** The content position from which the children's places are counted. */
  origin = 0;
  /** Where the first item starts, after any blank before it. Apps count offsets from there. */
  zero = 0;

  get value(): number {
    return this.offset + this.over;
  }

  /** The value as an app knows it. */
  get reported(): number {
    return this.value - this.zero;
  }

  get atEnd(): boolean {
    return this.value >= this.range.max - EPSILON;
  }

  /** The part of a move that fits before the edge. */
  room(delta: number): number {
    const room = clamp(
      delta,
      Math.min(0, this.range.min - this.offset),
      Math.max(0, this.range.max - this.offset),
    );
    return Math.abs(room) > 1e-6 ? room : 0;
  }

  /** How much of a finger's speed is left at the present overscroll. */
  get give(): number {
    return giveAt(this.over, this.length, RESISTANCE);
  }

  /** The overscroll after a finger has moved by `delta` at the edge, and what is left of `delta` if that ends it. */
  stretch(delta: number): readonly [over: number, left: number] {
    return stretch(this.over, delta, this.length, RESISTANCE);
  }

  /** Takes a new range, and returns how far `wanted` lay outside it. */
  fit(range: Range, wanted: number): number {
    this.range = range;
    this.offset = clamp(wanted, range.min, range.max);
    const excess = wanted - this.offset;
    // Content that has grown into an overscroll takes it up.
    const absorbed = this.room(this.over);
    this.offset += absorbed;
    this.over -= absorbed;
    return excess;
  }

  rebase(): void {
    if (Math.abs(this.offset - this.origin) > ORIGIN_STEP) this.origin = Math.round(this.offset);
  }

  private get length(): number {
    return Math.max(1, this.range.viewport);
  }
}

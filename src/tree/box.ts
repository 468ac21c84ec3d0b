import { LARGEST_PX } from '../values/length';
import { clamp } from '../values/numbers';
import { Limits, type Constraint, type Dimension } from './constraint';

/** The thickness at both ends of one axis, in physical order: left then right, or top then bottom. */
export interface Ends {
  readonly start: number;
  readonly end: number;
  readonly sum: number;
}

export const NO_ENDS: Ends = { start: 0, end: 0, sum: 0 };

export function ends(start: number, end: number): Ends {
  return start === 0 && end === 0 ? NO_ENDS : { start, end, sum: start + end };
}

/** Takes a margin off a limit. A limit of 0 stays 0, even under a negative margin. */
export function deflate(limit: number, margin: Ends): number {
  return limit === 0 ? 0 : Math.max(0, limit - margin.sum);
}

/** One axis of a node's box under one constraint. Sizes are those of the frame, in physical pixels. */
export class Extent {
  min: number;
  max: number;
  /** The part of `max` that the node set itself. */
  ownMax = Infinity;
  /** The definite size, if there is one. */
  ideal: number | undefined;
  /** The result. */
  size = 0;

  constructor(
    readonly limits: Limits,
    readonly margin: Ends,
    readonly padding: Ends,
    /** Padding and border together. */
    readonly inset: Ends,
  ) {
    this.min = deflate(limits.min, margin);
    this.max = deflate(limits.max, margin);
  }

  get outer(): number {
    return this.size + this.margin.sum;
  }

  get inner(): number {
    return Math.max(0, this.size - this.inset.sum);
  }

  /** What 100% of the parent leaves for the frame. */
  get ref(): number {
    return deflate(this.limits.ref, this.margin);
  }

  /** What a definite parent leaves for the frame. */
  get parent(): number | undefined {
    const { parent } = this.limits;
    return parent === undefined ? undefined : deflate(parent, this.margin);
  }

  /** The most that the content can have. It may be infinite. */
  get room(): number {
    return Math.max(0, (this.ideal ?? Math.max(this.min, this.max)) - this.inset.sum);
  }

  /** The size of a frame that takes all it is offered. It may be infinite. */
  get available(): number {
    return this.ideal ?? clamp(this.parent ?? this.max, this.min, this.max);
  }

  /** Makes the size definite. */
  fix(size: number): void {
    this.size = this.ideal = Math.min(size, LARGEST_PX);
  }

  /** Sets the size to hold this much content, unless it is definite. */
  fit(content: number): void {
    this.size = this.ideal ?? clamp(content + this.inset.sum, this.min, this.max);
  }

  /** Like `fit`, but the parent's `max` does not limit it. */
  outgrow(content: number): void {
    this.size = this.ideal ?? clamp(content + this.inset.sum, this.min, this.ownMax);
  }

  /** Makes the size definite at all that is offered, where that is finite. */
  fill(): void {
    if (this.available < Infinity) this.fix(this.available);
  }

  /** Makes the size definite at that of a definite parent, or else at 100%. */
  match(): void {
    this.fix(this.ideal ?? clamp(this.parent ?? this.ref, this.min, this.max));
  }

  /** Like `fill`, but where the room has no end, like `match`. */
  fillOrMatch(): void {
    this.fill();
    this.match();
  }

  forChildren(): Limits {
    if (this.ideal !== undefined) return Limits.within(this.room);
    return new Limits(
      0,
      this.room,
      Math.max(0, (this.parent ?? this.ref) - this.inset.sum),
      undefined,
      undefined,
    );
  }
}

/** A node's box under one constraint, and an entry of its cache. */
export class Box {
  /** The next entry of the cache. */
  older: Box | undefined;
  /** The layout pass that last used it. */
  pass = 0;
  /** How many levels of stretching or shrinking, one inside another, its size rests on. */
  resizes = 0;

  constructor(
    readonly x: Extent,
    readonly y: Extent,
  ) {}

  get constraint(): Constraint {
    return { x: this.x.limits, y: this.y.limits };
  }

  /** Whether it was made under this constraint. */
  fits({ x, y }: Constraint): boolean {
    return this.x.limits.equals(x) && this.y.limits.equals(y);
  }

  /** The same as `box[axis]`, which is several times slower in code that runs for both axes. */
  along(axis: Dimension): Extent {
    return axis === 'x' ? this.x : this.y;
  }

  forChildren(): Constraint {
    return { x: this.x.forChildren(), y: this.y.forChildren() };
  }
}

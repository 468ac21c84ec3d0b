import type { Breakpoint } from '../src/values/breakpoints';

/** A number of vp, or a string with a unit: `vp`, `px` (physical), `fp`, `lpx` or `%`. Sizes and spacing take `calc()`. */
export type Length = number | string;

/** `0xRRGGBB`, `0xAARRGGBB`, `#RGB`, `#ARGB`, `#RRGGBB`, `#AARRGGBB`, `rgb()`, `rgba()`, a `Color` or a `ThemeColor`. Alpha comes first. */
export type ResourceColor = number | string;

/** A value for some sides of a box. `start` and `end` follow the writing direction. */
export interface Edges<Value = Length> {
  readonly top?: Value;
  readonly right?: Value;
  readonly bottom?: Value;
  readonly left?: Value;
  readonly start?: Value;
  readonly end?: Value;
}

export interface BorderRadiuses {
  readonly topLeft?: Length;
  readonly topRight?: Length;
  readonly bottomRight?: Length;
  readonly bottomLeft?: Length;
}

export interface Position {
  readonly x?: Length;
  readonly y?: Length;
}

export interface ConstraintSizeOptions {
  readonly minWidth?: Length;
  readonly maxWidth?: Length;
  readonly minHeight?: Length;
  readonly maxHeight?: Length;
}

/** One value, or one for each breakpoint. A breakpoint that is left out takes the value of the next smaller one. */
export type Responsive<Value> = Value | { readonly [Name in Breakpoint]?: Value };

/** What `new Circle()` gives, for `clip`: the largest circle in the middle of a box at the component's corner. */
export interface CircleShape {
  readonly shape: 'Circle';
  /** Default: the component's width. */
  readonly width?: number | string;
  /** Default: the component's height. */
  readonly height?: number | string;
}

/** What `new Rect()` gives, for `clip`. */
export interface RectShape extends Omit<CircleShape, 'shape'> {
  readonly shape: 'Rect';
  /** The radius of the corners. Default: 0. */
  readonly radius?: number | string;
}

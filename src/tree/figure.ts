import type { Paint } from '../values/color';

/** A vector path that a component draws under its children. */
export interface Figure {
  /** SVG path data. */
  readonly path: string;
  /** From the path's coordinates to pixels from the frame's corner, as SVG's six numbers. Default: they are those. */
  readonly matrix?: readonly number[];
  readonly fill?: Paint;
  readonly stroke?: Paint;
  /** Other attributes of an SVG path, such as `stroke-width`, in the path's coordinates. */
  readonly more?: Readonly<Record<string, string | number | undefined>>;
}

/** The box that a clip shape fills, from the component's top left corner. */
export interface ShapeSize {
  /** Default: the component's width. */
  readonly width?: number | string;
  /** Default: the component's height. */
  readonly height?: number | string;
}

export interface RectShapeOptions extends ShapeSize {
  /** The radius of the corners. Default: 0. */
  readonly radius?: number | string;
}

/** A shape for `clip`: the largest circle in the middle of the given box. */
export class Circle {
  readonly shape = 'Circle';
  readonly width: number | string | undefined;
  readonly height: number | string | undefined;

  constructor({ width, height }: ShapeSize = {}) {
    this.width = width;
    this.height = height;
  }
}

/** A shape for `clip`: a rectangle, with rounded corners if it has a radius. */
export class Rect {
  readonly shape = 'Rect';
  readonly width: number | string | undefined;
  readonly height: number | string | undefined;
  readonly radius: number | string | undefined;

  constructor({ width, height, radius }: RectShapeOptions = {}) {
    this.width = width;
    this.height = height;
    this.radius = radius;
  }
}

import { about, IDENTITY, multiply, project, rotation, scaling, translation, type Matrix } from './matrix';

interface Axes {
  readonly x?: number;
  readonly y?: number;
  readonly z?: number;
}

interface Step extends Axes {
  readonly centerX?: number;
  readonly centerY?: number;
}

/**
 * A value for `transform`. Its lengths are physical pixels, from the component's centre.
 * As on a device, each method adds its step after those so far, changes this matrix, and returns it.
 */
export class Matrix4Transit {
  constructor(
    /** The 16 entries, column by column. */
    public matrix4x4: Matrix,
  ) {}

  copy(): Matrix4Transit {
    return new Matrix4Transit(this.matrix4x4);
  }

  combine({ matrix4x4 }: Matrix4Transit): this {
    return this.append(matrix4x4);
  }

  translate({ x = 0, y = 0, z = 0 }: Axes): this {
    return this.append(translation([x, y, z]));
  }

  scale({ x = 1, y = 1, z = 1, centerX = 0, centerY = 0 }: Step): this {
    return this.append(about([centerX, centerY, 0], scaling([x, y, z])));
  }

  /** `angle` is in degrees. */
  rotate({
    x = 0,
    y = 0,
    z = 0,
    angle = 0,
    centerX = 0,
    centerY = 0,
  }: Step & { readonly angle?: number }): this {
    return this.append(about([centerX, centerY, 0], rotation([x, y, z], angle)));
  }

  /** Adds `x` times a point's y to its x, and the other way round. */
  skew(x: number, y: number): this {
    return this.append(IDENTITY.map((value, at) => (at === 4 ? x : at === 1 ? y : value)));
  }

  transformPoint([x, y]: readonly [number, number]): [number, number] {
    const point = project(this.matrix4x4, { x, y });
    return [point.x, point.y];
  }

  private append(step: Matrix): this {
    this.matrix4x4 = multiply(step, this.matrix4x4);
    return this;
  }
}

/** Makes the matrices that `transform` takes. */
export const matrix4 = {
  identity: (): Matrix4Transit => new Matrix4Transit(IDENTITY),
  /** From 16 entries, column by column. */
  init: (entries: readonly number[]): Matrix4Transit => new Matrix4Transit([...entries]),
};

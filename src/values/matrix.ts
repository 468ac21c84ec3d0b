/** A 4 × 4 matrix, column by column, as in CSS's `matrix3d()`. */
export type Matrix = readonly number[];

type Vector = readonly [x: number, y: number, z: number];

export const IDENTITY: Matrix = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

/** The matrix that applies the last of these first. */
export function multiply(...matrices: (Matrix | undefined)[]): Matrix {
  const product = (a: Matrix, b: Matrix): Matrix =>
    IDENTITY.map((_, at) => {
      let sum = 0;
      for (let k = 0; k < 4; k++) sum += (a[4 * k + (at % 4)] ?? 0) * (b[at - (at % 4) + k] ?? 0);
      return sum;
    });
  const [first = IDENTITY, ...rest] = matrices.filter((each) => each !== undefined);
  return rest.reduce(product, first);
}

export function translation([x, y, z]: Vector): Matrix {
  return [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, z, 1];
}

export function scaling([x, y, z]: Vector): Matrix {
  return [x, 0, 0, 0, 0, y, 0, 0, 0, 0, z, 0, 0, 0, 0, 1];
}

/** Clockwise about an axis. The sine and cosine are rounded, so that a right angle gives whole numbers. */
export function rotation(axis: Vector, degrees: number): Matrix {
  const length = Math.hypot(...axis);
  if (length === 0) return IDENTITY;
  const [x, y, z] = [axis[0] / length, axis[1] / length, axis[2] / length];
  const exact = (value: number): number => Math.round(value * 1e12) / 1e12;
  const [s, c] = [exact(Math.sin((degrees * Math.PI) / 180)), exact(Math.cos((degrees * Math.PI) / 180))];
  const t = 1 - c;
  // prettier-ignore
  return [
    t * x * x + c, t * x * y + s * z, t * x * z - s * y, 0,
    t * x * y - s * z, t * y * y + c, t * y * z + s * x, 0,
    t * x * z + s * y, t * y * z - s * x, t * z * z + c, 0,
    0, 0, 0, 1,
  ];
}

/** The view from this far in front of the screen. */
export function perspective(distance: number): Matrix {
  return IDENTITY.map((value, at) => (at === 11 ? -1 / distance : value));
}

/** The same matrix about another point than the origin. */
export function about([x, y, z]: Vector, matrix: Matrix): Matrix {
  return multiply(translation([x, y, z]), matrix, translation([-x, -y, -z]));
}

interface Point {
  readonly x: number;
  readonly y: number;
}

/** What a matrix does to the plane of the screen: CSS's `matrix(a, b, c, d, e, f)`, divided by `px + qy + r`. */
export function flatten(
  matrix: Matrix,
): Readonly<Record<'a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'p' | 'q' | 'r', number>> {
  const [a = 1, b = 0, , p = 0, c = 0, d = 1, , q = 0, , , , , e = 0, f = 0, , r = 1] = matrix;
  return { a, b, c, d, e, f, p, q, r };
}

/** Where a point of the plane appears on the screen. */
export function project(matrix: Matrix, { x, y }: Point): Point {
  const { a, b, c, d, e, f, p, q, r } = flatten(matrix);
  // What has turned behind the viewer lies far out, and not on the other side.
  const w = Math.max(p * x + q * y + r, 1e-6);
  return { x: (a * x + c * y + e) / w, y: (b * x + d * y + f) / w };
}

/** The point of the plane that appears at a point of the screen. None if the plane is seen edge on. */
export function unproject(matrix: Matrix, { x, y }: Point): Point | undefined {
  const { a, b, c, d, e, f, p, q, r } = flatten(matrix);
  const [xx, xy, x0] = [a - p * x, c - q * x, r * x - e];
  const [yx, yy, y0] = [b - p * y, d - q * y, r * y - f];
  const determinant = xx * yy - xy * yx;
  if (Math.abs(determinant) < 1e-12) return undefined;
  return { x: (x0 * yy - xy * y0) / determinant, y: (xx * y0 - x0 * yx) / determinant };
}

import type { RectResult } from '../tree/geometry';
import { toPx, type Length } from '../values/length';
import { IDENTITY, type Matrix } from '../values/matrix';
import { axisOf, type Rotate, type Scale } from '../values/transform';
import { NO_AMOUNTS, type Units } from '../values/units';
import type { Values } from './track';

/* Transforms as numbers that can be blended, and back. */

type Centre = Pick<Scale, 'centerX' | 'centerY'>;

/** As percentages, so that a centre keeps its place in a box whose size is animated too. */
function centreValues(
  own: Centre | undefined,
  shared: Centre | undefined,
  box: RectResult,
  units: Units,
): Values {
  const percentOf = (centre: Length | undefined, whole: number): number =>
    centre === undefined || whole === 0 ? 50 : (100 * toPx(centre, units, whole)) / whole;
  return [
    percentOf(own?.centerX ?? shared?.centerX, box.width),
    percentOf(own?.centerY ?? shared?.centerY, box.height),
  ];
}

function centreOf(x = 50, y = 50): Centre {
  return { centerX: { ...NO_AMOUNTS, percent: x }, centerY: { ...NO_AMOUNTS, percent: y } };
}

export function scaleValues(
  scale: Scale | undefined,
  shared: Centre | undefined,
  box: RectResult,
  units: Units,
): Values {
  return [scale?.x ?? 1, scale?.y ?? 1, ...centreValues(scale, shared, box, units)];
}

export function scaleOf([x, y, centerX, centerY]: Values): Scale {
  return { x, y, ...centreOf(centerX, centerY) };
}

export function rotateValues(
  rotate: Rotate,
  shared: Centre | undefined,
  box: RectResult,
  units: Units,
): Values {
  const { angle = 0, centerZ = 0, perspective = 0 } = rotate;
  return [angle, ...axisOf(rotate), centerZ, perspective, ...centreValues(rotate, shared, box, units)];
}

export function rotateOf([angle, x, y, z, centerZ, perspective, centerX, centerY]: Values): Rotate {
  return { angle, x, y, z, centerZ, perspective, ...centreOf(centerX, centerY) };
}

/** Blending a matrix entry by entry would shrink what turns, so its part in the plane is taken apart first. */
export function matrixValues(matrix: Matrix = IDENTITY): Values {
  const [a = 1, b = 0, z1 = 0, w1 = 0, c = 0, d = 1, ...rest] = matrix;
  const angle = Math.atan2(b, a);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [angle, Math.hypot(a, b), z1, w1, c * cos + d * sin, d * cos - c * sin, ...rest];
}

export function composeMatrix([
  angle = 0,
  across = 1,
  z1 = 0,
  w1 = 0,
  shear = 0,
  down = 1,
  ...rest
]: Values): Matrix {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [across * cos, across * sin, z1, w1, shear * cos - down * sin, shear * sin + down * cos, ...rest];
}

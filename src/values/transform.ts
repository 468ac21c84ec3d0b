import { length, toPx, type Length } from './length';
import { about, multiply, perspective, rotation, scaling, type Matrix } from './matrix';
import { exactFields, isRecord, nonNegative, number, type Parsed, type Parser } from './parser';
import type { Units } from './units';

export const degrees: Parser<number> = (input) =>
  number(typeof input === 'string' ? input.replace(/deg$/, '') : input);

const SCALE = { x: number, y: number, z: number, centerX: length, centerY: length };

export const scale = exactFields(SCALE);
export const rotate = exactFields({ ...SCALE, angle: degrees, centerZ: number, perspective: nonNegative });

/** Reads a `Matrix4Transit`, or its 16 entries. */
export const matrix: Parser<Matrix> = (input) => {
  const entries: unknown = isRecord(input) ? input.matrix4x4 : input;
  const numbers = Array.isArray(entries) ? entries.flatMap((entry) => number(entry) ?? []) : [];
  return numbers.length === 16 ? numbers : undefined;
};

export type Scale = Parsed<typeof scale>;
export type Rotate = Parsed<typeof rotate>;

interface Transforms {
  readonly scale?: Scale | undefined;
  readonly rotate?: Rotate | undefined;
  readonly transform?: Matrix | undefined;
}

/** With no axis given, a rotation is in the plane of the screen. */
export function axisOf({ x, y, z }: Rotate): readonly [number, number, number] {
  return [x ?? 0, y ?? 0, z ?? ((x ?? y) === undefined ? 1 : 0)];
}

/**
 * Scales, then rotates, then transforms a box, in pixels from its corner. A device has one centre for all three, so
 * one that names none takes that of another.
 */
export function matrixFor(
  { scale, rotate, transform }: Transforms,
  box: { readonly width: number; readonly height: number },
  units: Units,
): Matrix | undefined {
  if (!scale && !rotate && !transform) return undefined;
  const px = (given: Length | undefined, whole: number): number =>
    given === undefined ? whole / 2 : toPx(given, units, whole);
  const centreOf = (own: Scale | undefined, z = 0): [number, number, number] => [
    px(own?.centerX ?? rotate?.centerX ?? scale?.centerX, box.width),
    px(own?.centerY ?? rotate?.centerY ?? scale?.centerY, box.height),
    z * units.vp,
  ];
  return multiply(
    transform && about(centreOf(undefined), transform),
    rotate?.perspective ? about(centreOf(rotate), perspective(rotate.perspective * units.vp)) : undefined,
    rotate && about(centreOf(rotate, rotate.centerZ), rotation(axisOf(rotate), rotate.angle ?? 0)),
    scale && about(centreOf(scale), scaling([scale.x ?? 1, scale.y ?? 1, scale.z ?? 1])),
  );
}

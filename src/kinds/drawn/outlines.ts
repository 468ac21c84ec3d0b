/* SVG path data for the outlines that several kinds draw. */

type Pair = readonly [number, number];

/** From the top, clockwise. */
export function oval(x: number, y: number, radiusX: number, radiusY = radiusX): string {
  const half = (dy: number): string => `a${radiusX} ${radiusY} 0 0 1 0 ${dy}`;
  return `M${x} ${y - radiusY}${half(2 * radiusY)}${half(-2 * radiusY)}z`;
}

/** The corners go clockwise from the top left. Radii that do not fit all shrink alike. */
export function roundedRect(
  x: number,
  y: number,
  width: number,
  height: number,
  corners: readonly Pair[],
): string {
  const [a = [0, 0], b = a, c = a, d = b] = corners;
  const room = (side: number, need: number): number => (need > side ? side / need : 1);
  const scale = Math.min(
    ...[
      room(width, a[0] + b[0]),
      room(width, d[0] + c[0]),
      room(height, a[1] + d[1]),
      room(height, b[1] + c[1]),
    ],
  );
  const turn = ([rx, ry]: Pair, signX: number, signY: number): string =>
    `a${rx * scale} ${ry * scale} 0 0 1 ${signX * rx * scale} ${signY * ry * scale}`;
  return (
    `M${x + a[0] * scale} ${y}H${x + width - b[0] * scale}${turn(b, 1, 1)}V${y + height - c[1] * scale}${turn(c, -1, 1)}` +
    `H${x + d[0] * scale}${turn(d, -1, -1)}V${y + a[1] * scale}${turn(a, 1, -1)}z`
  );
}

import type { Parser } from './parser';

type Point = readonly [x: number, y: number];

/** SVG path data, and how far it reaches to the right and down. A curve counts with its control points. */
export interface PathData {
  readonly text: string;
  readonly reach: Point;
}

const NUMBER = /[\s,]*([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)/iy;
const FLAG = /[\s,]*([01])/y;
const COMMAND = /[\s,]*([achlmqstvz])/iy;

/** What follows each command: an x, a y, another number, or a flag. */
const ARGUMENTS: Readonly<Record<string, string>> = {
  ...{ m: 'xy', l: 'xy', t: 'xy', h: 'x', v: 'y', z: '' },
  ...{ c: 'xyxyxy', s: 'xyxy', q: 'xyxy', a: 'nnnffxy' },
};

const ARC_STEPS = 64;

/** Points along an arc, by way of the space in which its ellipse is the unit circle. */
function alongArc(
  from: Point,
  to: Point,
  [radiusX = 0, radiusY = 0, degrees = 0, large, sweep]: number[],
): Point[] {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const [dx, dy] = [(from[0] - to[0]) / 2, (from[1] - to[1]) / 2];
  const half = [
    (cos * dx + sin * dy) / Math.abs(radiusX),
    (cos * dy - sin * dx) / Math.abs(radiusY),
  ] as const;
  const chord = Math.hypot(...half);
  if (!(chord > 0 && chord < Infinity)) return [];
  // Radii that are too small grow until the arc is half an ellipse.
  const scale = Math.max(1, chord);
  const [x, y] = [half[0] / scale, half[1] / scale];
  const rise = (large === sweep ? -1 : 1) * Math.sqrt(Math.max(0, 1 / (x * x + y * y) - 1));
  const [centreX, centreY] = [rise * y, -rise * x];
  const short = 2 * Math.asin(Math.min(1, chord));
  const [start, turn] = [
    Math.atan2(y - centreY, x - centreX),
    (large ? 2 * Math.PI - short : short) * (sweep ? 1 : -1),
  ];
  return Array.from({ length: ARC_STEPS }, (_, step) => {
    const angle = start + (turn * step) / ARC_STEPS;
    const u = (centreX + Math.cos(angle)) * Math.abs(radiusX) * scale;
    const v = (centreY + Math.sin(angle)) * Math.abs(radiusY) * scale;
    return [to[0] + dx + cos * u - sin * v, to[1] + dy + sin * u + cos * v];
  });
}

export const pathData: Parser<PathData> = (text) => {
  if (typeof text !== 'string') return undefined;
  let at = 0;
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at;
    const found = pattern.exec(text)?.[1];
    if (found !== undefined) at = pattern.lastIndex;
    return found;
  };
  let [pen, home, reach]: [Point, Point, Point] = [
    [0, 0],
    [0, 0],
    [0, 0],
  ];
  const cover = ([x, y]: Point): void => void (reach = [Math.max(reach[0], x), Math.max(reach[1], y)]);
  let command: string | undefined;
  for (const end = text.trimEnd().length; at < end;) {
    command = take(COMMAND) ?? command;
    if (!command) return undefined;
    const [name, from] = [command.toLowerCase(), pen];
    const origin: Point = name === command ? from : [0, 0];
    const values: number[] = [];
    for (const role of ARGUMENTS[name] ?? '') {
      const value = Number(take(role === 'f' ? FLAG : NUMBER));
      if (!Number.isFinite(value)) return undefined;
      values.push(value);
      if (role === 'x') pen = [origin[0] + value, pen[1]];
      if (role === 'y') pen = [pen[0], origin[1] + value];
      cover(pen);
    }
    if (name === 'a') alongArc(from, pen, values).forEach(cover);
    // Numbers that follow a move draw lines, and none may follow the end of a figure.
    if (name === 'm') [home, command] = [pen, command === 'm' ? 'l' : 'L'];
    if (name === 'z') [pen, command] = [home, undefined];
  }
  return { text, reach };
};

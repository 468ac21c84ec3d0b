import type { Figure } from '../../tree/figure';
import type { RectResult } from '../../tree/geometry';
import { defineKind, type Kind } from '../../tree/kind';
import type { Node } from '../../tree/node';
import { layoutProp, paintProp, type Schema, type ValuesOf } from '../../tree/schema';
import { BLACK, color } from '../../values/color';
import { LineCapStyle, LineJoinStyle } from '../../values/display-enums';
import { absoluteLength, length, nonNegativeLength, toPx, type Length } from '../../values/length';
import { boolean, either, fraction, listOf, mapped, number, oneOf, where } from '../../values/parser';
import { pathData } from '../../values/path';
import { contentBox } from './content-box';
import { oval, roundedRect } from './outlines';

const PAINT = {
  fill: paintProp(color, BLACK),
  fillOpacity: paintProp(fraction, 1),
  stroke: paintProp(color),
  strokeOpacity: paintProp(fraction, 1),
  strokeWidth: paintProp(absoluteLength, 1),
  strokeDashArray: paintProp(listOf(absoluteLength)),
  strokeDashOffset: paintProp(length, 0),
  strokeLineCap: paintProp(oneOf(LineCapStyle), 'Butt'),
  strokeLineJoin: paintProp(oneOf(LineJoinStyle), 'Miter'),
  strokeMiterLimit: paintProp(number, 4),
  antiAlias: paintProp(boolean, true),
};

type Pair = readonly [number, number];
type Size = Pick<RectResult, 'width' | 'height'>;
type ToPx = (value: Length, whole?: number) => number;

interface Outline<Attrs> {
  path(attrs: Attrs, px: ToPx, size: Size): string;
  /** The size that it takes without one. Default: none. */
  reach?(attrs: Attrs, px: ToPx): Pair;
}

function pxOf({ root }: Node): ToPx {
  return (value, whole) => toPx(value, root.units, whole);
}

function figureOf(node: Node<ValuesOf<typeof PAINT>>, path: string, { x, y }: RectResult): Figure {
  const [{ attrs }, px] = [node, pxOf(node)];
  const more = {
    'fill-opacity': attrs.fillOpacity,
    'stroke-opacity': attrs.strokeOpacity,
    'stroke-width': px(attrs.strokeWidth),
    'stroke-dasharray': attrs.strokeDashArray?.map((each) => px(each)).join(' '),
    'stroke-dashoffset': px(attrs.strokeDashOffset),
    'stroke-linecap': attrs.strokeLineCap.toLowerCase(),
    'stroke-linejoin': attrs.strokeLineJoin.toLowerCase(),
    'stroke-miterlimit': Math.max(1, attrs.strokeMiterLimit),
    'shape-rendering': attrs.antiAlias ? undefined : 'crispEdges',
  };
  return { path, matrix: [1, 0, 0, 1, x, y], fill: attrs.fill, stroke: attrs.stroke, more };
}

function shape<Attrs>(name: string, props: Schema<Attrs>, outline: Outline<NoInfer<Attrs>>): Kind {
  type All = Attrs & ValuesOf<typeof PAINT>;
  return defineKind<All, undefined>({
    name,
    props: { ...PAINT, ...props } as Schema<All>,
    accepts: [],
    solve(node, box) {
      const [width, height] = outline.reach?.(node.attrs, pxOf(node)) ?? [0, 0];
      box.x.fit(width);
      box.y.fit(height);
    },
    figures(node) {
      const box = contentBox(node);
      return [figureOf(node, outline.path(node.attrs, pxOf(node), box), box)];
    },
  });
}

const pairOf = (
  part: typeof length,
): ((input: unknown, repairs: string[]) => readonly Length[] | undefined) =>
  where(listOf(part), (pair) => pair.length === 2);

function pointsOf(points: readonly (readonly Length[])[], px: ToPx): Pair[] {
  return points.map(([x = 0, y = 0]) => [px(x), px(y)]);
}

/** A line through points. */
function through<Attrs>(read: (attrs: Attrs) => readonly (readonly Length[])[], end = ''): Outline<Attrs> {
  return {
    path(attrs, px) {
      const points = pointsOf(read(attrs), px);
      return points.length > 0 ? `M${points.map((point) => point.join(' ')).join('L')}${end}` : '';
    },
    reach: (attrs, px) =>
      pointsOf(read(attrs), px).reduce(
        (most, [x, y]) => [Math.max(most[0], x), Math.max(most[1], y)],
        [0, 0],
      ),
  };
}

export const circle = shape(
  'Circle',
  {},
  {
    path: (_, __, { width, height }) => oval(width / 2, height / 2, Math.min(width, height) / 2),
  },
);

export const ellipse = shape(
  'Ellipse',
  {},
  {
    path: (_, __, { width, height }) => oval(width / 2, height / 2, width / 2, height / 2),
  },
);

const corner = either(
  pairOf(nonNegativeLength),
  mapped(nonNegativeLength, (radius) => [radius, radius]),
);

export const rect = shape(
  'Rect',
  {
    radius: paintProp(
      either(
        listOf(corner),
        mapped(corner, (each) => [each, each, each, each]),
      ),
    ),
    radiusWidth: paintProp(nonNegativeLength),
    radiusHeight: paintProp(nonNegativeLength),
  },
  {
    path({ radius, radiusWidth, radiusHeight }, px, { width, height }) {
      const plain = [radiusWidth ?? radiusHeight ?? 0, radiusHeight ?? radiusWidth ?? 0];
      const corners = [0, 1, 2, 3].map((index): Pair => {
        const [x = 0, y = 0] = radius ? (radius[index] ?? []) : plain;
        return [px(x, width), px(y, height)];
      });
      return roundedRect(0, 0, width, height, corners);
    },
  },
);

export const line = shape(
  'Line',
  { startPoint: layoutProp(pairOf(length), [0, 0]), endPoint: layoutProp(pairOf(length), [0, 0]) },
  through(({ startPoint, endPoint }) => [startPoint, endPoint]),
);

const POINTS = { points: layoutProp(listOf(pairOf(length)), []) };

export const polyline = shape(
  'Polyline',
  POINTS,
  through(({ points }) => points),
);
export const polygon = shape(
  'Polygon',
  POINTS,
  through(({ points }) => points, 'z'),
);

export const path = shape(
  'Path',
  { commands: layoutProp(pathData) },
  {
    path: ({ commands }) => commands?.text ?? '',
    reach: ({ commands }) => commands?.reach ?? [0, 0],
  },
);

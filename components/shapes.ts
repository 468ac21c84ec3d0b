import type { ReactElement } from 'react';
import { circle, ellipse, line, path, polygon, polyline, rect } from '../src/kinds/drawn/shapes';
import type { NodeHandle } from '../src/tree/handle';
import type { LineCapStyle, LineJoinStyle } from '../src/values/display-enums';
import type { CommonProps } from './common-props';
import { hostComponent, type ArkComponent } from './host-component';
import type { CircleShape, Length, RectShape, ResourceColor } from './values';

type Point = readonly [x: Length, y: Length];

export interface ShapeProps extends CommonProps {
  /** Default: black. */
  readonly fill?: ResourceColor;
  /** From 0 to 1. Default: 1. */
  readonly fillOpacity?: number;
  /** The colour of a line that is centred on its outline. Default: no line. */
  readonly stroke?: ResourceColor;
  /** From 0 to 1. Default: 1. */
  readonly strokeOpacity?: number;
  /** Default: 1. */
  readonly strokeWidth?: Length;
  /** The lengths of dashes and gaps, in turn. Default: no gaps. */
  readonly strokeDashArray?: readonly Length[];
  /** How far into the dashes the line starts. Default: 0. */
  readonly strokeDashOffset?: Length;
  /** Default: `LineCapStyle.Butt`. */
  readonly strokeLineCap?: LineCapStyle;
  /** Default: `LineJoinStyle.Miter`. */
  readonly strokeLineJoin?: LineJoinStyle;
  /** A corner that is longer than this many widths of the line is cut off. Default: 4. */
  readonly strokeMiterLimit?: number;
  /** Default: true. */
  readonly antiAlias?: boolean;
}

export interface RectProps extends ShapeProps {
  /** One radius, or clockwise from the top left a radius or a pair for each corner. Default: 0. */
  readonly radius?: Length | readonly (Length | Point)[];
  /** The width of every corner, unless it has `radius`. Default: `radiusHeight`. */
  readonly radiusWidth?: Length;
  /** Their height. Default: `radiusWidth`. */
  readonly radiusHeight?: Length;
}

export interface LineProps extends ShapeProps {
  /** Default: [0, 0]. */
  readonly startPoint?: Point;
  /** Default: [0, 0]. */
  readonly endPoint?: Point;
}

export interface PolylineProps extends ShapeProps {
  /** Default: none. */
  readonly points?: readonly Point[];
}

export interface PathProps extends ShapeProps {
  /** SVG path data, in **physical** pixels. Default: none. */
  readonly commands?: string;
}

/** A component, and with `new` a shape for `clip`. */
interface Clipping<Props, Shape> extends ArkComponent<Props> {
  /** Of a tag that can be constructed, TypeScript takes the props and the ref from its instance. */
  new (props: Props, jsx: never): NodeHandle & { readonly props?: Props };
  new (options?: Omit<Shape, 'shape'>): Shape & { readonly props: never };
}

function clipping<Props extends object, Shape>(Host: ArkComponent<Props>): Clipping<Props, Shape> {
  const { displayName } = Host;
  function both(this: object, given?: Props): ReactElement | object {
    return (new.target as unknown)
      ? Object.assign(this, { shape: displayName }, given)
      : Host(given as Props);
  }
  Object.defineProperty(both, 'name', { value: displayName });
  return Object.assign(both, { displayName }) as unknown as Clipping<Props, Shape>;
}

/** The largest circle in the middle of its box. With `new`, it is a shape for `clip`. */
export const Circle = /* @__PURE__ */ clipping<ShapeProps, CircleShape>(
  /* @__PURE__ */ hostComponent(circle),
);
export type Circle = CircleShape;

/** A rectangle that fills its box. With `new`, it is a shape for `clip`. */
export const Rect = /* @__PURE__ */ clipping<RectProps, RectShape>(/* @__PURE__ */ hostComponent(rect));
export type Rect = RectShape;

/** An ellipse that fills its box. */
export const Ellipse = /* @__PURE__ */ hostComponent<ShapeProps>(ellipse);

/** A straight line, which needs a `stroke`. Without a size, it reaches to its farthest point. */
export const Line = /* @__PURE__ */ hostComponent<LineProps>(line);

/** An open line through points. Without a size, it reaches to the farthest. */
export const Polyline = /* @__PURE__ */ hostComponent<PolylineProps>(polyline);

/** A closed line through points. Without a size, it reaches to the farthest. */
export const Polygon = /* @__PURE__ */ hostComponent<PolylineProps>(polygon);

/** Any outline. Without a size, it reaches to its farthest point. */
export const Path = /* @__PURE__ */ hostComponent<PathProps>(path);

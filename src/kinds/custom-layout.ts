import { borderOf, sizeLimits } from '../layout/box-model';
import { boxOf, measure, place } from '../layout/measure';
import type { Box, Ends } from '../tree/box';
import type { Constraint, Dimension, Limits } from '../tree/constraint';
import { toVp } from '../tree/geometry';
import { defineKind } from '../tree/kind';
import type { Node } from '../tree/node';
import { readProp } from '../tree/props';
import { layoutProp, type ValuesOf } from '../tree/schema';
import { constraintSize } from '../tree/style';
import { length, nonNegativeLength, toPx, type Length } from '../values/length';
import { largest } from '../values/numbers';
import { callback, fields, type Parser } from '../values/parser';

/** A size in vp. */
export interface SizeResult {
  readonly width: number;
  readonly height: number;
}

/** The thickness of each side, in vp. */
export interface EdgeSizes {
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly left: number;
}

/** Bounds on a size, in vp. A maximum may be `Infinity`. */
export interface LayoutConstraint {
  readonly minWidth: number;
  readonly maxWidth: number;
  readonly minHeight: number;
  readonly maxHeight: number;
}

/** A CustomLayout's own box. While it is being measured, an axis without a declared size is 0. */
export interface GeometryInfo extends SizeResult {
  readonly margin: EdgeSizes;
  readonly padding: EdgeSizes;
  readonly borderWidth: EdgeSizes;
}

/** A child, as `onMeasureSize` sees it. */
export interface Measurable {
  /** Measures the child within the bounds, and returns its size without margins. */
  measure(constraint?: { readonly [Name in keyof LayoutConstraint]?: number | string }): SizeResult;
  getMargin(): EdgeSizes;
}

/** A child, as `onPlaceChildren` sees it. */
export interface Layoutable {
  /** Its last measured size, without margins. */
  readonly measureResult: SizeResult;
  /** Puts the child's margin box at this distance from the container's padding. A child left out is not shown. */
  layout(position: { readonly x?: number | string; readonly y?: number | string }): void;
  getMargin(): EdgeSizes;
}

const PROPS = { onMeasureSize: layoutProp(callback), onPlaceChildren: layoutProp(callback) };

type CustomNode = Node<ValuesOf<typeof PROPS>>;

const size = fields({ width: nonNegativeLength, height: nonNegativeLength });
const position = fields({ x: length, y: length });

function edgesOf(node: Node, x: Ends, y: Ends): EdgeSizes {
  const vp = (px: number): number => toVp(node, px);
  return { top: vp(y.start), right: vp(x.end), bottom: vp(y.end), left: vp(x.start) };
}

function sizeOf(node: Node, box: Box): SizeResult {
  return { width: toVp(node, box.x.size), height: toVp(node, box.y.size) };
}

function geometryOf(node: Node, box: Box): GeometryInfo {
  const border = borderOf(node);
  return {
    ...sizeOf(node, box),
    margin: edgesOf(node, box.x.margin, box.y.margin),
    padding: edgesOf(node, box.x.padding, box.y.padding),
    borderWidth: edgesOf(node, border.x, border.y),
  };
}

function boundsOf(node: Node, { x, y }: Box): LayoutConstraint {
  const vp = (px: number): number => toVp(node, Math.max(0, px));
  return {
    minWidth: vp(x.min - x.inset.sum),
    maxWidth: vp(x.room),
    minHeight: vp(y.min - y.inset.sum),
    maxHeight: vp(y.room),
  };
}

function solve(node: CustomNode, box: Box): void {
  const { children, root } = node;
  const { onMeasureSize, onPlaceChildren } = node.attrs;
  const inner = box.forChildren();
  const read = <Value>(what: string, input: unknown, parse: Parser<Value>): Value | undefined =>
    readProp<Value | undefined>(node, what, input, { parse, fallback: undefined });
  const px = (value: Length | undefined, axis: Dimension): number =>
    toPx(value ?? 0, root.units, inner[axis].ref);

  // A child that the callbacks use without measuring it gets the container's own constraint.
  const measured = new Set<Node>();
  const measureChild = (child: Node, constraint: Constraint): Box => (
    measured.add(child),
    measure(child, constraint)
  );
  const measuredBox = (child: Node): Box => (measured.has(child) ? boxOf(child) : measureChild(child, inner));
  const marginOf = (child: Node): EdgeSizes =>
    edgesOf(child, measuredBox(child).x.margin, measuredBox(child).y.margin);

  const measurable = (child: Node): Measurable => ({
    measure(given) {
      const bounds = read('constraint in measure()', given, constraintSize);
      const limits = (axis: Dimension): Limits => {
        const [min, max] = sizeLimits(bounds, axis, root.units, inner[axis].ref);
        const hasMax = bounds?.[axis === 'x' ? 'maxWidth' : 'maxHeight'] !== undefined;
        return inner[axis].bound(min, hasMax ? max : inner[axis].max);
      };
      return sizeOf(child, measureChild(child, { x: limits('x'), y: limits('y') }));
    },
    getMargin: () => marginOf(child),
  });
  const layoutable = (child: Node): Layoutable => ({
    measureResult: sizeOf(child, measuredBox(child)),
    layout(given) {
      const at = read('position in layout()', given, position);
      place(child, px(at?.x, 'x'), px(at?.y, 'y'));
    },
    getMargin: () => marginOf(child),
  });

  const bounds = boundsOf(node, box);
  const result =
    onMeasureSize &&
    root.invoke(node, 'onMeasureSize', () =>
      onMeasureSize(geometryOf(node, box), children.map(measurable), bounds),
    );
  const content = read('result from onMeasureSize', result, size);
  const settle = (axis: Dimension, given: Length | undefined): void => {
    if (given === undefined) box[axis].fit(largest(children, (child) => measuredBox(child)[axis].outer));
    else box[axis].outgrow(px(given, axis));
  };
  settle('x', content?.width);
  settle('y', content?.height);

  const layoutables = children.map(layoutable);
  if (onPlaceChildren)
    root.invoke(node, 'onPlaceChildren', () => onPlaceChildren(geometryOf(node, box), layoutables, bounds));
  else for (const child of children) place(child, 0, 0);
}

export const customLayout = defineKind({
  name: 'CustomLayout',
  props: PROPS,
  handlers: ['onMeasureSize', 'onPlaceChildren'],
  account: { content: ({ props }) => (props.onMeasureSize ? 'what onMeasureSize returned' : undefined) },
  solve,
});

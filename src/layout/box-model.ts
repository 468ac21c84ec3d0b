import { Box, deflate, ends, Extent, NO_ENDS, type Ends } from '../tree/box';
import type { Constraint, Dimension } from '../tree/constraint';
import type { Node } from '../tree/node';
import type { Style } from '../tree/style';
import { toPx, toSize, type Length } from '../values/length';
import { clamp, EPSILON } from '../values/numbers';
import { leftOf, rightOf, type Sides } from '../values/sides';
import type { Units } from '../values/units';

export type Spacing = Readonly<Record<Dimension, Ends>>;

const NO_SPACING: Spacing = { x: NO_ENDS, y: NO_ENDS };

/** Spacing is floored to whole pixels before anything is measured. A negative calc() counts as not set. */
function spacingPx(value: Length, units: Units, reference: number): number {
  const px = toPx(value, units, reference);
  return px < 0 && typeof value !== 'number' && value.calc ? 0 : Math.floor(px + EPSILON);
}

/** A border that is set never rounds to nothing. */
function borderPx(value: Length, units: Units): number {
  const px = toPx(value, units);
  return px > 0 ? Math.max(1, Math.floor(px + EPSILON)) : 0;
}

function resolveSides(
  node: Node,
  sides: Sides<Length> | undefined,
  reference: number,
  resolve = spacingPx,
): Spacing {
  if (!sides) return NO_SPACING;
  const { rtl, root } = node;
  const px = (value: Length | undefined): number => (value ? resolve(value, root.units, reference) : 0);
  return {
    x: ends(px(leftOf(sides, rtl)), px(rightOf(sides, rtl))),
    y: ends(px(sides.top), px(sides.bottom)),
  };
}

export function borderOf(node: Node, style = node.style): Spacing {
  return resolveSides(node, style.borderWidth ?? style.border?.width, 0, borderPx);
}

/** A control's stock spacing is replaced side by side. */
function over(own: Sides<Length> | undefined, stock: Sides<Length> | undefined): Sides<Length> | undefined {
  if (!own || !stock) return own ?? stock;
  const { top = stock.top, right = stock.right, bottom = stock.bottom, left = stock.left } = own;
  return { ...own, top, right, bottom, left };
}

function add(a: Ends, b: Ends): Ends {
  return b === NO_ENDS ? a : ends(a.start + b.start, a.end + b.end);
}

/** The width or height as the user gave it. */
export function declaredSize({ style }: Node, axis: Dimension): Style['width'] {
  return axis === 'x' ? (style.width ?? style.size?.width) : (style.height ?? style.size?.height);
}

/** The bounds that `constraintSize` sets on one axis, in pixels. */
export function sizeLimits(
  bounds: Style['constraintSize'],
  axis: Dimension,
  units: Units,
  reference: number,
): readonly [min: number, max: number] {
  return [
    toSize(axis === 'x' ? bounds?.minWidth : bounds?.minHeight, units, reference) ?? 0,
    toSize(axis === 'x' ? bounds?.maxWidth : bounds?.maxHeight, units, reference) ?? Infinity,
  ];
}

function applySize(node: Node, axis: Dimension, extent: Extent): void {
  const { limits, margin, inset } = extent;
  const declared = declaredSize(node, axis);
  let ideal: number | undefined;
  if (limits.imposed !== undefined) ideal = Math.max(0, limits.imposed - margin.sum);
  else if (declared === 'matchParent') ideal = extent.parent;
  else ideal = toSize(declared, node.root.units, limits.ref);

  if (node.style.constraintSize) {
    const [min, max] = sizeLimits(node.style.constraintSize, axis, node.root.units, extent.ref);
    extent.min = Math.max(extent.min, min);
    extent.max = Math.min(extent.max, max);
    extent.ownMax = max;
    if (ideal !== undefined) ideal = clamp(ideal, min, max);
  }
  if (ideal !== undefined) extent.fix(Math.max(ideal, inset.sum));
}

/** The width decides if there is one. The parent caps the deciding side only; the node's own limits cap both. */
function applyRatio({ x, y }: Box, ratio: number): void {
  let width: number;
  if (x.ideal !== undefined) width = Math.min(x.ideal, x.max, y.ownMax * ratio);
  else if (y.ideal !== undefined) width = Math.min(y.ideal * ratio, y.max * ratio, x.ownMax);
  else {
    x.max = Math.min(x.max, y.max * ratio);
    y.max = x.max / ratio;
    return;
  }
  x.fix(width);
  y.fix(width / ratio);
}

/** Turns a constraint into a node's box: margins, declared size, constraintSize, the inset floor, aspectRatio. */
export function prepareBox(node: Node, constraint: Constraint): Box {
  const { style, kind } = node;
  if (style.visibility === 'None') return collapsedBox(constraint);
  const look = kind.look?.(node);
  const margin = resolveSides(node, over(style.margin, look?.margin), constraint.x.ref);
  const padding = resolveSides(node, over(style.padding, look?.padding), deflate(constraint.x.ref, margin.x));
  const border = borderOf(node);
  const box = new Box(
    new Extent(constraint.x, margin.x, padding.x, add(padding.x, border.x)),
    new Extent(
      constraint.y,
      look?.footroom ? ends(margin.y.start, Math.max(margin.y.end, look.footroom)) : margin.y,
      padding.y,
      add(padding.y, border.y),
    ),
  );
  applySize(node, 'x', box.x);
  applySize(node, 'y', box.y);
  if (style.aspectRatio > 0) applyRatio(box, style.aspectRatio);
  kind.adjust?.(node, box);
  return box;
}

function collapsedBox({ x, y }: Constraint): Box {
  const box = new Box(new Extent(x, NO_ENDS, NO_ENDS, NO_ENDS), new Extent(y, NO_ENDS, NO_ENDS, NO_ENDS));
  box.x.fix(0);
  box.y.fix(0);
  return box;
}

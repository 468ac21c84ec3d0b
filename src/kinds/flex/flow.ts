import { leadOf } from '../../layout/alignment';
import { declaredSize } from '../../layout/box-model';
import { isPositioned } from '../../layout/frame';
import { boxOf, measure, place, placeAlong } from '../../layout/measure';
import type { Box } from '../../tree/box';
import { across, type Constraint, type Dimension } from '../../tree/constraint';
import { isKind } from '../../tree/kind';
import type { Node } from '../../tree/node';
import type { FlexAlign, ItemAlign } from '../../values/enums';
import { blank } from '../blank';

/** How a Row, Column or Flex lines up its children. Lengths are in pixels. */
export interface Flow {
  readonly axis: Dimension;
  /** Starts at the right or the bottom. */
  readonly reversed: boolean;
  /** The cross axis starts at the right. */
  readonly crossReversed: boolean;
  readonly gap: number;
  readonly justify: FlexAlign;
  readonly align: ItemAlign;
  /** A Flex fills its main axis and shrinks its children. A Row or Column does neither. */
  readonly elastic: boolean;
}

function isInFlow(child: Node): boolean {
  return child.style.visibility !== 'None' && !isPositioned(child);
}

/** The children that take up room. The others are measured and placed here, apart from them. */
export function childrenInFlow(node: Node, inner: Constraint): readonly Node[] {
  if (node.children.every(isInFlow)) return node.children;
  for (const child of node.children.filter(isPositioned)) {
    measure(child, inner);
    place(child, 0, 0);
  }
  return node.children.filter(isInFlow);
}

export function alignOf(child: Node, flow: Flow): ItemAlign {
  if (isKind(child, blank))
    return declaredSize(child, across(flow.axis)) === undefined ? 'Stretch' : flow.align;
  return child.style.alignSelf === 'Auto' ? flow.align : child.style.alignSelf;
}

export function outerOf(child: Node, axis: Dimension): number {
  return boxOf(child).along(axis).outer;
}

/** A Flex takes all of its main axis, unless that has no end or its size is `'auto'`. */
export function fillsMain(node: Node, box: Box, axis: Dimension): boolean {
  return box[axis].max < Infinity && declaredSize(node, axis) !== 'auto';
}

/** Where a child's outer box starts across a line of this thickness. */
export function crossStart(child: Node, flow: Flow, align: ItemAlign, thickness: number): number {
  return leadOf(align) * (thickness - outerOf(child, across(flow.axis)));
}

/** Places a child by its distances from the flow's own start edges. */
export function placeInFlow(child: Node, box: Box, flow: Flow, main: number, cross: number): void {
  const { axis } = flow;
  placeAlong(
    child,
    axis,
    flow.reversed ? box.along(axis).inner - main - outerOf(child, axis) : main,
    flow.crossReversed ? box.x.inner - cross - outerOf(child, 'x') : cross,
  );
}

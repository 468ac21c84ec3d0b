import type { Node } from '../../../tree/node';
import { toSize } from '../../../values/length';
import { EPSILON, largest, sum } from '../../../values/numbers';
import type { Box, Extent } from '../../box';
import { across, impose, type Constraint } from '../../constraint';
import { isPositioned } from '../../frame';
import { matchParent, withhold } from '../../match-parent';
import { baselineOf, boxOf, measure, measureAlong, resize } from '../../measure';
import { isSpaced, runLength, spread } from '../../spread';
import { share } from '../../yoga';
import { grow, isFlexible, keepBlankMin, shrink } from './distribute';
import { alignOf, childrenInFlow, crossStart, fillsMain, outerOf, placeInFlow, type Flow } from './flow';
import { admit, hasPriorities } from './priority';

/** The room that weights, growing and shrinking work with. */
function mainRoom(main: Extent, flow: Flow): number {
  const byMinimum = !flow.elastic && main.min > 0 && main.margin.sum >= 0;
  const size = main.ideal ?? (byMinimum ? main.min : Math.max(main.min, main.max));
  return Math.max(0, (size < Infinity ? size : Math.max(main.min, main.ref)) - main.inset.sum);
}

function isWeighted(child: Node): boolean {
  return child.style.layoutWeight > 0;
}

/** A child's first constraint. Where the cross size is known, it is stretched at once and measured only once. */
function constraintFor(child: Node, box: Box, flow: Flow, inner: Constraint): Constraint {
  const cross = across(flow.axis);
  const constraint = withhold(child, box, inner);
  const stretched = box[cross].ideal !== undefined && alignOf(child, flow) === 'Stretch';
  return stretched ? impose(constraint, cross, box[cross].room) : constraint;
}

function measureUnweighted(child: Node, flow: Flow, constraint: Constraint, byBasis: boolean): void {
  const basis = byBasis ? toSize(child.style.flexBasis, child.root.units) : undefined;
  const first = basis ? impose(constraint, flow.axis, basis) : constraint;
  if (isFlexible(child, flow)) measureAlong(child, first, flow.axis);
  else measure(child, first);
  keepBlankMin(child, flow);
}

/** Gives every child its main size, and returns those that are shown. */
function sizeChildren(node: Node, box: Box, flow: Flow): readonly Node[] {
  const { axis, gap } = flow;
  const main = box[axis];
  const room = mainRoom(main, flow);
  const inner = box.forChildren();
  const ownLength = (child: Node): number => (isWeighted(child) ? 0 : outerOf(child, axis));

  let children = childrenInFlow(node, inner);
  const weighted = children.some(isWeighted);
  for (const child of children) {
    if (!isWeighted(child)) measureUnweighted(child, flow, constraintFor(child, box, flow, inner), !weighted);
  }

  const bounded = main.ideal !== undefined || (flow.elastic && main.max < Infinity);
  const prioritised = bounded && hasPriorities(children, weighted);
  if (prioritised) children = admit(children, room, gap, ownLength);
  const free = room - sum(children, ownLength) - gap * (children.length - 1);

  if (weighted) {
    const takers = children.filter(isWeighted);
    const shares = share(
      free,
      takers.map((child) => child.style.layoutWeight),
    );
    takers.forEach((child, index) => {
      measure(child, impose(constraintFor(child, box, flow, inner), axis, shares[index] ?? 0));
    });
  } else if (bounded || main.min > 0) {
    if (free > EPSILON) grow(children, flow, free);
    else if (!prioritised) children = shrink(children, flow, -free);
  }
  for (const child of children) if (isFlexible(child, flow)) measure(child, boxOf(child).constraint);
  return children;
}

function onBaseline(child: Node, flow: Flow): boolean {
  return flow.axis === 'x' && alignOf(child, flow) === 'Baseline';
}

/** The solver of Row, Column and a Flex that does not wrap. */
export function solveLine(node: Node, box: Box, flow: Flow): void {
  const { axis } = flow;
  const crossAxis = across(axis);
  const [main, cross] = [box[axis], box[crossAxis]];
  const children = sizeChildren(node, box, flow);

  const aligned = children.filter((child) => onBaseline(child, flow));
  const baselines = new Map(aligned.map((child) => [child, baselineOf(child)]));
  const ascent = largest(aligned, (child) => baselines.get(child) ?? 0);
  const descent = largest(aligned, (child) => boxOf(child).y.size - (baselines.get(child) ?? 0));
  const thickest = (): number =>
    largest(children, (child) => (baselines.has(child) ? 0 : outerOf(child, crossAxis)));

  if (cross.ideal === undefined) {
    const thickness = Math.max(thickest(), ascent + descent, cross.min - cross.inset.sum);
    for (const child of children) if (alignOf(child, flow) === 'Stretch') resize(child, crossAxis, thickness);
    cross.fit(Math.max(thickest(), ascent + descent));
  }

  const gap = isSpaced(flow.justify) ? 0 : flow.gap;
  const lengths = (): number[] => children.map((child) => outerOf(child, axis));
  if (main.ideal === undefined) {
    const fills = flow.elastic && fillsMain(node, box, axis);
    main.fit(fills ? main.room : runLength(lengths(), gap));
  }
  matchParent(children, box);
  if (children !== node.children) matchParent(node.children.filter(isPositioned), box);

  const starts = spread(main.inner, lengths(), gap, flow.justify);
  children.forEach((child, index) => {
    const baseline = baselines.get(child);
    const side =
      baseline === undefined ? crossStart(child, flow, alignOf(child, flow), cross.inner) : ascent - baseline;
    placeInFlow(child, box, flow, starts[index] ?? 0, side);
  });
}

import { withhold } from '../../layout/match-parent';
import { boxOf, measure, measureAlong } from '../../layout/measure';
import { share } from '../../layout/yoga';
import type { Box, Extent } from '../../tree/box';
import { across, impose, type Constraint } from '../../tree/constraint';
import type { Node } from '../../tree/node';
import { toSize } from '../../values/length';
import { EPSILON } from '../../values/numbers';
import { grow, isFlexible, keepBlankMin, shrink } from './distribute';
import { alignOf, childrenInFlow, outerOf, type Flow } from './flow';
import { admit, hasPriorities } from './priority';

/** The room that weights, growing and shrinking work with. */
function mainRoom(main: Extent, flow: Flow): number {
  const byMinimum = !flow.elastic && main.min > 0 && main.margin.sum >= 0;
  const size = main.ideal ?? (byMinimum ? main.min : Math.max(main.min, main.max));
  return Math.max(0, (size < Infinity ? size : Math.max(main.min, main.ref)) - main.inset.sum);
}

function weightOf(child: Node): number {
  return child.style.layoutWeight;
}

function isWeighted(child: Node): boolean {
  return weightOf(child) > 0;
}

/** A child's first constraint. Where the cross size is known, it is stretched at once and measured only once. */
function constraintFor(child: Node, box: Box, flow: Flow, inner: Constraint): Constraint {
  const constraint = withhold(child, box, inner);
  if (alignOf(child, flow) !== 'Stretch') return constraint;
  const { ideal, room } = box.along(across(flow.axis));
  return ideal === undefined ? constraint : impose(constraint, across(flow.axis), room);
}

function measureUnweighted(child: Node, flow: Flow, constraint: Constraint, byBasis: boolean): void {
  const basis = byBasis ? toSize(child.style.flexBasis, child.root.units) : undefined;
  const first = basis ? impose(constraint, flow.axis, basis) : constraint;
  if (isFlexible(child, flow)) measureAlong(child, first, flow.axis);
  else measure(child, first);
  keepBlankMin(child, flow);
}

function measureWeighted(
  children: readonly Node[],
  box: Box,
  flow: Flow,
  inner: Constraint,
  free: number,
): void {
  const shares = share(free, children.map(weightOf));
  for (const child of children) {
    const outer = shares.get(weightOf(child));
    if (outer !== undefined) measure(child, impose(constraintFor(child, box, flow, inner), flow.axis, outer));
  }
}

/** Gives every child of a single line its main size, and returns those that are shown. */
export function sizeLine(node: Node, box: Box, flow: Flow): readonly Node[] {
  const { axis, gap } = flow;
  const main = box.along(axis);
  const room = mainRoom(main, flow);
  const inner = box.forChildren();

  let children = childrenInFlow(node, inner);
  const weighted = children.some(isWeighted);
  let flexible = false;
  for (const child of children) {
    if (isWeighted(child)) continue;
    measureUnweighted(child, flow, constraintFor(child, box, flow, inner), !weighted);
    flexible ||= isFlexible(child, flow);
  }

  const ownLength = (child: Node): number => (isWeighted(child) ? 0 : outerOf(child, axis));
  const bounded = main.ideal !== undefined || (flow.elastic && main.max < Infinity);
  const prioritised = bounded && hasPriorities(children, weighted);
  if (prioritised) children = admit(children, room, gap, ownLength);
  if (!weighted && !flexible) return children;

  let taken = 0;
  for (const child of children) taken += ownLength(child);
  const free = room - taken - gap * (children.length - 1);
  if (weighted) {
    measureWeighted(children, box, flow, inner, free);
  } else if (bounded || main.min > 0) {
    if (free > EPSILON) grow(children, flow, free);
    else if (!prioritised) children = shrink(children, flow, -free);
  }
  // Those that kept their size have only been measured along the line so far.
  if (flexible)
    for (const child of children) if (isFlexible(child, flow)) measure(child, boxOf(child).constraint);
  return children;
}

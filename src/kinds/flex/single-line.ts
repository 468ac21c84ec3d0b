import { isPositioned } from '../../layout/frame';
import { matchParent } from '../../layout/match-parent';
import { baselineOf, boxOf, resize } from '../../layout/measure';
import { isSpaced, spacing } from '../../layout/spread';
import type { Box } from '../../tree/box';
import { across } from '../../tree/constraint';
import type { Node } from '../../tree/node';
import { largest } from '../../values/numbers';
import { alignOf, crossStart, fillsMain, outerOf, placeInFlow, type Flow } from './flow';
import { sizeLine } from './size-line';

/** The children of a line that stand on one baseline. */
interface Baselines {
  readonly of: ReadonlyMap<Node, number>;
  /** The most that one of them reaches above it, and below it. */
  readonly ascent: number;
  readonly descent: number;
}

function baselinesIn(children: readonly Node[], flow: Flow): Baselines | undefined {
  let of: Map<Node, number> | undefined;
  for (const child of flow.axis === 'x' ? children : []) {
    if (alignOf(child, flow) === 'Baseline') (of ??= new Map()).set(child, baselineOf(child));
  }
  if (!of) return undefined;
  const ascent = largest([...of], ([, baseline]) => baseline);
  return { of, ascent, descent: largest([...of], ([child, baseline]) => boxOf(child).y.size - baseline) };
}

function thicknessOf(children: readonly Node[], flow: Flow, baselines: Baselines | undefined): number {
  const axis = across(flow.axis);
  let thickness = baselines ? baselines.ascent + baselines.descent : 0;
  for (const child of children) {
    if (!baselines?.of.has(child)) thickness = Math.max(thickness, outerOf(child, axis));
  }
  return thickness;
}

/** Sizes the cross axis to the thickest child, and stretches the others that ask for it. */
function fitCross(children: readonly Node[], box: Box, flow: Flow, baselines: Baselines | undefined): void {
  const cross = box.along(across(flow.axis));
  const thickness = thicknessOf(children, flow, baselines);
  let stretched = false;
  for (const child of children) {
    if (alignOf(child, flow) !== 'Stretch') continue;
    resize(child, across(flow.axis), Math.max(thickness, cross.min - cross.inset.sum));
    stretched = true;
  }
  cross.fit(stretched ? thicknessOf(children, flow, baselines) : thickness);
}

function lengthOf(children: readonly Node[], flow: Flow, gap: number): number {
  let length = 0;
  for (const child of children) length += outerOf(child, flow.axis);
  return length + gap * Math.max(0, children.length - 1);
}

/** The solver of Row, Column and a Flex that does not wrap. */
export function solveLine(node: Node, box: Box, flow: Flow): void {
  const { axis, justify } = flow;
  const main = box.along(axis);
  const cross = box.along(across(axis));
  const gap = isSpaced(justify) ? 0 : flow.gap;
  const children = sizeLine(node, box, flow);
  const baselines = baselinesIn(children, flow);

  if (cross.ideal === undefined) fitCross(children, box, flow, baselines);
  if (main.ideal === undefined)
    main.fit(flow.elastic && fillsMain(node, box, axis) ? main.room : lengthOf(children, flow, gap));
  matchParent(children, box);
  if (children !== node.children) matchParent(node.children.filter(isPositioned), box);

  const free = justify === 'Start' ? 0 : main.inner - lengthOf(children, flow, gap);
  const { lead, between } = spacing(free, children.length, justify);
  const thickness = cross.inner;
  let start = lead;
  for (const child of children) {
    const baseline = baselines?.of.get(child);
    const side =
      baselines && baseline !== undefined
        ? baselines.ascent - baseline
        : crossStart(child, flow, alignOf(child, flow), thickness);
    placeInFlow(child, box, flow, start, side);
    start += outerOf(child, axis) + gap + between;
  }
}

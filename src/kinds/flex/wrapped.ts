import { matchParent, withhold } from '../../layout/match-parent';
import { measure, resize } from '../../layout/measure';
import { runLength, spread } from '../../layout/spread';
import { wrap } from '../../layout/yoga';
import type { Box } from '../../tree/box';
import { across } from '../../tree/constraint';
import type { Node } from '../../tree/node';
import type { FlexAlign } from '../../values/enums';
import { clamp, largest, sum } from '../../values/numbers';
import { grow, keepBlankMin } from './distribute';
import { childrenInFlow, crossStart, outerOf, placeInFlow, type Flow } from './flow';

function breakLines(children: readonly Node[], room: number, flow: Flow): Node[][] {
  const numbers = wrap(
    room,
    children.map((child) => outerOf(child, flow.axis)),
    flow.gap,
  );
  const lines: Node[][] = [];
  children.forEach((child, index) => {
    if (index === 0 || numbers[index] !== numbers[index - 1]) lines.push([]);
    lines.at(-1)?.push(child);
  });
  return lines;
}

function placeLine(line: readonly Node[], box: Box, flow: Flow, start: number, thickness: number): void {
  const { axis, gap, align } = flow;
  const room = box[axis].inner;
  const free = room - sum(line, (child) => outerOf(child, axis) + gap);
  if (free > 0) grow(line, flow, free);
  if (align === 'Stretch') for (const child of line) resize(child, across(axis), thickness);

  const lengths = line.map((child) => outerOf(child, axis));
  const starts = spread(room, lengths, gap, flow.justify);
  // Unlike a single line, one that overflows is still justified.
  const overflow = Math.min(0, room - runLength(lengths, gap));
  const lead =
    flow.justify === 'End' ? 1 : flow.justify === 'Start' || flow.justify === 'SpaceBetween' ? 0 : 0.5;
  line.forEach((child, index) => {
    const main = (starts[index] ?? 0) + lead * overflow;
    placeInFlow(child, box, flow, main, start + crossStart(child, flow, align, thickness));
  });
}

/** The solver of a Flex that wraps. */
export function solveWrapped(
  node: Node,
  box: Box,
  flow: Flow,
  lineGap: number,
  alignContent: FlexAlign,
): void {
  const crossAxis = across(flow.axis);
  const [main, cross] = [box[flow.axis], box[crossAxis]];
  const inner = box.forChildren();
  const children = childrenInFlow(node, inner);
  for (const child of children) {
    measure(child, withhold(child, box, inner));
    keepBlankMin(child, flow);
  }

  const offered = cross.ideal === undefined || main.max === Infinity ? main.ref : main.max;
  main.size = main.ideal ?? clamp(offered, main.min, main.max);
  matchParent(children, box, [flow.axis]);
  const lines = breakLines(children, main.inner, flow);
  const thicknesses = lines.map((line) => largest(line, (child) => outerOf(child, crossAxis)));
  cross.outgrow(runLength(thicknesses, lineGap));
  matchParent(children, box, [crossAxis]);

  const starts = spread(cross.inner, thicknesses, lineGap, alignContent);
  lines.forEach((line, index) => placeLine(line, box, flow, starts[index] ?? 0, thicknesses[index] ?? 0));
}

import type { Box } from '../tree/box';
import { Limits, type Constraint } from '../tree/constraint';
import type { Node } from '../tree/node';
import type { Alignment } from '../values/enums';
import { horizontalLead, verticalLead } from './alignment';
import { matchParent, withhold } from './match-parent';
import { boxOf, measure, place } from './measure';

/** Sizes a box to its largest child. Every child gets the same constraint, and none is stretched. */
export function fitChildren(children: readonly Node[], box: Box): void {
  let inner: Constraint | undefined;
  let width = 0;
  let height = 0;
  for (const child of children) {
    const { x, y } = measure(child, withhold(child, box, (inner ??= box.forChildren())));
    width = Math.max(width, x.outer);
    height = Math.max(height, y.outer);
  }
  box.x.fit(width);
  box.y.fit(height);
  matchParent(children, box);
}

/** Aligns a measured child in a box. One that is too large starts at `least` or later. */
export function alignChild(child: Node, box: Box, alignment: Alignment, rtl: boolean, least = 0): void {
  const { x, y } = boxOf(child);
  place(
    child,
    Math.max(least, horizontalLead(alignment, rtl) * (box.x.inner - x.outer)),
    Math.max(least, verticalLead(alignment) * (box.y.inner - y.outer)),
  );
}

/** Gives a child the whole frame of a box, with its padding and border. */
export function coverFrame(child: Node, { x, y }: Box): void {
  measure(child, { x: Limits.exactly(x.size), y: Limits.exactly(y.size) });
  place(child, -x.inset.start, -y.inset.start);
}

/** The solver of a plain box around its content, such as a ListItem. */
export function solveWrapper(node: Node, box: Box, children = node.children): void {
  fitChildren(children, box);
  for (const child of children) alignChild(child, box, node.style.align ?? 'Center', node.rtl);
}

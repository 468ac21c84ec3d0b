import type { Box } from '../tree/box';
import { AXES, impose, type Constraint, type Dimension } from '../tree/constraint';
import type { Node } from '../tree/node';
import { declaredSize } from './box-model';
import { boxOf, measure } from './measure';

function waits(child: Node, parent: Box, axis: Dimension): boolean {
  return declaredSize(child, axis) === 'matchParent' && parent.along(axis).ideal === undefined;
}

/** A child that matches a parent sized by its content must add nothing to that content. */
export function withhold(child: Node, parent: Box, constraint: Constraint): Constraint {
  const x = waits(child, parent, 'x') ? impose(constraint, 'x', 0) : constraint;
  return waits(child, parent, 'y') ? impose(x, 'y', 0) : x;
}

/** Gives the withheld children their size, now that the parent has its own. */
export function matchParent(children: readonly Node[], parent: Box, axes = AXES): void {
  for (const axis of axes) {
    if (parent.along(axis).ideal !== undefined) continue;
    for (const child of children) {
      if (waits(child, parent, axis))
        measure(child, impose(boxOf(child).constraint, axis, parent[axis].inner));
    }
  }
}

import { placeAlong } from '../../layout/measure';
import type { Dimension } from '../../tree/constraint';
import type { Node } from '../../tree/node';

/** A child of a List or a group, and its place there. */
export interface Placement {
  readonly child: Node;
  readonly main: number;
  readonly cross: number;
}

export function axisOfList(list: Node | undefined): Dimension {
  return list?.props.listDirection === 'Horizontal' ? 'x' : 'y';
}

export function applyPlacements(placements: readonly Placement[], axis: Dimension): Node[] {
  for (const { child, main, cross } of placements) placeAlong(child, axis, main, cross);
  return placements.map(({ child }) => child);
}

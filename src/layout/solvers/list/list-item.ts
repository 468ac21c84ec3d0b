import { followSelected, SELECTABLE_PROPS } from '../../../items/selection';
import { defineKind, type Mark } from '../../../tree/kind';
import type { Node } from '../../../tree/node';
import { layoutProp } from '../../../tree/schema';
import { slotted } from '../../../tree/slot';
import { boolean, number } from '../../../values/parser';
import { across, type Dimension } from '../../constraint';
import { measure, placeAlong } from '../../measure';
import { alignChild, solveWrapper } from '../../overlay';
import { listOf } from './delete-button';
import { SPACING_PROPS } from './props';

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

export const listItem = defineKind({
  name: 'ListItem',
  props: { ...SELECTABLE_PROPS, editable: layoutProp(boolean, false) },
  within: ['List', 'ListItemGroup'],
  single: true,
  update: (node, previous) => followSelected(node, previous),
  solve(node, box) {
    const button = slotted(node, 'delete');
    solveWrapper(node, box, button ? node.children.slice(1) : node.children);
    if (!button || listOf(node).list?.props.editMode !== true) return;
    measure(button, box.forChildren());
    alignChild(button, box, 'End', node.rtl, -Infinity);
    button.raised = true;
  },
  semantics: ({ container }) => ({
    role: container?.kind.semantics?.(container).role === 'list' ? 'listitem' : undefined,
  }),
});

/** The List lays a group's lines out along with its own, and leaves the result here. */
export const listItemGroup = defineKind({
  name: 'ListItemGroup',
  // Its content alone sets its length, so a ratio is read and left unused.
  props: { ...SPACING_PROPS, aspectRatio: layoutProp(number) },
  within: ['List'],
  accepts: ['ListItem'],
  lazy: true,
  createState: (): { placements: readonly Placement[]; dividers: readonly Mark[] } => ({
    placements: [],
    dividers: [],
  }),
  outgrows: () => true,
  adjust: (node, box) => box[across(axisOfList(node.container))].fill(),
  arrange: (node) => applyPlacements(node.state.placements, axisOfList(node.container)),
  marks: (node) => node.state.dividers,
  semantics: () => ({ role: 'list' }),
});

export type GroupNode = Parameters<NonNullable<typeof listItemGroup.arrange>>[0];

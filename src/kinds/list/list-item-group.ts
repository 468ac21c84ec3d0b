import { across } from '../../tree/constraint';
import { defineKind, type Mark } from '../../tree/kind';
import { layoutProp } from '../../tree/schema';
import { number } from '../../values/parser';
import { applyPlacements, axisOfList, type Placement } from './placement';
import { SPACING_PROPS } from './props';

/** The List lays a group's lines out along with its own, and leaves the result here. */
export const listItemGroup = defineKind({
  name: 'ListItemGroup',
  // Its content alone sets its length, so a ratio is read and left unused.
  props: { ...SPACING_PROPS, aspectRatio: layoutProp(number) },
  within: ['List'],
  accepts: ['ListItem'],
  lazy: true,
  account: { share: 'lane' },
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

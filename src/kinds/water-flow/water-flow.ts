import { ITEM_HANDLERS } from '../../items/item-scroll';
import { itemsOf } from '../../items/items';
import { ITEM_REACH } from '../../items/reach';
import { SCROLLING } from '../../scroll/behaviour';
import type { Box } from '../../tree/box';
import { across } from '../../tree/constraint';
import { boxChanged, contentChanged } from '../../tree/dirty';
import { defineKind } from '../../tree/kind';
import { sameValue } from '../../values/equal';
import { shownTracks } from '../grid/tracks';
import { arrangeFlow } from './arrange';
import { FlowState, type FlowNode } from './flow-state';
import { axisOfFlow, WATER_FLOW_PROPS, type FlowAttrs } from './props';

/** Where the room has no end, it is as long as its content. */
function solve(node: FlowNode, box: Box): void {
  const main = box[axisOfFlow(node)];
  node.state.unverified = true;
  if (main.ideal !== undefined) return;
  const layout = node.state.layoutFor(box);
  const { masonry } = layout;
  layout.extend(() => true);
  // Items that are not built count as the others do, or as a pixel, so that the viewport reaches them.
  const rest = (itemsOf(node).count - masonry.count) * (masonry.advance || 1);
  main.fit(masonry.length + rest + layout.footer().length);
}

export const waterFlow = defineKind<FlowAttrs, FlowState>({
  name: 'WaterFlow',
  props: WATER_FLOW_PROPS,
  ...SCROLLING,
  reach: ITEM_REACH,
  accepts: ['FlowItem'],
  lazy: true,
  handlers: ITEM_HANDLERS,
  account: {
    share: 'lane',
    tracks: (node, axis) => (node.attrs.sections?.length ? undefined : shownTracks(node, axis)),
  },
  createState: (node) => new FlowState(node),
  update(node, previous) {
    node.state.scrollable.configure(axisOfFlow(node));
    if (!previous || sameValue(previous.itemConstraintSize, node.props.itemConstraintSize)) return;
    node.state.layout = undefined;
    for (const item of node.children) boxChanged(item);
  },
  edited(node, from) {
    node.state.layout?.masonry.cut(from());
    contentChanged(node);
  },
  adjust(node, box) {
    box[axisOfFlow(node)].fill();
    box[across(axisOfFlow(node))].fillOrMatch();
  },
  solve,
  arrange: arrangeFlow,
});

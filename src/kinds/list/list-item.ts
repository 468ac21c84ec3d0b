import { itemsOf } from '../../items/items';
import { followSelected, isSelected, SELECTABLE_PROPS } from '../../items/selection';
import { measure } from '../../layout/measure';
import { alignChild, solveWrapper } from '../../layout/overlay';
import { defineKind } from '../../tree/kind';
import { layoutProp, paintProp, type ValuesOf } from '../../tree/schema';
import { slotOf, slotted } from '../../tree/slot';
import { boolean } from '../../values/parser';
import { listOf, offersDeletion } from './delete-button';
import { holdsOnlyItems } from './runs';
import { swipeDrag, pressSwipeKey, swipeKeysOf } from './swipe/input';
import { placeActions } from './swipe/layout';
import { swipeActionOptions } from './swipe/props';
import { followSwipeAction, swipeOf } from './swipe/swipe';

const PROPS = {
  ...SELECTABLE_PROPS,
  editable: layoutProp(boolean, false),
  swipeAction: paintProp(swipeActionOptions),
};

export const listItem = defineKind<ValuesOf<typeof PROPS>>({
  name: 'ListItem',
  props: PROPS,
  within: ['List', 'ListItemGroup'],
  single: true,
  handlers: ['onDragStart', 'onSelect'],
  selected: isSelected,
  update(node, previous) {
    followSelected(node, previous);
    if (node.attrs.swipeAction ?? previous?.swipeAction) followSwipeAction(node);
  },
  dispose: (node) => swipeOf(node)?.dispose(),
  solve(node, box) {
    const content = node.first?.kind.transparent
      ? node.children.filter((child) => !slotOf(child))
      : node.children;
    solveWrapper(node, box, content);
    const swipe = node.attrs.swipeAction && swipeOf(node);
    if (swipe) placeActions(swipe, box, content);
    const button = slotted(node, 'delete');
    if (!button || !offersDeletion(listOf(node).list?.props ?? {})) return;
    measure(button, box.forChildren());
    alignChild(button, box, 'End', node.rtl, -Infinity);
    button.raised = true;
  },
  semantics(node) {
    const { container } = node;
    const keys = node.attrs.swipeAction && swipeKeysOf(node);
    if (!container || !holdsOnlyItems(container)) return keys ?? {};
    // Only the items near the viewport have elements, so the browser cannot count them.
    const { count, built } = itemsOf(container);
    return { role: 'listitem', 'aria-setsize': count, 'aria-posinset': (built.get(node) ?? 0) + 1, ...keys };
  },
  recognisers: swipeDrag,
  press: pressSwipeKey,
});

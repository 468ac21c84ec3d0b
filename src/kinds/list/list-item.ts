import { itemsOf } from '../../items/items';
import { followSelected, SELECTABLE_PROPS } from '../../items/selection';
import { measure } from '../../layout/measure';
import { alignChild, solveWrapper } from '../../layout/overlay';
import { defineKind } from '../../tree/kind';
import { layoutProp } from '../../tree/schema';
import { slotted } from '../../tree/slot';
import { boolean } from '../../values/parser';
import { listOf, offersDeletion } from './delete-button';
import { holdsOnlyItems } from './runs';

export const listItem = defineKind({
  name: 'ListItem',
  props: { ...SELECTABLE_PROPS, editable: layoutProp(boolean, false) },
  within: ['List', 'ListItemGroup'],
  single: true,
  handlers: ['onDragStart', 'onSelect'],
  update: (node, previous) => followSelected(node, previous),
  solve(node, box) {
    const button = slotted(node, 'delete');
    solveWrapper(node, box, button ? node.children.slice(1) : node.children);
    if (!button || !offersDeletion(listOf(node).list?.props ?? {})) return;
    measure(button, box.forChildren());
    alignChild(button, box, 'End', node.rtl, -Infinity);
    button.raised = true;
  },
  semantics(node) {
    const { container } = node;
    if (!container || !holdsOnlyItems(container)) return {};
    // Only the items near the viewport have elements, so the browser cannot count them.
    const { count, built } = itemsOf(container);
    return { role: 'listitem', 'aria-setsize': count, 'aria-posinset': (built.get(node) ?? 0) + 1 };
  },
});

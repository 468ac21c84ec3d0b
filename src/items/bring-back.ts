import { goToItem } from '../scroll/go-to-item';
import { scrollableOf } from '../scroll/scrollable-of';
import { ancestry, type Node } from '../tree/node';
import { itemsOf } from './items';

/** The container that scrolls an item, and the child of it that is the item or its group. */
function scrollerOf(item: Node): { readonly scroller: Node; readonly child: Node } | undefined {
  const [, parent, grandparent] = ancestry(item);
  if (!parent?.kind.lazy) return undefined;
  const [scroller, child] = parent.scrollable ? [parent, item] : [grandparent, parent];
  return scroller && scrollableOf(scroller)?.content.indexed ? { scroller, child } : undefined;
}

/** Whether all that keeps a node from having a place is that a container of items has scrolled past it. */
export function isWithinReach(node: Node): boolean {
  for (let at: Node | undefined = node; at; at = at.parent) if (at.hidden) return false;
  const outermost = ancestry(node)
    .reverse()
    .find((at) => !at.placed);
  return !outermost || scrollerOf(outermost) !== undefined;
}

/** Scrolls each container of items around a node that has no place, until it has one. */
export function bringBack(node: Node): void {
  for (const item of ancestry(node).reverse()) {
    node.root.pipeline.refresh();
    const { scroller, child } = (!item.placed && scrollerOf(item)) || {};
    const { axes: [axis] = [], content } = scrollableOf(scroller) ?? {};
    const index = scroller && child && itemsOf(scroller).built.get(child);
    if (!axis || !content?.indexed || index === undefined) continue;
    const inner = child && child !== item ? itemsOf(child).built.get(item) : undefined;
    goToItem(axis, content.indexed, { index, inner, align: 'AUTO', extra: 0 }, false);
  }
}

import { defineKind } from '../tree/kind';
import type { Node } from '../tree/node';
import { layoutProp } from '../tree/schema';
import { wholeNumber } from '../values/parser';
import { itemsOf } from './items';

/** What a LazyForEach tells its host node through the ref. */
export interface LazyHandle {
  /** The data is different from an index on. Finding that may be costly, so it is asked only where it matters. */
  edited(from: () => number): void;
}

/** The indexes, with those of the items that are built. */
function withBuilt(node: Node, indexes: readonly number[]): number[] {
  const all = new Set(indexes);
  for (let item = node.first; item; item = item.next) all.add((item.attrs as { index: number }).index);
  return [...all].sort((a, b) => a - b);
}

/**
 * Asks React to mount exactly these of a LazyForEach's items. They are in rising order. A layout may need an item
 * only to learn that it can do without it, so a request that keeps coming back gives up nothing.
 */
export function requestItems(node: Node, indexes: readonly number[]): void {
  const { root } = node;
  root.pipeline.build(node, () => {
    if (!node.connected) return;
    root.call(node, 'onDemand', root.pipeline.circles(node, indexes) ? withBuilt(node, indexes) : indexes);
  });
}

/** The host node of a LazyForEach. It stands for `count` items, of which its children are the built ones. */
export const lazyRange = defineKind({
  name: 'LazyForEach',
  props: { count: layoutProp(wholeNumber, 0) },
  handlers: ['onDemand'],
  transparent: true,
  update(node) {
    // Only a container that scrolls knows which items it can do without, and only among its own.
    if (node.parent?.kind.lazy) return;
    let built = 0;
    for (let child = node.first; child; child = child.next) built++;
    if (built < node.attrs.count)
      requestItems(
        node,
        Array.from({ length: node.attrs.count }, (_, index) => index),
      );
  },
  createHandle: (node): LazyHandle => ({
    edited(from) {
      const { container } = node;
      container?.kind.edited?.(container, () => itemsOf(container).startOf(node) + from());
    },
  }),
});

/** Gives a built item its index. */
export const lazyItem = defineKind({
  name: 'LazyItem',
  props: { index: layoutProp(wholeNumber, 0) },
  transparent: true,
});

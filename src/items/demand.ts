import type { Node } from '../tree/node';
import { itemsOf, type Item, type Items } from './items';
import { requestItems } from './lazy';

/**
 * Collects the items that a layout touches, and then asks each LazyForEach for exactly those. A layout that met
 * an item which is not built is a draft: React builds the item, and the layout runs again before anything is painted.
 */
export class Demand {
  /** The indexes wanted of each LazyForEach. */
  private wanted = new Map<Node, Set<number>>();
  /** The containers that may have items built, and so may have to give them up. */
  private supplied = new Set<Node>();
  private touched = new Set<Node>();
  private drafting = false;

  begin(): void {
    this.wanted = new Map();
    this.touched = new Set();
  }

  take(items: Items, index: number): Item {
    const segment = index < items.count ? items.segmentAt(index) : undefined;
    if (segment?.lazy) {
      const indexes = this.wanted.get(segment.lazy) ?? new Set();
      this.wanted.set(segment.lazy, indexes.add(index - segment.start));
      this.touched.add(items.container);
    }
    return items.at(index);
  }

  /** From its second draft on, a layout gives nothing up, so that it cannot go back and forth for ever. */
  send(draft = false): void {
    const keeps = draft && this.drafting;
    this.drafting = draft;
    const containers = new Set([...this.supplied, ...this.touched]);
    this.supplied = keeps ? containers : this.touched;
    for (const container of containers) {
      for (const segment of container.connected ? itemsOf(container).segments : []) {
        if (!segment.lazy) continue;
        const { built, lazy } = segment;
        const indexes = [...new Set([...(this.wanted.get(lazy) ?? []), ...(keeps ? built.keys() : [])])];
        if (indexes.length !== built.size || indexes.some((index) => !built.has(index))) {
          requestItems(
            lazy,
            indexes.sort((a, b) => a - b),
          );
        } else {
          lazy.root.pipeline.build(lazy, undefined);
        }
      }
    }
  }
}

import type { Node } from '../tree/node';
import { itemsOf, type Item, type Items } from './items';
import { requestItems } from './lazy';

/** The item that holds the field which is being typed in, wherever that has been scrolled to. */
function keptFor(lazy: Node): number[] {
  const item = lazy.root.focus.kept.find((node) => node.parent?.parent === lazy)?.parent;
  return item ? [(item.attrs as { index: number }).index] : [];
}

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
  /** The items that this layout has read, and those that the last one read, unless that was a draft. */
  private read = new Set<Items>();
  private settled: ReadonlySet<Items> | undefined;

  begin(): void {
    this.wanted = new Map();
    this.touched = new Set();
    this.read = new Set();
  }

  take(items: Items, index: number): Item {
    const segment = index < items.count ? items.segmentAt(index) : undefined;
    this.read.add(items);
    if (segment?.lazy) {
      let indexes = this.wanted.get(segment.lazy);
      if (!indexes) {
        this.wanted.set(segment.lazy, (indexes = new Set()));
        this.touched.add(items.container);
      }
      indexes.add(index - segment.start);
    }
    return items.at(index);
  }

  /**
   * A draft may be wrong about which items leave, and one that is given up loses its state. So it gives up nothing,
   * except in a `steady` step across unchanged items, where that spares scrolling a second commit.
   */
  send(draft = false, steady = true): void {
    const keeps = draft && !(steady && this.unchanged);
    this.settled = draft ? undefined : this.read;
    const containers = new Set([...this.supplied, ...this.touched]);
    this.supplied = keeps ? containers : this.touched;
    for (const container of containers) {
      for (const segment of container.connected ? itemsOf(container).segments : []) {
        if (!segment.lazy) continue;
        const { built, lazy } = segment;
        const staying = keeps ? built.keys() : keptFor(lazy);
        // A group that is out of view is not touched, but has to give its kept item up later.
        if (!keeps && keptFor(lazy).length > 0) this.supplied.add(container);
        const indexes = [...new Set([...(this.wanted.get(lazy) ?? []), ...staying])];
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

  private get unchanged(): boolean {
    return (
      this.settled !== undefined && [...this.settled].every((items) => itemsOf(items.container) === items)
    );
  }
}

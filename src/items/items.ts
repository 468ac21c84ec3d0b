import type { Node } from '../tree/node';
import { slot } from '../tree/slot';
import { firstIndex } from '../values/numbers';

/** An item's node: null if it renders nothing, and undefined if it is not built. */
export type Item = Node | null | undefined;

/** A run of plain children, or one LazyForEach. */
export type Segment =
  | { readonly start: number; readonly nodes: Node[]; readonly lazy?: undefined }
  | {
      readonly start: number;
      readonly count: number;
      readonly built: ReadonlyMap<number, Node | null>;
      readonly lazy: Node;
    };

function builtItems(lazy: Node, count: number): Map<number, Node | null> {
  const built = new Map<number, Node | null>();
  for (let item = lazy.first; item; item = item.next) {
    const { index } = item.attrs as { index: number };
    const [first = null, second] = item.children;
    if (index < count) built.set(index, first);
    if (second) {
      lazy.root.warn(
        `<LazyForEach> shows one component for each item, so it leaves out a second <${second.kind.name}>.`,
      );
    }
  }
  return built;
}

/** A container's items by index, built or not. It holds until the container's children change. */
export class Items {
  readonly segments: Segment[] = [];
  readonly count: number = 0;
  private indexes: Map<Node, number> | undefined;

  constructor(readonly container: Node) {
    for (let child = container.first; child; child = child.next) {
      if (child.hidden || child.kind === slot) continue;
      const last = this.segments.at(-1);
      if (child.kind.transparent) {
        const { count } = child.attrs as { count: number };
        this.segments.push({ start: this.count, count, built: builtItems(child, count), lazy: child });
        this.count += count;
      } else {
        if (last && !last.lazy) last.nodes.push(child);
        else this.segments.push({ start: this.count, nodes: [child] });
        this.count++;
      }
    }
  }

  get hasLazy(): boolean {
    return this.segments.some((segment) => segment.lazy);
  }

  segmentAt(index: number): Segment | undefined {
    const { segments } = this;
    return segments[
      segments.length === 1 ? 0 : firstIndex(segments.length, (at) => (segments[at]?.start ?? 0) > index) - 1
    ];
  }

  at(index: number): Item {
    const segment = index < this.count ? this.segmentAt(index) : undefined;
    if (!segment) return null;
    return segment.lazy
      ? segment.built.get(index - segment.start)
      : (segment.nodes[index - segment.start] ?? null);
  }

  /** The index of each item that has a node, in rising order. */
  get built(): ReadonlyMap<Node, number> {
    if (this.indexes) return this.indexes;
    const indexes = new Map<Node, number>();
    for (const segment of this.segments) {
      for (const [index, node] of segment.lazy ? segment.built : segment.nodes.entries()) {
        if (node) indexes.set(node, segment.start + index);
      }
    }
    return (this.indexes = indexes);
  }

  /** The index of a LazyForEach's first item. */
  startOf(lazy: Node): number {
    return this.segments.find((segment) => segment.lazy === lazy)?.start ?? 0;
  }
}

const known = new WeakMap<Node, { readonly children: readonly Node[]; readonly items: Items }>();

export function itemsOf(container: Node): Items {
  const { children } = container;
  let entry = known.get(container);
  if (entry?.children !== children) known.set(container, (entry = { children, items: new Items(container) }));
  return entry.items;
}

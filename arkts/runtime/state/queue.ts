/** A binary heap that gives the lowest `order` first, and holds an item once. */
export class Queue<Item extends { readonly order: number }> {
  private readonly heap: Item[] = [];
  private readonly members = new Set<Item>();

  add(item: Item): void {
    if (this.members.has(item)) return;
    this.members.add(item);
    const { heap } = this;
    let at = heap.length;
    for (
      let parent;
      at > 0 && (parent = heap[(at - 1) >> 1]) && parent.order > item.order;
      at = (at - 1) >> 1
    )
      heap[at] = parent;
    heap[at] = item;
  }

  take(): Item | undefined {
    const { heap } = this;
    const [first] = heap;
    const last = heap.pop();
    if (first) this.members.delete(first);
    if (!last || last === first) return first;
    let at = 0;
    for (;;) {
      const left = 2 * at + 1;
      const next = (heap[left + 1]?.order ?? Infinity) < (heap[left]?.order ?? Infinity) ? left + 1 : left;
      const child = heap[next];
      if (!child || child.order >= last.order) break;
      heap[at] = child;
      at = next;
    }
    heap[at] = last;
    return first;
  }

  get isEmpty(): boolean {
    return this.heap.length === 0;
  }
}

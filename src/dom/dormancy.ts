import type { FrameRoot } from '../frame/root';
import { clips, localFrame, union, windowFrame, type Point, type RectResult } from '../tree/geometry';
import { ancestry, type Node } from '../tree/node';

/** Only a long run of children is worth the trouble. */
const FEWEST_SIBLINGS = 200;

/** Sleepers are woken this many at a time, this many milliseconds apart. Each batch costs a paint of the page. */
const BATCH = 1000;
const PAUSE = 50;

/** What a node and all inside it paint on, from its container's corner. */
function inkOf(node: Node): RectResult {
  const frame = localFrame(node);
  if (clips(node)) return frame;
  const text = node.kind.text?.(node)?.paragraph;
  let ink = text ? union(frame, { ...frame, width: text.width, height: text.height }) : frame;
  for (const child of node.shown) {
    const inner = inkOf(child);
    ink = union(ink, { ...inner, x: frame.x + inner.x, y: frame.y + inner.y });
  }
  return ink;
}

/** Whether a rectangle, from `origin`, is more than half a window away from the window. */
function isFar(page: Node, origin: Point, { x, y, width, height }: RectResult): boolean {
  const beyond = (start: number, length: number, window: number): boolean =>
    start > 1.5 * window || start + length < -window / 2;
  return beyond(origin.x + x, width, page.width) || beyond(origin.y + y, height, page.height);
}

/**
 * Lets a long page paint sooner. The browser is told to skip the new subtrees that lie far outside the window, and
 * takes them up in batches afterwards. They cannot be left that way: Chromium shows a blank for a frame when one
 * comes into view, and gives its elements empty rectangles once their style has been read.
 */
export class Dormancy {
  private readonly sleepers: Node[] = [];
  private waiting = false;

  constructor(
    private readonly root: FrameRoot,
    private readonly wake: (node: Node) => void,
  ) {}

  /** Returns a test for a container's new children, which puts to sleep those that pass it. */
  admit(container: Node): ((child: Node) => boolean) | undefined {
    if (container.shown.length < FEWEST_SIBLINGS) return undefined;
    const { page } = this.root;
    const origin = windowFrame(container);
    return (child) => {
      const hasContent = child.shown.length > 0 || child.kind.holdsText === true;
      if (
        !hasContent ||
        child.flight ||
        !isFar(page, origin, localFrame(child)) ||
        !isFar(page, origin, inkOf(child))
      )
        return false;
      this.sleepers.push(child);
      this.schedule();
      return true;
    };
  }

  /** Wakes the sleepers that a change has brought near the window, or some of whose content it has. */
  review(damaged: ReadonlySet<Node>): void {
    const { sleepers, root } = this;
    if (sleepers.length === 0) return;
    const changed = new Set([...damaged].flatMap(ancestry));
    let near = { container: root.page, origin: windowFrame(root.page) };
    for (const node of sleepers.splice(0)) {
      const { container = root.page } = node;
      if (container !== near.container) near = { container, origin: windowFrame(container) };
      const extent = changed.has(node) ? inkOf(node) : localFrame(node);
      if (node.connected && isFar(root.page, near.origin, extent)) sleepers.push(node);
      else this.wake(node);
    }
  }

  private schedule(): void {
    if (this.waiting) return;
    this.waiting = true;
    const { clock } = this.root;
    const next = (): void => {
      this.waiting = false;
      for (const node of this.sleepers.splice(0, BATCH)) this.wake(node);
      if (this.sleepers.length > 0) this.schedule();
    };
    // The pause counts from the next frame, so that it does not run out before this one has been painted.
    const stop = clock.everyFrame(() => {
      stop();
      clock.at(clock.now + PAUSE, next, true);
    });
  }
}

import { hitTest } from '../input/hit-test';
import { scrollableOf } from '../scroll/scrollable-of';
import type { Point } from '../tree/geometry';
import { NO_NODES, type Node } from '../tree/node';
import type { FrameRoot } from './root';
import { hoverEffectOf } from './states';

/** Where the containers on a path are scrolled to. */
function offsetsOf(path: readonly Node[]): string {
  return path.flatMap((node) => scrollableOf(node)?.axes.map((axis) => axis.position.value) ?? []).join();
}

/** What the mouse is over. */
export class Hover {
  private path = NO_NODES;
  /** The nodes on it that have been told so. */
  private told = NO_NODES;
  private point: Point | undefined;
  private offsets = '';

  constructor(private readonly root: FrameRoot) {}

  /** The mouse is over this path, or with an empty one, has left the window. Returns the work that this calls for. */
  moveTo(path: readonly Node[], point: Point | undefined): (() => void) | undefined {
    const before = this.told;
    const now = (this.told = path.filter(
      (node) =>
        node.style.enabled && (node.props.onHover ?? node.kind.hover ?? hoverEffectOf(node) !== 'None'),
    ));
    this.path = path;
    this.point = point;
    this.offsets = offsetsOf(path);
    if (before.length + now.length === 0) return undefined;
    return () => {
      this.root.states.hover(now);
      for (const node of before) {
        if (now.includes(node) || !node.connected) continue;
        node.kind.hover?.(node, undefined);
        this.root.call(node, 'onHover', false);
      }
      for (const node of now) {
        node.kind.hover?.(node, point);
        if (!before.includes(node)) this.root.call(node, 'onHover', true);
      }
    };
  }

  /** Follows content that has scrolled under a still mouse, and forgets the nodes that have left the tree. */
  review(follows: boolean): void {
    if (this.path.length === 0) return;
    this.path = this.path.filter((node) => node.connected);
    this.told = this.told.filter((node) => node.connected);
    if (follows && this.point && offsetsOf(this.path) !== this.offsets)
      this.root.pipeline.afterPaint(this.follow);
  }

  private readonly follow = (): void => {
    if (this.point) this.moveTo(hitTest(this.root.page, this.point), this.point)?.();
  };
}

import type { Node } from '../tree/node';
import type { Animation } from '../values/animation';
import { followsFinish, whenFinished } from './cue';
import type { Timeline } from './timeline';

/** The calls of `onFinish` that the `animation` props of a root's nodes are waiting for. */
export class Finishes {
  private readonly waiting = new Set<{ readonly node: Node; cancel(): void }>();

  /** `index` says which of the node's animations has begun. The handler is read when it ends, as it may be new. */
  expect(node: Node, index: number, animation: Animation, timeline: Timeline): void {
    const { root } = node;
    const cancel = whenFinished(root, timeline, followsFinish(root) ? animation : undefined, () => {
      this.waiting.delete(entry);
      root.invoke(node, 'onFinish', () => (node.style.animation?.[index] ?? animation).onFinish?.());
    });
    const entry = { node, cancel };
    if (timeline.finish < Infinity) this.waiting.add(entry);
  }

  forgetRemoved(): void {
    for (const entry of this.waiting) {
      if (entry.node.connected) continue;
      entry.cancel();
      this.waiting.delete(entry);
    }
  }
}

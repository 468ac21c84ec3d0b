import { type RectResult } from './geometry';
import { currentRect } from './painted';
import type { Node } from './node';

/** The ref of a component. */
export interface NodeHandle {
  /** The rectangle as painted now, in vp from the window's corner. 0 × 0 while it is not laid out. */
  readonly rect: RectResult;
  /** Scrolls to it, and moves the keyboard focus to it or else to the first component in it that can take that. */
  focus(): void;
  /** Takes the keyboard focus away, if it is on the component or inside it. */
  blur(): void;
}

const nodes = new WeakMap<object, Node>();

/** What React hands to a ref: the members that every component has, and those of its kind. */
export function handleOf(node: Node): object {
  if (node.handle) return node.handle;
  const handle: NodeHandle = {
    ...node.kind.createHandle?.(node),
    get rect() {
      return currentRect(node);
    },
    focus: () => node.root.focus.request(node),
    blur: () => node.root.focus.release(node),
  };
  nodes.set(handle, node);
  return (node.handle = handle);
}

export function nodeOfHandle(handle: unknown): Node | undefined {
  return typeof handle === 'object' && handle !== null ? nodes.get(handle) : undefined;
}

import { currentRect, type RectResult } from './geometry';
import type { Node } from './node';

/** The ref of a component. */
export interface NodeHandle {
  /** The rectangle as painted now, in vp from the window's corner. 0 × 0 while it is not laid out. */
  readonly rect: RectResult;
  /** Moves the keyboard focus here, if the component can take it. */
  focus(): void;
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
    focus: () => {
      node.root.focus(node);
    },
  };
  nodes.set(handle, node);
  return (node.handle = handle);
}

export function nodeOfHandle(handle: unknown): Node | undefined {
  return typeof handle === 'object' && handle !== null ? nodes.get(handle) : undefined;
}

import type { Node } from '../tree/node';
import type { ScrollAxis } from './axis';
import { sharers } from './nesting';
import { scrollableOf } from './scrollable-of';

/** A container that moves down with the finger once those inside it are at their top. Distances are pixels downward. */
export interface Pull {
  /** A drag begins. */
  grab(): void;
  /** Follows a step as far as it can, and returns the rest. */
  drag(delta: number): number;
  /** The drag ends, without a velocity if it was cancelled. Returns whether the pull has used that velocity up. */
  release(velocity: number | undefined): boolean;
}

/** The pull of each node that has one. */
export const pulls = /* @__PURE__ */ new WeakMap<Node, Pull>();

function pullDirectlyAround({ owner }: ScrollAxis): Pull | undefined {
  for (let at = owner.node.container; at && !scrollableOf(at)?.axis('y'); at = at.container) {
    const pull = pulls.get(at);
    if (pull) return pull;
  }
  return undefined;
}

/** The innermost pull around an axis, or around one with which it shares a downward drag. */
export function pullAround(axis: ScrollAxis): Pull | undefined {
  return axis.dimension === 'y' ? sharers(axis, -axis.sign).map(pullDirectlyAround).find(Boolean) : undefined;
}

import { isLaidOut } from './geometry';
import type { Node } from './node';

/**
 * Whether all that the containers around a node know of it is the size of its present box. Then, if it comes out
 * the same size again, they have nothing to do.
 */
function countsBySizeAlone(node: Node): boolean {
  const { kind, box } = node;
  if (!box || node.cache !== box || node.onBaseline || kind.arrange || kind.outgrows) return false;
  for (let at: Node | undefined = node; at?.dependent; at = at.container) if (at.cache?.older) return false;
  return isLaidOut(node);
}

/**
 * What is inside the node has changed. The mark climbs until it meets a node whose size does not depend on that,
 * or one that can first be asked whether its size has changed.
 */
export function contentChanged(start: Node): void {
  let node = start.kind.transparent ? start.container : start;
  while (node?.kind.inline) node = node.container;
  while (node) {
    node.solved = undefined;
    if (!node.dependent) {
      placesChanged(node);
      return;
    }
    const asks = node.root.doubted.has(node) || countsBySizeAlone(node);
    node.cache = undefined;
    if (asks) {
      node.root.doubted.add(node);
      placesChanged(node);
      return;
    }
    node.dependent = false;
    node = node.container;
  }
}

/** Something that the node's box is made from has changed, so its parent has to ask again. */
export function boxChanged(node: Node): void {
  node.cache = undefined;
  node.solved = undefined;
  node.dependent = false;
  if (node.parent) contentChanged(node.parent);
}

/** The node's children keep their sizes, but may have moved. */
export function placesChanged(node: Node): void {
  node.finished = false;
  if (node.connected) node.root.scheduleLayout(node);
}

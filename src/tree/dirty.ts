import type { Node } from './node';

/** What is inside the node has changed. The mark climbs until it meets a node whose size does not depend on that. */
export function contentChanged(start: Node): void {
  let node = start.kind.transparent ? start.container : start;
  while (node?.kind.inline) node = node.container;
  while (node) {
    node.solved = undefined;
    if (!node.dependent) {
      placesChanged(node);
      return;
    }
    node.dependent = false;
    node.cache = undefined;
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

import type { Node } from '../tree/node';
import type { Scrollable } from './scrollable';

/** The whole scrolling side of a node, of which the tree knows only a part. */
export function scrollableOf(node: Node | undefined): Scrollable | undefined {
  return node?.scrollable as Scrollable | undefined;
}

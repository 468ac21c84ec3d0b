import type { Node } from './node';

/**
 * The key under which an element, a test node or a view holds its node. It is shared by name, so that the matchers
 * find the node even when they were loaded as another copy of the package.
 */
export const NODE = Symbol.for('react-arkui.node');

export interface Linked {
  [NODE]?: Node;
}

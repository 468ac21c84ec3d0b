import type { Node } from './node';

/** Joins a node to what props such as `bindSheet` and `overlay` show. React renders that beside the node. */
export interface Binding {
  /** The node sets this when it gets the binding as a prop. */
  node?: Node;
  /** A right click on the node is the app's, so the browser must not show its own menu. */
  readonly contextMenu?: boolean;
  /** Lays out what lies over or under the node's content, and returns all that the node then shows. */
  surround?: (node: Node, shown: readonly Node[]) => readonly Node[];
}

export function bindingOf(node: Node): Binding | undefined {
  return node.listens ? (node.props.binding as Binding | undefined) : undefined;
}

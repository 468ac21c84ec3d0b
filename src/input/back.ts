import { paintOrder, type Node } from '../tree/node';

/** Offers the system's Back, or the Escape key, to what is on top and innermost. Returns whether anything used it. */
export function goBack(node: Node, by: 'Back' | 'Escape'): boolean {
  if (node.inert || !node.connected || node.style.visibility !== 'Visible') return false;
  const children = [...paintOrder(node)].reverse();
  return children.some((child) => goBack(child, by)) || (node.kind.back?.(node, by) ?? false);
}

import { isLaidOut } from '../tree/geometry';
import type { Semantics } from '../tree/kind';
import { ancestry, presentChildren, type Node } from '../tree/node';
import { isClickable } from './events';

/** The `tabindex` of a control or a scrolling container whose props say nothing of the focus. */
function stockIndexOf(node: Node, semantics = node.kind.semantics?.(node)): number | undefined {
  if (typeof semantics?.tabindex === 'number') return semantics.tabindex;
  return node.kind.field !== undefined || isClickable(node) ? 0 : undefined;
}

function allowsFocus({ style }: Node): boolean {
  return style.enabled && style.focusable !== false;
}

/** A node's place in the order of the Tab key, as HTML's `tabindex` has it. None if it takes no focus. */
export function tabIndexOf(node: Node, semantics?: Semantics): number | undefined {
  const { tabIndex, focusable, defaultFocus, focusOnTouch } = node.style;
  const asked = focusable === true || defaultFocus ? 0 : focusOnTouch ? -1 : undefined;
  const index = tabIndex ?? stockIndexOf(node, semantics) ?? asked;
  return index !== undefined && ancestry(node).every(allowsFocus) ? index : undefined;
}

function isVisible(node: Node): boolean {
  return ancestry(node).every((at) => at.style.visibility === 'Visible' && !at.inert);
}

/** Whether nothing but its place could keep the focus from a node. */
export function takesFocus(node: Node): boolean {
  return (
    node.connected && (node.kind.embed !== undefined || tabIndexOf(node) !== undefined) && isVisible(node)
  );
}

export function canFocus(node: Node): boolean {
  return takesFocus(node) && isLaidOut(node);
}

/** A node and all that is painted inside it, in the order of the document. */
export function inDocumentOrder(node: Node, nodes: Node[] = []): Node[] {
  nodes.push(node);
  for (const child of node.children) if (child.kind.inline) nodes.push(child);
  for (const child of presentChildren(node)) inDocumentOrder(child, nodes);
  return nodes;
}

export function isTabStop(node: Node): boolean {
  return (tabIndexOf(node) ?? -1) >= 0 && canFocus(node);
}

/** Where Tab, or with −1 Shift+Tab, leads in a browser: through the positive indexes, and then down the document. */
export function nextTabStop(scope: Node, from: Node | undefined, direction: 1 | -1): Node | undefined {
  const rankOf = (node: Node): number => Math.max(0, tabIndexOf(node) ?? 0) || Number.MAX_SAFE_INTEGER;
  const stops = inDocumentOrder(scope)
    .filter((node) => node === from || isTabStop(node))
    .sort((a, b) => rankOf(a) - rankOf(b));
  if (direction < 0) stops.reverse();
  return stops[from ? stops.indexOf(from) + 1 : 0];
}

/** Where the focus goes when a pointer is pressed on a path: to a node, nowhere, or with `'stays'` not at all. */
export function focusOnPress(path: readonly Node[]): Node | 'stays' | undefined {
  for (const node of path) {
    const { focusOnTouch, focusable } = node.style;
    const stock = stockIndexOf(node) !== undefined;
    if (focusOnTouch === false || (stock && focusable === false)) return 'stays';
    if ((stock || focusOnTouch) && canFocus(node)) return node;
  }
  return undefined;
}

import { NODE, type Linked } from '../tree/link';
import type { Node } from '../tree/node';
import type { Root } from '../tree/root';

type Painted = EventTarget & Linked & { readonly parentNode?: Painted | null };

export function link(element: Element, node: Node): void {
  (element as Painted)[NODE] = node;
}

/** The component that painted an element, or the nearest element around it. An Html may hold another root's. */
export function nodeOfElement(target: EventTarget | null, root?: Root): Node | undefined {
  for (let at: Painted | null | undefined = target; at; at = at.parentNode) {
    const node = at[NODE];
    if (node && (!root || node.root === root)) return node;
  }
  return undefined;
}

/** Whether an element is part of the page's own content inside a node, and not one that was painted for it. */
export function isEmbedded(target: EventTarget | null, node: Node): boolean {
  return node.kind.embed !== undefined && (target as Painted | null)?.[NODE] !== node;
}

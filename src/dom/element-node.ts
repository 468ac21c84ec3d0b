import { NODE, type Linked } from '../tree/link';
import type { Node } from '../tree/node';

type Painted = EventTarget & Linked & { readonly parentNode?: Painted | null };

export function link(element: Element, node: Node): void {
  (element as Painted)[NODE] = node;
}

/** The component that painted an element, or the nearest element around it. */
export function nodeOfElement(target: EventTarget | null): Node | undefined {
  for (let at: Painted | null | undefined = target; at; at = at.parentNode) if (at[NODE]) return at[NODE];
  return undefined;
}

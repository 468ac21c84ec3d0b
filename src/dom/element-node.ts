import type { Node } from '../tree/node';

/** Shared by name, so that the matchers find it even when they were loaded as another copy of the package. */
const NODE = Symbol.for('react-arkui.node');

type Painted = EventTarget & { [NODE]?: Node; readonly parentNode?: Painted | null };

export function link(element: Element, node: Node): void {
  (element as Painted)[NODE] = node;
}

/** The component that painted an element, or the nearest element around it. */
export function nodeOfElement(target: EventTarget | null): Node | undefined {
  for (let at: Painted | null | undefined = target; at; at = at.parentNode) if (at[NODE]) return at[NODE];
  return undefined;
}

import { string } from '../values/parser';
import { defineKind, isKind } from './kind';
import type { Node } from './node';
import { layoutProp } from './schema';

/** Holds an element that was passed as a prop, such as a header, so that its container can tell it from the items. */
export const slot = defineKind({ name: 'Slot', props: { name: layoutProp(string, '') }, transparent: true });

/** The name of the slot through which a child was passed, if any. */
export function slotOf(child: Node): string | undefined {
  for (let at = child.parent; at?.kind.transparent; at = at.parent) {
    const candidate: Node = at;
    if (isKind(candidate, slot)) return candidate.attrs.name;
  }
  return undefined;
}

/** The node in a container's slot. Slots come before the items, so this does not walk those. */
export function slotted(container: Node, name: string): Node | undefined {
  for (let child = container.first; isKind(child, slot); child = child.next) {
    if (child.attrs.name === name) return child.children[0];
  }
  return undefined;
}

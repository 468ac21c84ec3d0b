import { measure } from '../../layout/measure';
import { alignChild, coverFrame } from '../../layout/overlay';
import { defineKind, isKind } from '../../tree/kind';
import type { Node } from '../../tree/node';
import { setInert } from '../../tree/operations';

/** Has the frame of the node that it is in, and lies over or under that node's content. */
export const aside = defineKind({
  name: 'Aside',
  props: {},
  aside: true,
  update: (node) => setInert(node, node.style.zIndex < 0),
  solve(node, box) {
    for (const child of node.children) {
      measure(child, box.forChildren());
      alignChild(child, box, node.style.align ?? 'TopStart', node.rtl, -Infinity);
    }
  },
});

/** Places a node's asides, which stay where they are when it scrolls. */
export function surround(node: Node, shown: readonly Node[]): readonly Node[] {
  const all = [...shown];
  for (let child = node.first; child && node.box; child = child.next) {
    if (!isKind(child, aside) || child.hidden) continue;
    coverFrame(child, node.box);
    child.slotX -= node.scrollable?.shift.x ?? 0;
    child.slotY -= node.scrollable?.shift.y ?? 0;
    all.push(child);
  }
  return all;
}

import { alignChild, fitChildren } from '../layout/overlay';
import { defineKind } from '../tree/kind';

/** The window. It puts what is rendered into it at its top left corner, without stretching it. */
export const page = defineKind({
  name: 'Surface',
  props: {},
  clips: true,
  solve(node, box) {
    fitChildren(node.children, box);
    for (const child of node.children) alignChild(child, box, 'TopStart', node.rtl, -Infinity);
  },
});

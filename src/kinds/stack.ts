import { alignChild, fitChildren } from '../layout/overlay';
import { defineKind } from '../tree/kind';
import { layoutProp } from '../tree/schema';
import { Alignment } from '../values/enums';
import { oneOf } from '../values/parser';

export const stack = defineKind({
  name: 'Stack',
  props: { alignContent: layoutProp(oneOf(Alignment), 'Center') },
  solve(node, box) {
    // In ArkUI the two are one setting, and the attribute is always applied after the option.
    const alignment = node.style.align ?? node.attrs.alignContent;
    fitChildren(node.children, box);
    for (const child of node.children) {
      alignChild(child, box, child.style.layoutGravity ?? alignment, node.rtl, -Infinity);
    }
  },
});

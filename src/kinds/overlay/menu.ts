import { inDocumentOrder, isTabStop } from '../../input/focusable';
import { measure, place, resize } from '../../layout/measure';
import { defineKind } from '../../tree/kind';

/** Sets its children one under another, all as wide as the widest. */
export const menuGroup = defineKind({
  name: 'MenuItemGroup',
  props: {},
  solve({ children }, box) {
    const { x, y } = box.forChildren();
    const constraint = { x, y: y.unbounded() };
    box.x.fit(children.reduce((widest, child) => Math.max(widest, measure(child, constraint).x.outer), 0));
    let top = 0;
    for (const child of children) {
      if (child.style.width === undefined) resize(child, 'x', box.x.inner);
      place(child, 0, top);
      top += child.box?.y.outer ?? 0;
    }
    box.y.fit(top);
  },
});

/** The arrow keys, Home and End move the focus among its items. */
export const menu = defineKind({
  ...menuGroup,
  name: 'Menu',
  press(node, key) {
    const { focus } = node.root;
    const items = inDocumentOrder(node).filter(isTabStop);
    const at = items.findIndex((item) => item === focus.node);
    const goals = { ArrowDown: (at + 1) % items.length, ArrowUp: Math.max(at, 0) - 1, Home: 0, End: -1 };
    const goal = Object.hasOwn(goals, key) ? items.at(goals[key as keyof typeof goals]) : undefined;
    if (goal) focus.request(goal);
    return goal !== undefined;
  },
});

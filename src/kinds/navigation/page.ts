import { returnFocus, takeFocus } from '../../input/focus-loan';
import { alignChild, fitChildren } from '../../layout/overlay';
import { defineKind } from '../../tree/kind';
import type { Node } from '../../tree/node';
import { setInert } from '../../tree/operations';
import { layoutProp, type ValuesOf } from '../../tree/schema';
import { boolean } from '../../values/parser';
import { column } from '../flex/linear';

const PROPS = {
  /** It is seen through a page that lies over it. */
  inert: layoutProp(boolean, false),
  /** It takes the focus if the app has that, and gives it back once this is false. */
  borrowsFocus: layoutProp(boolean, false),
};

function update(node: Node<ValuesOf<typeof PROPS>, { borrows: boolean }>): void {
  const { attrs, state, root } = node;
  const borrows = node.connected && attrs.borrowsFocus;
  setInert(node, attrs.inert);
  if (borrows === state.borrows) return;
  state.borrows = borrows;
  if (!borrows) returnFocus(node);
  else if (root.focus.node) takeFocus(node);
}

/** Holds one page of a Navigation, or its nav bar. */
export const navPage = defineKind({
  name: 'Navigation.Page',
  props: PROPS,
  createState: () => ({ borrows: false }),
  update,
  dispose: update,
  solve(node, box) {
    fitChildren(node.children, box);
    for (const child of node.children) alignChild(child, box, 'TopStart', node.rtl);
  },
});

export const navBar = defineKind({ ...column, name: 'NavBar' });
export const navDestination = defineKind({ ...column, name: 'NavDestination' });

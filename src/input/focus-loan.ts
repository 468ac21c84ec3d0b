import { ancestry, type Node } from '../tree/node';
import type { Root } from '../tree/root';
import { canFocus, inDocumentOrder } from './focusable';

/** For each window, the layers and pages that have taken the focus, and the nodes that had it, oldest first. */
const loans = /* @__PURE__ */ new WeakMap<Root, { takers: Set<Node>; lenders: Node[] }>();

/** Moves the focus into a node: to its `defaultFocus`, or else to the first that `suits`, or else to the first. */
export function takeFocus(taker: Node, suits: (node: Node) => boolean = () => true): void {
  const { root } = taker;
  const loan = loans.get(root) ?? { takers: new Set(), lenders: [] };
  loans.set(root, loan);
  loan.takers.add(taker);
  if (root.focus.node) loan.lenders.push(root.focus.node);
  root.pipeline.afterLayout(() => {
    const inside = inDocumentOrder(taker).filter(canFocus);
    const goal = inside.find(({ style }) => style.defaultFocus) ?? inside.find(suits) ?? inside[0];
    if (goal && !inside.some((node) => node === root.focus.node)) root.focus.request(goal);
  });
}

/** Gives the focus back to the last lender that can still have it. */
export function returnFocus(taker: Node): void {
  const { focus, pipeline } = taker.root;
  const loan = loans.get(taker.root);
  if (!loan?.takers.delete(taker)) return;
  pipeline.afterLayout(() => {
    // The app may have sent the focus elsewhere meanwhile.
    const free = !focus.node?.connected || ancestry(focus.node).includes(taker);
    const lender = loan.lenders.filter(canFocus).at(-1);
    if (lender && free) focus.request(lender);
    if (loan.takers.size === 0) loan.lenders.length = 0;
    else if (lender) loan.lenders.length = loan.lenders.lastIndexOf(lender);
  });
}

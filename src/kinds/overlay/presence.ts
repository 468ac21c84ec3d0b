import { canFocus, inDocumentOrder, isTabStop } from '../../input/focusable';
import { ancestry, type Node } from '../../tree/node';
import type { Root } from '../../tree/root';
import type { LayerAttrs } from './props';

/** For each window, the open layers that have taken the focus, and the nodes that had it, oldest first. */
const loans = /* @__PURE__ */ new WeakMap<Root, { takers: Set<Node>; lenders: Node[] }>();

function takeFocus(layer: Node): void {
  const { root } = layer;
  const loan = loans.get(root) ?? { takers: new Set(), lenders: [] };
  loans.set(root, loan);
  loan.takers.add(layer);
  if (root.focus.node) loan.lenders.push(root.focus.node);
  root.pipeline.afterLayout(() => {
    const inside = inDocumentOrder(layer).filter(canFocus);
    const taker = inside.find(({ style }) => style.defaultFocus) ?? inside.find(isTabStop) ?? inside[0];
    if (taker && !inside.some((node) => node === root.focus.node)) root.focus.request(taker);
  });
}

function returnFocus(layer: Node): void {
  const { focus, pipeline } = layer.root;
  const loan = loans.get(layer.root);
  if (!loan?.takers.delete(layer)) return;
  pipeline.afterLayout(() => {
    // The app may have sent the focus elsewhere as it closed the layer.
    const free = !focus.node?.connected || ancestry(focus.node).includes(layer);
    const lender = loan.lenders.filter(canFocus).at(-1);
    if (lender && free) focus.request(lender);
    if (loan.takers.size === 0) loan.lenders.length = 0;
    else if (lender) loan.lenders.length = loan.lenders.lastIndexOf(lender);
  });
}

function hasLeavers(node: Node): boolean {
  return node.root.motion
    .paintedIn(node)
    .some((child) => child.flight?.leaving === true || hasLeavers(child));
}

/** A layer's coming and going: it borrows the focus, and says when the transitions in it have ended. */
export class Presence {
  private open = false;
  private stopTicking: (() => void) | undefined;

  constructor(private readonly layer: Node<LayerAttrs>) {}

  update(): void {
    const { layer } = this;
    const open = layer.connected && layer.attrs.open;
    if (!layer.connected) this.stop();
    if (open === this.open) return;
    this.open = open;
    if (!open) returnFocus(layer);
    else if (layer.attrs.takesFocus) takeFocus(layer);
    layer.root.pipeline.afterPaint(this.check);
  }

  private readonly check = (): void => {
    const { layer, open } = this;
    const { clock, pipeline } = layer.root;
    if (!layer.connected) return;
    if (open ? layer.shown.some((child) => child.flight) : hasLeavers(layer)) {
      this.stopTicking ??= clock.everyFrame(() => pipeline.afterPaint(this.check));
    } else {
      this.stop();
      layer.root.call(layer, open ? 'onOpened' : 'onClosed');
    }
  };

  private stop(): void {
    this.stopTicking?.();
    this.stopTicking = undefined;
  }
}

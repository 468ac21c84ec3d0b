import { measure } from '../../layout/measure';
import { alignChild, coverFrame } from '../../layout/overlay';
import { pulls } from '../../scroll/pull';
import type { Box } from '../../tree/box';
import { defineKind } from '../../tree/kind';
import type { Node } from '../../tree/node';
import { slotOf } from '../../tree/slot';
import { Anchoring } from './anchored';
import { Drawer } from './drawer';
import { setArrow } from './panel';
import { Presence } from './presence';
import { LAYER_PROPS, type LayerAttrs } from './props';

interface LayerState {
  readonly presence: Presence;
  readonly anchoring: Anchoring;
  readonly drawer: Drawer;
}

type LayerNode = Node<LayerAttrs, LayerState>;

/** Returns whether the child has a place. */
function placeChild(node: LayerNode, child: Node, box: Box): boolean {
  const { attrs, state, style, rtl } = node;
  const isMask = slotOf(child) !== undefined;
  if (attrs.anchor && !isMask) return state.anchoring.place(child, box);
  setArrow(child, undefined);
  if (isMask) coverFrame(child, box);
  else if (attrs.drawer) state.drawer.place(child, box);
  else {
    measure(child, box.forChildren());
    alignChild(child, box, style.align ?? 'Center', rtl);
  }
  return true;
}

function update({ state }: LayerNode): void {
  state.presence.update();
  state.anchoring.update();
  state.drawer.update();
}

/** Covers the window, over the app. It holds a mask and a panel: aligned, beside an anchor, or as a drawer. */
export const layer = defineKind<LayerAttrs, LayerState>({
  name: 'Layer',
  props: LAYER_PROPS,
  handlers: ['onOpened', 'onClosed', 'onDismiss', 'onChoose', 'onHeightDidChange', 'onDetentsDidChange'],
  createState(node) {
    const drawer = new Drawer(node);
    pulls.set(node, drawer);
    return { presence: new Presence(node), anchoring: new Anchoring(node), drawer };
  },
  update,
  dispose: update,
  modal: ({ attrs }) => attrs.open && attrs.modal,
  arrange: (node, box) => node.children.filter((child) => placeChild(node, child, box)),
  overhear(node, target) {
    if (!slotOf(target) && !target.props.bindMenu) node.root.call(node, 'onChoose');
  },
  back(node) {
    const used = node.attrs.open && node.props.onDismiss !== undefined;
    if (used) node.root.call(node, 'onDismiss', 'PRESS_BACK');
    return used;
  },
});

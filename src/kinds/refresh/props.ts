import type { Node } from '../../tree/node';
import { paintProp, type ValuesOf } from '../../tree/schema';
import { slotted } from '../../tree/slot';
import { boolean, fraction, mapped, number, positive, string } from '../../values/parser';

export const REFRESH_PROPS = {
  refreshing: paintProp(boolean, false),
  promptText: paintProp(string),
  refreshOffset: paintProp(positive),
  pullToRefresh: paintProp(boolean, true),
  pullDownRatio: paintProp(fraction),
  maxPullDownDistance: paintProp(
    mapped(number, (distance) => Math.max(0, distance)),
    Infinity,
  ),
  friction: paintProp(mapped(number, (percent) => fraction(percent / 100, []))),
};

export type RefreshAttrs = ValuesOf<typeof REFRESH_PROPS>;

/** The default of `refreshOffset`, in vp. */
export function stockOffsetOf(node: Node): number {
  return slotted(node, 'prompt') ? 96 : 64;
}

/** The pull that starts a refresh, and at which the content then rests. In pixels. */
export function refreshOffsetOf(node: Node<RefreshAttrs>): number {
  return (node.attrs.refreshOffset ?? stockOffsetOf(node)) * node.root.units.vp;
}

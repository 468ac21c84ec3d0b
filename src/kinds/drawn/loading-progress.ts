import type { Figure } from '../../tree/figure';
import { defineKind } from '../../tree/kind';
import { paintProp, type ValuesOf } from '../../tree/schema';
import { color } from '../../values/color';
import { boolean } from '../../values/parser';
import { THEME } from '../../values/theme';
import { contentBox } from './content-box';
import { NextFrame } from './next-frame';
import { oval } from './outlines';

/** The milliseconds in which the comet goes round once. */
const PERIOD = 1200;
const TAIL = 5;

const PROPS = { color: paintProp(color, THEME.iconSecondary), enableLoading: paintProp(boolean, true) };

/** A ring with a comet around it. */
export const loadingProgress = defineKind<ValuesOf<typeof PROPS>, NextFrame>({
  name: 'LoadingProgress',
  props: PROPS,
  accepts: [],
  createState: (node) => new NextFrame(node),
  dispose: ({ state }) => state.stop(),
  solve(_, { x, y }) {
    const side = Math.min(...[x, y].map((axis) => (axis.ideal ?? axis.ref) - axis.inset.sum));
    for (const axis of [x, y]) axis.fit(side < Infinity ? Math.max(0, side) : 0);
  },
  figures(node) {
    const { color: paint, enableLoading } = node.attrs;
    if (!enableLoading) return [];
    if (node.style.visibility === 'Visible') node.state.request();
    const { x, y, width, height } = contentBox(node);
    const side = Math.min(width, height);
    // In hundredths of the side, from the centre.
    const matrix = [side / 100, 0, 0, side / 100, x + width / 2, y + height / 2];
    const comet = Array.from({ length: TAIL }, (_, behind): Figure => {
      const angle = 2 * Math.PI * (node.root.clock.now / PERIOD - behind / 28);
      const path = oval(39 * Math.sin(angle), -39 * Math.cos(angle), 5.5 - behind / 2);
      return { path, matrix, fill: paint, more: { opacity: 1 - behind / TAIL } };
    });
    return [{ path: oval(0, 0, 24), matrix, stroke: paint, more: { 'stroke-width': 6 } }, ...comet];
  },
  semantics: ({ attrs }) => (attrs.enableLoading ? { role: 'progressbar' } : {}),
});

import type { Box } from '../../tree/box';
import { defineKind } from '../../tree/kind';
import type { Node } from '../../tree/node';
import { layoutProp, type ValuesOf } from '../../tree/schema';
import { nonNegativeLength, toPx, type Length } from '../../values/length';
import { NavBarPosition, NavigationMode } from '../../values/navigation-enums';
import { boolean, listOf, oneOf, where } from '../../values/parser';
import { dividerProp, Panes, placePane, type Span } from './panes';

// The nav bar's width where the app is silent, in vp and as a share of the whole.
const NARROWEST = 240;
const WIDEST = 432;
const WIDEST_SHARE = 0.4;

const PROPS = {
  mode: layoutProp(oneOf(NavigationMode), 'Auto'),
  navBarPosition: layoutProp(oneOf(NavBarPosition), 'Start'),
  navBarWidth: layoutProp(nonNegativeLength),
  navBarWidthRange: layoutProp(where(listOf(nonNegativeLength), (range) => range.length === 2)),
  minContentWidth: layoutProp(nonNegativeLength, 360),
  hideNavBar: layoutProp(boolean, false),
  divider: dividerProp,
};

interface State {
  readonly panes: Panes;
  split: boolean | undefined;
}

type NavigationNode = Node<ValuesOf<typeof PROPS>, State>;

/** Returns whether it is split. */
function fitPanes({ attrs, state, root, rtl }: NavigationNode, box: Box): boolean {
  const px = (length: Length): number => toPx(length, root.units, box.x.inner);
  const [wish, content] = [px(attrs.navBarWidth ?? NARROWEST), px(attrs.minContentWidth)];
  const [min = px(NARROWEST), max = Math.min(px(WIDEST), WIDEST_SHARE * box.x.inner)] =
    attrs.navBarWidthRange?.map(px) ?? [];
  const isFixed = attrs.navBarWidth !== undefined && !attrs.navBarWidthRange;
  const span: Span = isFixed
    ? { wish, min: wish, max: wish }
    : { wish, min, max: Math.min(max, box.x.inner - content) };
  state.panes.fit(span, rtl !== (attrs.navBarPosition === 'End'));
  return attrs.mode === 'Auto'
    ? Math.round(box.x.inner) >= Math.round(min + content)
    : attrs.mode === 'Split';
}

/** Its children are the nav bar, the box of the pages, and the splitter. */
export const navigation = defineKind<ValuesOf<typeof PROPS>, State>({
  name: 'Navigation',
  props: PROPS,
  handlers: ['onSplit', 'onBack'],
  clips: true,
  createState: () => ({ panes: new Panes(), split: undefined }),
  arrange(node, box) {
    const { attrs, state, root } = node;
    const { panes } = state;
    const split = fitPanes(node, box);
    if (split !== state.split) root.pipeline.afterLayout(() => root.call(node, 'onSplit', state.split));
    state.split = split;

    // A nav bar that is covered is no child in the layout.
    const [pages, splitter] = node.children.slice(-2) as [Node, Node];
    const bars = attrs.hideNavBar ? [] : node.children.slice(0, -2);
    const beside = split && !attrs.hideNavBar;
    const stroke = toPx(attrs.divider?.strokeWidth ?? 1 / root.units.vp, root.units);
    const [side, start] = beside ? [panes.width, panes.width + stroke] : [box.x.inner, 0];
    placePane(bars[0], box, panes.xOf(box, 0, side), side);
    placePane(pages, box, panes.xOf(box, start, box.x.inner - start), box.x.inner - start);
    panes.marks = [];
    return [...bars, pages, ...(beside ? panes.divide(node, box, attrs.divider, stroke, splitter) : [])];
  },
  marks: ({ state }) => state.panes.marks,
  back: (node, by) => by === 'Back' && node.root.call(node, 'onBack') === true,
});

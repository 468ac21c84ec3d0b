import { itemsOf } from '../../../items/items';
import type { NodeHandle } from '../../../tree/handle';
import { defineKind, isKind } from '../../../tree/kind';
import type { Node } from '../../../tree/node';
import { layoutProp, paintProp, type ValuesOf } from '../../../tree/schema';
import { BarPosition } from '../../../values/enums';
import { nonNegativeLength, toSize } from '../../../values/length';
import { boolean, oneOf, wholeNumber } from '../../../values/parser';
import type { Box } from '../../box';
import { declaredSize } from '../../box-model';
import { across, AXES, constraintAlong, Limits, type Dimension } from '../../constraint';
import { measure, placeAlong } from '../../measure';
import { solveWrapper } from '../../overlay';
import { swiper, type SwiperNode } from '../swiper/swiper';

/** The ref of a Tabs. */
export interface TabsController extends NodeHandle {
  /** Turns to a tab, with an animation. An index that is out of range does nothing. */
  changeIndex(index: number): void;
}

const PROPS = {
  vertical: layoutProp(boolean, false),
  barPosition: layoutProp(oneOf(BarPosition), 'Start'),
  barWidth: layoutProp(nonNegativeLength),
  barHeight: layoutProp(nonNegativeLength),
  barOverlap: layoutProp(boolean, false),
};

type TabsNode = Node<ValuesOf<typeof PROPS>>;

/** The thickness of the bar, in vp. */
const BAR = 56;

/** Tells the Tabs component what each page wants in the bar, so that React can render that there. */
function reportPages(pages: Node): void {
  const report = (): unknown =>
    pages.connected &&
    pages.root.call(
      pages,
      'onPages',
      pages.children.map((page) => page.props.tabBar),
    );
  pages.root.pipeline.build(pages, report);
}

/** The Swiper inside a Tabs. It tells the component which tab to mark. */
export const tabPages = defineKind<SwiperNode['attrs'], SwiperNode['state']>({
  ...swiper,
  name: 'Tabs.Pages',
  accepts: ['TabContent'],
  finish(node) {
    node.root.pipeline.build(node.container ?? node, () => node.root.call(node, 'onIndex', node.state.index));
  },
  semantics: () => ({}),
  press: () => false,
});

export const tabContent = defineKind({
  name: 'TabContent',
  props: { tabBar: paintProp((input) => input) },
  within: ['Tabs.Pages'],
  single: true,
  clips: true,
  createState: (): { pages: Node | undefined } => ({ pages: undefined }),
  update(node) {
    node.state.pages = node.container;
    if (node.container) reportPages(node.container);
  },
  dispose: ({ state }) => state.pages && reportPages(state.pages),
  solve: solveWrapper,
  semantics: ({ props: { tabBar } }) => ({
    role: 'tabpanel',
    'aria-label': typeof tabBar === 'string' ? tabBar : undefined,
  }),
});

/** The axis on which the bar and the pages follow each other. */
function stackingAxis({ attrs }: TabsNode): Dimension {
  return attrs.vertical ? 'x' : 'y';
}

function solve(node: TabsNode, box: Box): void {
  const {
    attrs,
    root: { units },
  } = node;
  const [bar, pages] = node.children;
  const axis = stackingAxis(node);
  const [main, cross] = [box[axis], box[across(axis)]];
  const barSize = (dimension: Dimension, stock: number): number => {
    const { room, ref } = box[dimension];
    const given = toSize(
      dimension === 'x' ? attrs.barWidth : attrs.barHeight,
      units,
      room < Infinity ? room : ref,
    );
    return given !== undefined && given <= room ? given : Math.min(stock, room);
  };
  const [thickness, length] = [barSize(axis, BAR * units.vp), barSize(across(axis), Infinity)];
  const taken = attrs.barOverlap ? 0 : thickness;
  const exactly = (size: number): Limits => Limits.within(size).impose(size);
  if (!bar || !pages) return main.fit(0);

  const inner = main.forChildren();
  const pagesMain = main.ideal === undefined ? inner.bound(0, inner.max - taken) : exactly(main.room - taken);
  const content = measure(pages, constraintAlong(axis, pagesMain, exactly(cross.room)))[axis].outer;
  measure(bar, constraintAlong(axis, exactly(thickness), exactly(length)));
  main.fit(content + taken);

  const barFirst = (attrs.barPosition === 'Start') !== (axis === 'x' && node.rtl);
  placeAlong(bar, axis, barFirst ? 0 : main.inner - thickness, (cross.room - length) / 2);
  placeAlong(pages, axis, barFirst ? taken : 0, 0);
  bar.raised = attrs.barOverlap;
}

/** Holds a bar and the pages, in that order. */
export const tabs = defineKind({
  name: 'Tabs',
  props: PROPS,
  adjust(node, box) {
    for (const axis of AXES) {
      if (axis !== stackingAxis(node) || declaredSize(node, axis) !== 'auto') box[axis].fillOrMatch();
    }
  },
  solve,
  createHandle: (node): Omit<TabsController, keyof NodeHandle> => ({
    changeIndex(given) {
      const pages = node.children[1];
      const index = wholeNumber(given, []);
      if (!node.connected || !isKind(pages, tabPages) || index === undefined || index >= itemsOf(pages).count)
        return;
      node.root.pipeline.refresh();
      pages.state.turnTo(index, true);
    },
  }),
});

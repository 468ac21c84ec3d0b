import { Demand } from '../../../items/demand';
import { itemsOf } from '../../../items/items';
import { scrollRecognisers } from '../../../scroll/behaviour';
import { ARROWS } from '../../../scroll/keys';
import type { NodeHandle } from '../../../tree/handle';
import { defineKind } from '../../../tree/kind';
import type { Node } from '../../../tree/node';
import { largest } from '../../../values/numbers';
import { wholeNumber } from '../../../values/parser';
import type { Box } from '../../box';
import { across } from '../../constraint';
import { boxOf, measure, placeAlong } from '../../measure';
import { indicatorMarks } from './indicator';
import { Pager } from './pager';
import { axisOfSwiper, Pages, SWIPER_PROPS, type SwiperAttrs } from './pages';

/** The ref of a Swiper. */
export interface SwiperController extends NodeHandle {
  /** Turns to the next page, with an animation. */
  showNext(): void;
  /** Turns to the previous page, with an animation. */
  showPrevious(): void;
  /** Goes to a page, or to the first if there is no such page. Default: without an animation. */
  changeIndex(index: number, useAnimation?: boolean): void;
}

export type SwiperNode = Node<SwiperAttrs, Pager>;

/** Only then can its length follow the page's. */
function showsOnePage({ attrs }: SwiperNode): boolean {
  return attrs.displayCount === 1 && attrs.prevMargin === 0 && attrs.nextMargin === 0;
}

/** An axis without a size follows the pages that are in view at rest. */
function solve(node: SwiperNode, box: Box): void {
  const axis = axisOfSwiper(node);
  const [main, cross] = [box[axis], box[across(axis)]];
  const items = itemsOf(node);
  const index = node.state.index < items.count ? node.state.index : 0;
  if (main.ideal === undefined) {
    const page = items.at(index);
    main.fit(page ? measure(page, box.forChildren())[axis].outer : page === null ? 0 : main.ref);
  }
  if (cross.ideal !== undefined) return;

  const pages = new Pages(node, box, new Demand());
  const [before, after] = pages.insetsFor();
  const thicknesses: number[] = [];
  let line = pages.home + Math.min(index, pages.lastStop) - (before > 0 ? 1 : 0);
  for (
    let end = before > 0 ? -Infinity : 0;
    end < main.inner - 0.01 && thicknesses.length < items.count;
    line++
  ) {
    const page = pages.measured(line);
    thicknesses.push(page ? boxOf(page)[across(axis)].outer : 0);
    end = end < 0 ? before : end + (pages.lengthOf(line) ?? main.inner + after) + pages.gapAfter();
  }
  cross.fit(largest(thicknesses, Number));
}

function arrange(node: SwiperNode, box: Box): readonly Node[] {
  const { state, attrs } = node;
  const [axis] = state.scrollable.axes;
  if (!axis) return [];
  const pages = new Pages(node, box, state.demand);
  const view = { viewport: box[pages.axis].inner, cached: 0, goal: state.goalFor(pages) };

  return state.arrange(pages, axis, view, ({ laid, visible }) => {
    const shown = new Set<Node>();
    const lines = visible.length > 0 ? visible : laid;
    // Cached pages are built but not shown, so that nothing out of view can take the focus.
    for (let step = 1; step <= Math.min(attrs.cachedCount, pages.items.count); step++) {
      pages.take((lines[0]?.line ?? 0) - step);
      pages.take((lines.at(-1)?.line ?? 0) + step);
    }
    for (const { line, start, length } of lines) {
      const page = pages.measured(line);
      if (!page || shown.has(page)) continue;
      const side = pages.axis === 'y' && node.rtl ? box.x.inner - boxOf(page).x.outer : 0;
      placeAlong(page, pages.axis, axis.slotFor(start, length), side);
      shown.add(page);
    }
    return [...shown];
  });
}

export const swiper = defineKind<SwiperAttrs, Pager>({
  name: 'Swiper',
  props: SWIPER_PROPS,
  lazy: true,
  clips: true,
  createState: (node) => new Pager(node),
  update(node, previous) {
    const { state, attrs, props } = node;
    if (state.scrollable.configure(axisOfSwiper(node))) state.strip.reset();
    const { count } = itemsOf(node);
    if (props.index !== previous?.index)
      state.turnTo(attrs.index < count || count === 0 ? attrs.index : 0, false);
    if (props.autoPlay !== previous?.autoPlay || props.interval !== previous?.interval) state.armAutoPlay();
  },
  dispose({ state }) {
    state.scrollable.dispose();
    state.armAutoPlay();
  },
  createHandle: (node): Omit<SwiperController, keyof NodeHandle> => ({
    showNext: () => void node.state.turnBy(1),
    showPrevious: () => void node.state.turnBy(-1),
    changeIndex(index, useAnimation) {
      const given = wholeNumber(index, []) ?? 0;
      if (node.connected) node.state.turnTo(given < itemsOf(node).count ? given : 0, useAnimation === true);
    },
  }),

  adjust(node, box) {
    const main = box[axisOfSwiper(node)];
    if (!showsOnePage(node)) main.match();
  },
  solve,
  arrange,

  marks(node) {
    const { lines, index } = node.state;
    if (!node.attrs.indicator || !lines) return [];
    return indicatorMarks(node, lines.axis, lines.loops ? lines.items.count : lines.lastStop + 1, index);
  },
  semantics: ({ state }) => ({
    role: 'group',
    'aria-roledescription': 'carousel',
    tabindex: state.scrollable.axes.some((axis) => axis.interactive) ? 0 : undefined,
  }),
  recognisers: scrollRecognisers,
  press({ state }, key) {
    const [dimension, direction = 0] = ARROWS.get(key) ?? [];
    const axis = dimension && state.scrollable.axis(dimension);
    return axis?.interactive === true && state.turnBy(direction * axis.sign);
  },
});

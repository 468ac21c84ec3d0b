import { itemsOf } from '../../items/items';
import type { LaidLine } from '../../items/lines';
import { boxOf, placeAlong } from '../../layout/measure';
import { scrollRecognisers } from '../../scroll/behaviour';
import type { Box } from '../../tree/box';
import { contentChanged } from '../../tree/dirty';
import type { KindSpec } from '../../tree/kind';
import { NO_NODES, type Node } from '../../tree/node';
import { sameValue } from '../../values/equal';
import { createController } from './controller';
import type { Pager, SwiperNode } from './pager';
import { Pages } from './pages';
import { axisOfSwiper, type SwiperAttrs } from './props';
import { adjustSwiper, solveSwiper } from './size';

/** Cached pages are built but not shown, so that nothing out of view can take the focus. */
function buildCache(pages: Pages, lines: readonly LaidLine[], cachedCount: number): void {
  const reach = pages.tooShort ? Infinity : cachedCount * pages.step;
  for (let step = 1; step <= Math.min(reach, pages.items.count); step++) {
    pages.take((lines[0]?.line ?? 0) - step);
    pages.take((lines.at(-1)?.line ?? 0) + step);
  }
}

function arrange(node: SwiperNode, box: Box): readonly Node[] {
  const { state, attrs } = node;
  const [axis] = state.scrollable.axes;
  if (!axis) return [];
  const pages = new Pages(node, box, state.demand);

  const shown = state.arrangePages(pages, axis, box[pages.axis].inner, ({ laid, visible }) => {
    const placed = new Set<Node>();
    const lines = visible.length > 0 ? visible : laid;
    buildCache(pages, lines, attrs.cachedCount);
    for (const { line, start, length } of lines) {
      const page = pages.measured(line);
      if (!page || placed.has(page)) continue;
      const side = pages.axis === 'y' && node.rtl ? box.x.inner - boxOf(page).x.outer : 0;
      placeAlong(page, pages.axis, axis.slotFor(start, length), side);
      placed.add(page);
    }
    return [...placed];
  });

  // A Swiper that wraps its pages has to make room for those that a turn brings in.
  const passing = state.idle ? NO_NODES : shown;
  if (node.dependent && !sameValue(passing, state.passing)) contentChanged(node);
  state.passing = passing;
  return shown;
}

/** Goes to the page that the `index` prop now names. */
function followIndex(node: SwiperNode, mounted: boolean): void {
  const { state, attrs } = node;
  const { count } = itemsOf(node);
  const index = attrs.index < count || count === 0 ? attrs.index : 0;
  // An app that keeps what onChange tells it may hand that back late, when the next turn has begun.
  const echoed = index === state.events.changedTo && !state.idle;
  state.events.changedTo = undefined;
  if (index !== state.index && !echoed && (!mounted || state.allows(index))) state.jumpTo(index);
}

/** The hooks that turn pages, which a Swiper and the pages of a Tabs share. */
export const PAGING = {
  lazy: true,
  clips: true,
  account: { share: 'page', imposes: ({ label }) => `the size of a page of ${label}` },
  update(node, previous) {
    const { state, props } = node;
    if (state.scrollable.configure(axisOfSwiper(node))) state.forgetPlaces();
    if (props.index !== previous?.index) followIndex(node, previous !== undefined);
    if (props.autoPlay !== previous?.autoPlay || props.interval !== previous?.interval)
      state.autoPlay.restart();
  },
  dispose({ state }) {
    state.scrollable.dispose();
    state.autoPlay.pause();
  },
  createHandle: createController,

  adjust: adjustSwiper,
  solve: solveSwiper,
  arrange,
  recognisers(node, contact) {
    const drags = scrollRecognisers(node, contact);
    if (drags.length > 0) node.state.autoPlay.pause();
    return drags;
  },
} satisfies Partial<KindSpec<SwiperAttrs, Pager>>;

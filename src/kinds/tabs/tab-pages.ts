import { itemsOf } from '../../items/items';
import { solveWrapper } from '../../layout/overlay';
import { defineKind, isKind } from '../../tree/kind';
import type { Node } from '../../tree/node';
import { paintProp } from '../../tree/schema';
import { Pager } from '../swiper/pager';
import { PAGING } from '../swiper/paging';
import { SWIPER_PROPS, type SwiperAttrs } from '../swiper/props';
import { ContentGate } from './content-gate';
import { centreTab } from './tab-bar';

/** What one page wants in the bar. */
export interface TabEntry {
  /** It stays with the page wherever that moves, and is the id of its tab's element. */
  readonly id: string;
  /** The index of the page. */
  readonly index: number;
  readonly label: unknown;
}

/** All that React needs to render the bar. */
export interface BarContent {
  readonly tabs: readonly TabEntry[];
  readonly selected: number;
}

export const EMPTY_BAR: BarContent = { tabs: [], selected: 0 };

class TabPager extends Pager {
  /** What the Tabs component was last told. */
  bar = EMPTY_BAR;
}

type PagesNode = Node<SwiperAttrs, TabPager>;

/** The ids of elements are shared by every Surface on a page. */
let lastId = 0;

function sameTabs(a: readonly TabEntry[], b: readonly TabEntry[]): boolean {
  const same = ({ id, index, label }: TabEntry, other?: TabEntry): boolean =>
    id === other?.id && index === other.index && Object.is(label, other.label);
  return a.length === b.length && a.every((entry, at) => same(entry, b[at]));
}

/** Pages may be wrapped in any component, so only the tree knows them. This tells the Tabs component of a change. */
function reportBar(pages: PagesNode): void {
  const { root, state } = pages;
  root.pipeline.build(pages, () => {
    if (!pages.connected) return;
    const tabs = [...itemsOf(pages).built].flatMap(([page, index]) =>
      isKind(page, tabContent) ? [{ id: page.state.tabId, index, label: page.props.tabBar }] : [],
    );
    const { bar, index: selected, idle } = state;
    if (selected === bar.selected && sameTabs(tabs, bar.tabs)) return;
    state.bar = { tabs, selected };
    root.call(pages, 'onBar', state.bar);
    if (selected !== bar.selected)
      root.pipeline.afterLayout(() => centreTab(pages.container?.children[0], !idle));
  });
}

/** Has the content of lazy pages built: of the current one, and those that a finger shows. A turn only passes others. */
function revealPages(pages: PagesNode): void {
  const { state, root, shown } = pages;
  const turning = state.scrollable.axes.some((axis) => axis.motion);
  for (const page of [itemsOf(pages).at(state.index), ...(turning ? [] : shown)]) {
    if (page?.props.onReveal) root.pipeline.build(page, () => root.call(page, 'onReveal'));
  }
}

/** The Swiper inside a Tabs. The keys and the handlers belong to the bar and the Tabs. */
export const tabPages = defineKind<SwiperAttrs, TabPager>({
  name: 'Tabs.Pages',
  props: SWIPER_PROPS,
  ...PAGING,
  accepts: ['TabContent'],
  handlers: ['onBar'],
  createState(node) {
    const tabs = (): Node => node.container ?? node;
    const pager = new TabPager(node, tabs);
    pager.gate = new ContentGate(pager, tabs);
    return pager;
  },
  finish(node) {
    reportBar(node);
    revealPages(node);
  },
});

export const tabContent = defineKind<{ readonly tabBar: unknown }, { readonly tabId: string }>({
  name: 'TabContent',
  props: { tabBar: paintProp((input) => input) },
  within: ['Tabs.Pages'],
  handlers: ['onReveal'],
  single: true,
  clips: true,
  createState: () => ({ tabId: `ark-tab-${++lastId}` }),
  update({ container }) {
    if (isKind(container, tabPages)) reportBar(container);
  },
  solve: solveWrapper,
  semantics: ({ state }) => ({ role: 'tabpanel', 'aria-labelledby': state.tabId, tabindex: 0 }),
});

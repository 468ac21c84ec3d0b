import { useRef, useState, type ReactElement } from 'react';
import type { SwiperController } from '../src/kinds/swiper/controller';
import { EMPTY_BAR, tabPages, type BarContent } from '../src/kinds/tabs/tab-pages';
import { tabs, type TabsController } from '../src/kinds/tabs/tabs';
import type { BarMode, BarPosition, EdgeEffect } from '../src/values/enums';
import { LARGEST } from '../src/values/numbers';
import { isAbsent } from '../src/values/parser';
import type { SwiperProps, TurnEventProps } from './Swiper';
import { styleOf } from './Tab';
import { TabBar } from './TabBar';
import { LazyPages } from './TabContent';
import type { ContainerProps } from './common-props';
import { hostComponent, hostType } from './host-component';
import type { Optional } from './scrollable-props';
import type { Length, ResourceColor } from './values';

/** Its lengths may not be in %. */
export interface DividerStyle {
  readonly strokeWidth: Length;
  /** Default: `'#33182431'`. */
  readonly color?: ResourceColor;
  readonly startMargin?: Length;
  readonly endMargin?: Length;
}

export interface TabsProps extends ContainerProps<TabsController>, TurnEventProps {
  /** The tab at first, and again whenever this prop changes. Default: 0. */
  readonly index?: number;
  /** The bar lies at the top or the bottom, or when `vertical`, at a side. Default: `BarPosition.Start`. */
  readonly barPosition?: BarPosition;
  /** The bar runs down a side, and pages turn from bottom to top. Default: false. */
  readonly vertical?: boolean;
  /** `Fixed` shares the bar equally. `Scrollable` leaves each tab its own size. Default: `BarMode.Fixed`. */
  readonly barMode?: BarMode;
  /** The bar's width. Default: all of it, or when `vertical` 56, and 96 with BottomTabBarStyle. */
  readonly barWidth?: Length;
  /** The bar's height. Default: 56, 48 with BottomTabBarStyle, or all of it when `vertical`. */
  readonly barHeight?: Length;
  /** The bar lies over the pages, and takes no room from them. Default: false. */
  readonly barOverlap?: boolean;
  /** The colour behind the bar. Default: transparent. */
  readonly barBackgroundColor?: ResourceColor;
  /** A line between the bar and the pages. Default: none. */
  readonly divider?: DividerStyle | null;
  /** The children of a TabContent are mounted when it is first shown, as on a device. Default: false. */
  readonly lazy?: boolean;
  /** Whether a swipe turns the page. Default: true. */
  readonly scrollable?: boolean;
  /** The milliseconds that a turn takes. Default: 300, but with BottomTabBarStyle a click jumps. */
  readonly animationDuration?: number;
  /** What a swipe past the first or the last page does. Default: `EdgeEffect.Spring`. */
  readonly edgeEffect?: EdgeEffect;
  /** How it shares swipes with the nearest container around it on the same axis. Default: `SELF_ONLY` both ways. */
  readonly nestedScroll?: SwiperProps['nestedScroll'];

  /** Another page is about to show, whatever the cause. Return false to refuse. */
  readonly onContentWillChange?: (currentIndex: number, comingIndex: number) => Optional<boolean>;
  /** Another tab has become the current one: as a turn begins, and ahead of `onChange`. */
  readonly onSelected?: (index: number) => void;
  /** It has come to rest on another tab. */
  readonly onChange?: (index: number) => void;
  /** A tab has been clicked, or chosen by key. */
  readonly onTabBarClick?: (index: number) => void;
}

const Host = /* @__PURE__ */ hostComponent<TabsProps & { bottomStyle?: true }>(tabs);
const Pages = /* @__PURE__ */ hostType<SwiperProps & { onBar(bar: BarContent): void }>(tabPages);

/** A prop to hand on to a part of the Tabs. An invalid one is left out, since the Tabs itself warns of it. */
function valid<Name extends keyof TabsProps>(props: TabsProps, name: Name): TabsProps[Name] | undefined {
  const repairs: string[] = [];
  const parsed = tabs.readers.get(name)?.parse(props[name], repairs);
  return parsed === undefined || repairs.length > 0 ? undefined : props[name];
}

/** A bar of tabs, and the TabContent that each one shows. It fills the room that it is offered. */
export function Tabs({ children, ...props }: TabsProps): ReactElement {
  const pages = useRef<SwiperController>(null);
  const [bar, setBar] = useState(EMPTY_BAR);
  const dir = valid(props, 'dir');
  const vertical = props.vertical === true;
  const bottom = bar.tabs.length > 0 && bar.tabs.every(({ label }) => styleOf(label)?.type === 'bottom');

  function choose(index: number): void {
    pages.current?.changeIndex(index, !bottom || !isAbsent(props.animationDuration));
    if (typeof props.onTabBarClick === 'function') props.onTabBarClick(index);
  }

  return (
    <Host {...props} {...(bottom && { bottomStyle: true })}>
      <TabBar
        content={bar}
        dir={dir}
        vertical={vertical}
        fixed={props.barMode !== 'Scrollable'}
        backgroundColor={valid(props, 'barBackgroundColor')}
        onChoose={choose}
      />
      <Pages
        ref={pages}
        dir={dir}
        index={valid(props, 'index')}
        vertical={vertical}
        loop={false}
        cachedCount={LARGEST}
        disableSwipe={props.scrollable === false}
        duration={valid(props, 'animationDuration') ?? tabs.fallbacks.animationDuration}
        effectMode={valid(props, 'edgeEffect')}
        nestedScroll={valid(props, 'nestedScroll')}
        onBar={setBar}
      >
        <LazyPages value={props.lazy === true}>{children}</LazyPages>
      </Pages>
    </Host>
  );
}

import { useRef, useState, type ReactElement, type ReactNode } from 'react';
import type { SwiperController } from '../src/layout/solvers/swiper/swiper';
import { tab, tabBar, tabList } from '../src/layout/solvers/tabs/tab-bar';
import { tabPages, tabs, type TabsController } from '../src/layout/solvers/tabs/tabs';
import type { BarMode, BarPosition } from '../src/values/enums';
import { THEME } from '../src/values/theme';
import type { ContainerProps } from './common-props';
import { hostType } from './host-component';
import type { ScrollProps } from './Scroll';
import type { SwiperProps } from './Swiper';
import { Text } from './Text';
import type { Length, ResourceColor } from './values';

export interface TabsProps extends ContainerProps<TabsController> {
  /** The tab at first, and again whenever this prop changes. Default: 0. */
  readonly index?: number;
  /** The bar lies at the top or the bottom, or when `vertical`, at a side. Default: `BarPosition.Start`. */
  readonly barPosition?: BarPosition;
  /** The bar runs down a side, and pages turn from bottom to top. Default: false. */
  readonly vertical?: boolean;
  /** `Fixed` shares the bar equally. `Scrollable` leaves each tab its own size. Default: `BarMode.Fixed`. */
  readonly barMode?: BarMode;
  /** The bar's width. Default: all of it, or 56 when `vertical`. */
  readonly barWidth?: Length;
  /** The bar's height. Default: 56, or all of it when `vertical`. */
  readonly barHeight?: Length;
  /** The bar lies over the pages, and takes no room from them. Default: false. */
  readonly barOverlap?: boolean;
  /** The colour behind the bar. Default: transparent. */
  readonly barBackgroundColor?: ResourceColor;
  /** Whether a swipe turns the page. Default: true. */
  readonly scrollable?: boolean;
  /** The milliseconds that a turn takes. Default: 300. */
  readonly animationDuration?: number;

  /** It has come to rest on another tab. */
  readonly onChange?: (index: number) => void;
  /** A tab has been clicked, or chosen by key. */
  readonly onTabBarClick?: (index: number) => void;
}

const Host = /* @__PURE__ */ hostType<TabsProps>(tabs);
const Bar = /* @__PURE__ */ hostType<ScrollProps>(tabBar);
const TabList = /* @__PURE__ */ hostType<ContainerProps & { vertical: boolean }>(tabList);
const Tab = /* @__PURE__ */ hostType<ContainerProps & { selected: boolean; underlined: boolean }>(tab);
const Pages = /* @__PURE__ */ hostType<
  SwiperProps & { onPages(labels: readonly ReactNode[]): void; onIndex(index: number): void }
>(tabPages);

const LABEL_PADDING = { left: 16, right: 16 };
const UPRIGHT_LABEL_PADDING = { top: 16, bottom: 16 };

function isText(label: ReactNode): boolean {
  return typeof label === 'string' || typeof label === 'number';
}

function Label({ children, selected }: { children: ReactNode; selected: boolean }): ReactElement {
  return (
    <Text
      fontColor={selected ? THEME.accentText : THEME.secondaryText}
      fontWeight="Medium"
      maxLines={1}
      textOverflow={{ overflow: 'Ellipsis' }}
    >
      {children}
    </Text>
  );
}

/** A bar of tabs, and the TabContent that each one shows. It fills the room that it is offered. */
export function Tabs({
  index,
  barMode,
  barBackgroundColor,
  scrollable,
  animationDuration = 300,
  onChange,
  onTabBarClick,
  children,
  ...props
}: TabsProps): ReactElement {
  const pages = useRef<SwiperController>(null);
  const [labels, setLabels] = useState<readonly ReactNode[]>([]);
  const [selected, setSelected] = useState(0);
  const { dir } = props;
  const vertical = props.vertical === true;
  const fixed = barMode !== 'Scrollable';
  const padding = fixed ? undefined : vertical ? UPRIGHT_LABEL_PADDING : LABEL_PADDING;

  function keepLabels(next: readonly ReactNode[]): void {
    if (next.length !== labels.length || next.some((label, at) => label !== labels[at])) setLabels(next);
  }

  function choose(at: number): void {
    pages.current?.changeIndex(at, true);
    onTabBarClick?.(at);
  }

  return (
    <Host {...props}>
      <Bar
        dir={dir}
        scrollable={vertical ? 'Vertical' : 'Horizontal'}
        scrollBar="Off"
        backgroundColor={barBackgroundColor}
      >
        <TabList
          dir={dir}
          vertical={vertical}
          width={fixed || vertical ? '100%' : undefined}
          height={fixed || !vertical ? '100%' : undefined}
        >
          {labels.map((label, at) => (
            <Tab
              key={at}
              selected={at === selected}
              underlined={isText(label)}
              layoutWeight={fixed ? 1 : 0}
              padding={isText(label) ? padding : undefined}
              onClick={() => choose(at)}
            >
              {isText(label) ? <Label selected={at === selected}>{label}</Label> : label}
            </Tab>
          ))}
        </TabList>
      </Bar>
      <Pages
        ref={pages}
        dir={dir}
        index={index}
        vertical={vertical}
        loop={false}
        indicator={false}
        cachedCount={1e9}
        disableSwipe={scrollable === false}
        duration={animationDuration}
        onChange={onChange}
        onIndex={setSelected}
        onPages={keepLabels}
      >
        {children}
      </Pages>
    </Host>
  );
}

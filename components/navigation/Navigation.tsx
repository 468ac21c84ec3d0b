import {
  use,
  useEffectEvent,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import { navigation } from '../../src/kinds/navigation/navigation';
import { navPage } from '../../src/kinds/navigation/page';
import { splitter } from '../../src/kinds/navigation/panes';
import { describe } from '../../src/values/describe';
import {
  NavigationTitleMode,
  type NavBarPosition,
  type NavigationMode,
} from '../../src/values/navigation-enums';
import { oneOf } from '../../src/values/parser';
import { Stack } from '../Stack';
import type { CommonProps, ContainerProps } from '../common-props';
import { hostComponent, hostType } from '../host-component';
import { given } from '../overlays/options';
import { TransitionEffect } from '../transition-effect';
import { useOptions } from '../use-options';
import { useRoot } from '../use-window';
import type { Length, ResourceColor } from '../values';
import { NavBar } from './NavBar';
import { PageContext } from './NavDestination';
import { splitBars, type BarProps } from './bar-props';
import { NavPathStack, useNavPathStack } from './nav-path-stack';
import { EMPTY_SCENE, Navigator, type PageView, type Scene } from './navigator';
import type { Turn } from './turns';
import { useHistory } from './use-history';

export interface DividerStyle {
  readonly strokeWidth?: Length;
  readonly color?: ResourceColor;
  readonly startMargin?: Length;
  readonly endMargin?: Length;
}

export interface NavigationProps extends ContainerProps, BarProps {
  /** Its pages. Default: a stack of its own, which a page gets in `onReady`. */
  readonly stack?: NavPathStack;
  /** Makes the NavDestination of a page, or a component that renders one. Default: none. */
  readonly navDestination?: (name: string, param: unknown) => ReactNode;
  /** The browser's Back, Forward and address follow the stack. One Navigation in a page may have this. Default: false. */
  readonly history?: boolean;
  /** Default: `NavigationMode.Auto`, which splits from 600 vp. */
  readonly mode?: NavigationMode;
  /** Default: `NavigationTitleMode.Free`. */
  readonly titleMode?: NavigationTitleMode;
  /** Leaves out its own content and bars, so that the pages have all the room. Default: false. */
  readonly hideNavBar?: boolean;
  /** Default: `NavBarPosition.Start`. */
  readonly navBarPosition?: NavBarPosition;
  /** The width of its own content while it is split. Without a range, that is then fixed. Default: 240. */
  readonly navBarWidth?: Length;
  /** How far the user can drag that. Default: from 240 to 40% of the whole, or 432 if that is less. */
  readonly navBarWidthRange?: readonly [Length, Length];
  /** What the pages need while it is split. Default: 360. */
  readonly minContentWidth?: Length;
  /** The line between the two. Default: one faint pixel. */
  readonly divider?: DividerStyle;
  /** What lies beside its own content while there is no page. Default: none. */
  readonly splitPlaceholder?: ReactNode;
  /** A `Free` title has been folded to `Mini`, or unfolded to `Full`. */
  readonly onTitleModeChange?: (titleMode: NavigationTitleMode) => void;
  /** Its own content is shown now, or is not. */
  readonly onNavBarStateChange?: (isVisible: boolean) => void;
  /** It is `Split` or `Stack` now. This also fires at first. */
  readonly onNavigationModeChange?: (mode: NavigationMode) => void;
}

interface HostProps extends ContainerProps, Pick<NavigationProps, 'hideNavBar'> {
  readonly onSplit: (split: boolean) => void;
  readonly onBack: () => boolean;
}

const Host = /* @__PURE__ */ hostComponent<HostProps>(navigation);
const PageHost = /* @__PURE__ */ hostType<ContainerProps & { inert: boolean; borrowsFocus?: boolean }>(
  navPage,
);
const Splitter = /* @__PURE__ */ hostType<CommonProps>(splitter);

const SHAPE = { titleMode: /* @__PURE__ */ oneOf(NavigationTitleMode) };

/** A page always has a transition, as only a node that had one in the last frame can leave by it. */
function lookOf({
  shown,
  inert,
  transition = TransitionEffect.IDENTITY,
}: Turn): ContainerProps & { inert: boolean } {
  return { width: '100%', height: '100%', visibility: shown ? 'Visible' : 'None', inert, transition };
}

interface PageBoxProps extends Pick<NavigationProps, 'navDestination'> {
  readonly view: PageView;
  readonly navigator: Navigator;
  readonly leadsBack: boolean;
}

function PageBox({ view, navigator, leadsBack, navDestination }: PageBoxProps): ReactElement {
  const { page, name, param, inStack } = view;
  const root = useRoot('<Navigation>');
  const place = useMemo(() => ({ navigator, page, leadsBack }), [navigator, page, leadsBack]);
  const content = useMemo(() => navDestination?.(name, param), [navDestination, name, param]);
  if (!content)
    root.warn(`<Navigation> has no navDestination for the page ${describe(name)}. It shows nothing.`);
  return (
    <PageHost {...lookOf(view)} tabIndex={-1} borrowsFocus={inStack && leadsBack}>
      <PageContext value={place}>{content}</PageContext>
    </PageHost>
  );
}

/** Calls a handler when a value changes, and at first unless it is `initial`. */
function useReport<Value>(value: Value, initial: Value, handler: ((value: Value) => void) | undefined): void {
  const root = useRoot('<Navigation>');
  const told = useRef(initial);
  const report = useEffectEvent(() => root.guard(() => handler?.(value)));
  useLayoutEffect(() => {
    if (told.current !== value) report();
    told.current = value;
  }, [value]);
}

/** A stack of pages over its own content, or in a wide window beside it. It fills its parent. */
export function Navigation(props: NavigationProps): ReactElement {
  const [bars, all] = splitBars(useOptions('<Navigation>', props, SHAPE));
  const { stack: chosen, navDestination, history = false, splitPlaceholder, children, ...more } = all;
  const {
    titleMode = 'Free',
    onTitleModeChange,
    onNavBarStateChange,
    onNavigationModeChange,
    ...rest
  } = more;
  const root = useRoot('<Navigation>');
  const own = useNavPathStack();
  const stack = chosen ?? own;
  if (!(stack instanceof NavPathStack))
    throw new TypeError(`<Navigation> needs a NavPathStack as its stack, but got ${describe(stack)}.`);

  const [{ pages, navBar, split }, setScene] = useState<Scene>(EMPTY_SCENE);
  const [navigator] = useState(() => new Navigator(root, setScene));
  const parent = use(PageContext)?.navigator;
  useLayoutEffect(() => navigator.follow(stack, parent), [navigator, stack, parent]);
  useHistory(history, root, stack);
  useReport(split, undefined, (now) => onNavigationModeChange?.(now ? 'Split' : 'Stack'));
  useReport(navBar.shown && !rest.hideNavBar, !rest.hideNavBar, onNavBarStateChange);
  const home = useMemo(() => ({ navigator }), [navigator]);

  return (
    <Host
      width="100%"
      height="100%"
      {...given(rest)}
      onSplit={(now) => navigator.setSplit(now)}
      onBack={() => navigator.back()}
    >
      <PageHost {...lookOf(navBar)}>
        <PageContext value={home}>
          <NavBar {...bars} {...{ titleMode, onTitleModeChange }}>
            {children}
          </NavBar>
        </PageContext>
      </PageHost>
      <Stack clip hitTestBehavior="None">
        {split && pages.length === 0 ? splitPlaceholder : null}
        {pages.map((view) => (
          <PageBox
            key={view.page.entry.id}
            {...{ view, navigator, navDestination }}
            leadsBack={!view.isFirst || (!(split ?? false) && !rest.hideNavBar)}
          />
        ))}
      </Stack>
      <Splitter accessibilityText="Resize" />
    </Host>
  );
}

import { createContext, use, useLayoutEffect, type ReactElement } from 'react';
import { navDestination } from '../../src/kinds/navigation/page';
import { NavDestinationMode, NavigationSystemTransitionType } from '../../src/values/navigation-enums';
import { oneOf } from '../../src/values/parser';
import { THEME } from '../../src/values/theme';
import type { ContainerProps } from '../common-props';
import { hostComponent } from '../host-component';
import { given } from '../overlays/options';
import { useOptions } from '../use-options';
import { TitleBar } from './TitleBar';
import { ToolBar } from './ToolBar';
import { Content } from './bar-parts';
import { splitBars, type BarProps } from './bar-props';
import type { Navigator } from './navigator';
import type { Page, PageEvents } from './page';

export interface NavDestinationProps extends ContainerProps, BarProps, PageEvents {
  /** Default: `NavDestinationMode.STANDARD`. */
  readonly mode?: NavDestinationMode;
  /** Default: it slides in from the end, and a dialog fades. */
  readonly systemTransition?: NavigationSystemTransitionType;
}

export interface PagePlace {
  readonly navigator: Navigator;
  readonly page?: Page;
  /** There is a page under it, or a nav bar that it covers. */
  readonly leadsBack?: boolean;
}

export const PageContext = /* @__PURE__ */ createContext<PagePlace | undefined>(undefined);

const Host = /* @__PURE__ */ hostComponent<ContainerProps>(navDestination);

const SHAPE = {
  mode: /* @__PURE__ */ oneOf(NavDestinationMode),
  systemTransition: /* @__PURE__ */ oneOf(NavigationSystemTransitionType),
};

/** One page of a Navigation, with its bars. It fills the room for pages. */
export function NavDestination(props: NavDestinationProps): ReactElement {
  const [bars, destination] = splitBars(useOptions('<NavDestination>', props, SHAPE));
  const { mode, systemTransition, onReady, onWillAppear, onWillShow, onShown, onActive, ...more } =
    destination;
  const { onResult, onNewParam, onBackPressed, onWillHide, onInactive, onHidden, ...others } = more;
  const { onWillDisappear, children, ...rest } = others;
  const { navigator, page, leadsBack } = use(PageContext) ?? {};

  useLayoutEffect(() => page?.describe(destination));
  useLayoutEffect(() => navigator?.review(), [navigator, mode]);

  return (
    <Host
      width="100%"
      height="100%"
      backgroundColor={mode === 'DIALOG' ? undefined : THEME.backgroundPrimary}
      {...given(rest)}
    >
      <TitleBar {...bars} onBack={leadsBack ? () => navigator?.back() : undefined} />
      <Content>{children}</Content>
      <ToolBar {...bars} />
    </Host>
  );
}

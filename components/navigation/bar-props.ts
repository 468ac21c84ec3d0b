import type { ReactNode } from 'react';
import type { BarStyle, TitleHeight, ToolbarItemStatus } from '../../src/values/navigation-enums';
import type { Length, ResourceColor } from '../values';

export interface NavigationMenuItem {
  /** Its name, which shows if it has no icon. */
  readonly value: string;
  /** The address of a picture. */
  readonly icon?: string;
  readonly isEnabled?: boolean;
  readonly action?: () => void;
}

export interface ToolbarItem extends Omit<NavigationMenuItem, 'isEnabled'> {
  readonly status?: ToolbarItemStatus;
  /** Its picture while it is selected. */
  readonly activeIcon?: string;
}

export interface BarOptions {
  /** Default: none. */
  readonly backgroundColor?: ResourceColor;
  /** Default: `BarStyle.STANDARD`. */
  readonly barStyle?: BarStyle;
}

export interface Words {
  readonly main: string;
  readonly sub?: string;
}

export interface Custom {
  readonly builder: ReactNode;
  readonly height?: TitleHeight | Length;
}

/** The bars of a Navigation and of a NavDestination. */
export interface BarProps {
  /** Text, a title and a subtitle, an element, or an element with the bar's height. Default: none. */
  readonly title?: ReactNode | Words | Custom;
  /** Default: no background, and 16 at each end. */
  readonly titleOptions?: BarOptions & { readonly paddingStart?: Length; readonly paddingEnd?: Length };
  /** At the title bar's end: three items, from 600 vp five, and a menu for the rest; or an element. Default: none. */
  readonly menus?: readonly NavigationMenuItem[] | ReactNode;
  /** Default: false. */
  readonly hideTitleBar?: boolean;
  /** Default: false. */
  readonly hideBackButton?: boolean;
  /** The address of a picture. Default: an arrow. */
  readonly backButtonIcon?: string;
  /** A bar at the bottom: five items, and a menu for the rest; or an element. Default: none. */
  readonly toolbarConfiguration?: readonly ToolbarItem[] | ReactNode;
  /** Default: no background, and the items' names are shown. */
  readonly toolbarOptions?: BarOptions & { readonly hideItemValue?: boolean };
  /** Default: false. */
  readonly hideToolBar?: boolean;
}

/** The heights of bars, in vp. */
export const BAR = { MainOnly: 56, MainWithSub: 82 };

export function splitBars<Props extends BarProps>(props: Props): [BarProps, Omit<Props, keyof BarProps>] {
  const { title, titleOptions, menus, hideTitleBar, hideBackButton, backButtonIcon, ...others } = props;
  const { toolbarConfiguration, toolbarOptions, hideToolBar, ...rest } = others;
  const top = { title, titleOptions, menus, hideTitleBar, hideBackButton, backButtonIcon };
  return [{ ...top, toolbarConfiguration, toolbarOptions, hideToolBar }, rest as Omit<Props, keyof BarProps>];
}

import { members } from './members';

/** Whether a bar takes room beside the content, or lies over it. */
export const BarStyle = /* @__PURE__ */ members('STANDARD', 'STACK');
export type BarStyle = keyof typeof BarStyle;

/**
 * What a push does where the stack has a page of that name: moves it to the top, or pops to it. `STANDARD` only takes
 * up a page that was popped in the same frame, and `NEW_INSTANCE` not even that.
 */
// prettier-ignore
export const LaunchMode = /* @__PURE__ */ members(
  'STANDARD', 'MOVE_TO_TOP_SINGLETON', 'POP_TO_SINGLETON', 'NEW_INSTANCE',
);
export type LaunchMode = keyof typeof LaunchMode;

/** The side of a split Navigation on which its own content lies. */
export const NavBarPosition = /* @__PURE__ */ members('Start', 'End');
export type NavBarPosition = keyof typeof NavBarPosition;

/** A `DIALOG` page is clear, and the page under it stays shown. */
export const NavDestinationMode = /* @__PURE__ */ members('STANDARD', 'DIALOG');
export type NavDestinationMode = keyof typeof NavDestinationMode;

/** Whether pages cover a Navigation's own content, or lie beside it. `Auto` splits where both fit. */
export const NavigationMode = /* @__PURE__ */ members('Stack', 'Split', 'Auto');
export type NavigationMode = keyof typeof NavigationMode;

export const NavigationOperation = /* @__PURE__ */ members('PUSH', 'POP', 'REPLACE');
export type NavigationOperation = keyof typeof NavigationOperation;

/** How a page comes and goes. */
// prettier-ignore
export const NavigationSystemTransitionType = /* @__PURE__ */ members(
  'DEFAULT', 'NONE', 'FADE', 'SLIDE_RIGHT', 'SLIDE_BOTTOM',
);
export type NavigationSystemTransitionType = keyof typeof NavigationSystemTransitionType;

/** A large title, a small one, or a large one that a finger folds as it scrolls the content. */
export const NavigationTitleMode = /* @__PURE__ */ members('Free', 'Full', 'Mini');
export type NavigationTitleMode = keyof typeof NavigationTitleMode;

/** Whether a side bar lies beside the content or over it. `AUTO` embeds it where both fit. */
export const SideBarContainerType = /* @__PURE__ */ members('Embed', 'Overlay', 'AUTO');
export type SideBarContainerType = keyof typeof SideBarContainerType;

export const SideBarPosition = /* @__PURE__ */ members('Start', 'End');
export type SideBarPosition = keyof typeof SideBarPosition;

/** The height of a title bar with one line, 56, or with two, 82. */
export const TitleHeight = /* @__PURE__ */ members('MainOnly', 'MainWithSub');
export type TitleHeight = keyof typeof TitleHeight;

/** A click on an `ACTIVE` item of a tool bar selects it. */
export const ToolbarItemStatus = /* @__PURE__ */ members('NORMAL', 'DISABLED', 'ACTIVE');
export type ToolbarItemStatus = keyof typeof ToolbarItemStatus;

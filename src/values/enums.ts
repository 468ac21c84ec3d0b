import { members } from './members';

/** Where content sits inside a box. */
export const Alignment = /* @__PURE__ */ members(
  'TopStart',
  'Top',
  'TopEnd',
  'Start',
  'Center',
  'End',
  'BottomStart',
  'Bottom',
  'BottomEnd',
);
export type Alignment = keyof typeof Alignment;

/** A direction of layout or scrolling. */
export const Axis = /* @__PURE__ */ members('Vertical', 'Horizontal');
export type Axis = keyof typeof Axis;

/** How a tab bar shares its length among the tabs. */
export const BarMode = /* @__PURE__ */ members('Fixed', 'Scrollable');
export type BarMode = keyof typeof BarMode;

/** The side of a Tabs on which its bar lies. */
export const BarPosition = /* @__PURE__ */ members('Start', 'End');
export type BarPosition = keyof typeof BarPosition;

/** When a scroll bar shows. */
export const BarState = /* @__PURE__ */ members('Off', 'Auto', 'On');
export type BarState = keyof typeof BarState;

/** The side of its components along which a barrier lies. */
export const BarrierDirection = /* @__PURE__ */ members('LEFT', 'RIGHT', 'TOP', 'BOTTOM');
export type BarrierDirection = keyof typeof BarrierDirection;

/** How a border is stroked. */
export const BorderStyle = /* @__PURE__ */ members('Solid', 'Dashed', 'Dotted');
export type BorderStyle = keyof typeof BorderStyle;

/** The width that a GridRow compares with its breakpoints. */
export const BreakpointsReference = /* @__PURE__ */ members('WindowSize', 'ComponentSize');
export type BreakpointsReference = keyof typeof BreakpointsReference;

/** What a Button does, which picks its accent colour. */
export const ButtonRole = /* @__PURE__ */ members('NORMAL', 'ERROR');
export type ButtonRole = keyof typeof ButtonRole;

/** How much a Button stands out. */
export const ButtonStyleMode = /* @__PURE__ */ members('EMPHASIZED', 'NORMAL', 'TEXTUAL');
export type ButtonStyleMode = keyof typeof ButtonStyleMode;

/** The outline of a Button. */
export const ButtonType = /* @__PURE__ */ members('Capsule', 'Circle', 'Normal', 'ROUNDED_RECTANGLE');
export type ButtonType = keyof typeof ButtonType;

/** How a chain in a RelativeContainer shares its free room. */
export const ChainStyle = /* @__PURE__ */ members('SPREAD', 'SPREAD_INSIDE', 'PACKED');
export type ChainStyle = keyof typeof ChainStyle;

/** The stock sizes of a Button. */
export const ControlSize = /* @__PURE__ */ members('NORMAL', 'SMALL');
export type ControlSize = keyof typeof ControlSize;

/** Whether text can be copied. A browser has one clipboard, so all but `None` mean the same. */
export const CopyOptions = /* @__PURE__ */ members('None', 'InApp', 'LocalDevice', 'CROSS_DEVICE');
export type CopyOptions = keyof typeof CopyOptions;

/** The stock easing curves. */
export const Curve = /* @__PURE__ */ members(
  'Linear',
  'Ease',
  'EaseIn',
  'EaseOut',
  'EaseInOut',
  'FastOutSlowIn',
  'LinearOutSlowIn',
  'FastOutLinearIn',
  'ExtremeDeceleration',
  'Sharp',
  'Rhythm',
  'Smooth',
  'Friction',
);
export type Curve = keyof typeof Curve;

/** A writing direction. `Auto` follows the Surface. */
export const Direction = /* @__PURE__ */ members('Ltr', 'Rtl', 'Auto');
export type Direction = keyof typeof Direction;

/** An edge of a scrolling container. */
export const Edge = /* @__PURE__ */ members('Top', 'Center', 'Bottom', 'Baseline', 'Start', 'Middle', 'End');
export type Edge = keyof typeof Edge;

/** What a scrolling container does when pushed past an edge. */
export const EdgeEffect = /* @__PURE__ */ members('Spring', 'Fade', 'None');
export type EdgeEffect = keyof typeof EdgeEffect;

/** When `onFinish` is called: once an animation has ended, or for a spring, once it is as good as there. */
export const FinishCallbackType = /* @__PURE__ */ members('REMOVED', 'LOGICALLY');
export type FinishCallbackType = keyof typeof FinishCallbackType;

/** How free room is shared along an axis. */
export const FlexAlign = /* @__PURE__ */ members(
  'Start',
  'Center',
  'End',
  'SpaceBetween',
  'SpaceAround',
  'SpaceEvenly',
);
export type FlexAlign = keyof typeof FlexAlign;

/** The main axis of a Flex. */
export const FlexDirection = /* @__PURE__ */ members('Row', 'RowReverse', 'Column', 'ColumnReverse');
export type FlexDirection = keyof typeof FlexDirection;

/** Whether a Flex breaks into lines. */
export const FlexWrap = /* @__PURE__ */ members('NoWrap', 'Wrap', 'WrapReverse');
export type FlexWrap = keyof typeof FlexWrap;

/** Upright or slanted text. */
export const FontStyle = /* @__PURE__ */ members('Normal', 'Italic');
export type FontStyle = keyof typeof FontStyle;

/** The named font weights. */
export const FontWeight = /* @__PURE__ */ members('Lighter', 'Normal', 'Regular', 'Medium', 'Bold', 'Bolder');
export type FontWeight = keyof typeof FontWeight;

/** The side toward which a gradient runs. */
export const GradientDirection = /* @__PURE__ */ members(
  'Left',
  'Top',
  'Right',
  'Bottom',
  'LeftTop',
  'LeftBottom',
  'RightTop',
  'RightBottom',
  'None',
);
export type GradientDirection = keyof typeof GradientDirection;

/** The order in which a Grid without templates fills its cells. */
export const GridDirection = /* @__PURE__ */ members('Row', 'Column', 'RowReverse', 'ColumnReverse');
export type GridDirection = keyof typeof GridDirection;

/** Whether the items of a scrolling Grid stretch to their line. */
export const GridItemAlignment = /* @__PURE__ */ members('DEFAULT', 'STRETCH');
export type GridItemAlignment = keyof typeof GridItemAlignment;

/** The order of the columns in a GridRow. */
export const GridRowDirection = /* @__PURE__ */ members('Row', 'RowReverse');
export type GridRowDirection = keyof typeof GridRowDirection;

/** How a component takes part in hit testing. */
export const HitTestMode = /* @__PURE__ */ members('Default', 'Block', 'Transparent', 'None');
export type HitTestMode = keyof typeof HitTestMode;

/** A place along the horizontal axis. */
export const HorizontalAlign = /* @__PURE__ */ members('Start', 'Center', 'End');
export type HorizontalAlign = keyof typeof HorizontalAlign;

/** How a picture fills an Image. */
export const ImageFit = /* @__PURE__ */ members('Contain', 'Cover', 'Auto', 'Fill', 'ScaleDown', 'None');
export type ImageFit = keyof typeof ImageFit;

/** What a TextInput expects. */
// prettier-ignore
export const InputType = /* @__PURE__ */ members(
  'Normal', 'Password', 'Email', 'Number', 'PhoneNumber', 'NUMBER_PASSWORD', 'USER_NAME', 'NEW_PASSWORD',
  'NUMBER_DECIMAL', 'URL', 'ONE_TIME_CODE',
);
export type InputType = keyof typeof InputType;

/** A child's place on the cross axis. */
export const ItemAlign = /* @__PURE__ */ members('Auto', 'Start', 'Center', 'End', 'Stretch', 'Baseline');
export type ItemAlign = keyof typeof ItemAlign;

/** Whether a key goes down or comes up. */
export const KeyType = /* @__PURE__ */ members('Down', 'Up');
export type KeyType = keyof typeof KeyType;

/** Sizes that follow the parent. */
export const LayoutPolicy = /* @__PURE__ */ members('matchParent');
export type LayoutPolicy = keyof typeof LayoutPolicy;

/** Whether a BottomTabBarStyle's icon lies above its text or beside it. `AUTO` goes by the width of the tab. */
export const LayoutMode = /* @__PURE__ */ members('AUTO', 'VERTICAL', 'HORIZONTAL');
export type LayoutMode = keyof typeof LayoutMode;

/** An item's place across its lane. */
export const ListItemAlign = /* @__PURE__ */ members('Start', 'Center', 'End');
export type ListItemAlign = keyof typeof ListItemAlign;

/** A barrier's side in reading order. */
export const LocalizedBarrierDirection = /* @__PURE__ */ members('START', 'END', 'TOP', 'BOTTOM');
export type LocalizedBarrierDirection = keyof typeof LocalizedBarrierDirection;

/** What the mouse has done. */
export const MouseAction = /* @__PURE__ */ members('Press', 'Release', 'Move', 'Hover');
export type MouseAction = keyof typeof MouseAction;

/** A button of the mouse. */
export const MouseButton = /* @__PURE__ */ members('Left', 'Right', 'Middle', 'Back', 'Forward', 'None');
export type MouseButton = keyof typeof MouseButton;

/** How a scrolling container shares a gesture with the one around it. */
export const NestedScrollMode = /* @__PURE__ */ members(
  'SELF_ONLY',
  'SELF_FIRST',
  'PARENT_FIRST',
  'PARALLEL',
);
export type NestedScrollMode = keyof typeof NestedScrollMode;

/** How one edge is snapped to physical pixels. */
export const PixelRoundCalcPolicy = /* @__PURE__ */ members('NO_FORCE_ROUND', 'FORCE_CEIL', 'FORCE_FLOOR');
export type PixelRoundCalcPolicy = keyof typeof PixelRoundCalcPolicy;

/** Which way each iteration of an animation runs. */
export const PlayMode = /* @__PURE__ */ members('Normal', 'Reverse', 'Alternate', 'AlternateReverse');
export type PlayMode = keyof typeof PlayMode;

/** How far a Refresh has got. `OverDrag` is a pull that is long enough to start a refresh. */
export const RefreshStatus = /* @__PURE__ */ members('Inactive', 'Drag', 'OverDrag', 'Refresh', 'Done');
export type RefreshStatus = keyof typeof RefreshStatus;

/** Where in the viewport an item is scrolled to. */
export const ScrollAlign = /* @__PURE__ */ members('START', 'CENTER', 'END', 'AUTO');
export type ScrollAlign = keyof typeof ScrollAlign;

/** The axis of a ScrollBar. */
export const ScrollBarDirection = /* @__PURE__ */ members('Vertical', 'Horizontal');
export type ScrollBarDirection = keyof typeof ScrollBarDirection;

/** The axes along which a Scroll moves. ArkUI has deprecated `Free`. */
export const ScrollDirection = /* @__PURE__ */ members('Vertical', 'Horizontal', 'None', 'Free');
export type ScrollDirection = keyof typeof ScrollDirection;

/** The line of the viewport on which scrolling comes to rest. */
export const ScrollSnapAlign = /* @__PURE__ */ members('NONE', 'START', 'CENTER', 'END');
export type ScrollSnapAlign = keyof typeof ScrollSnapAlign;

/** What caused a scroll step. */
export const ScrollSource = /* @__PURE__ */ members(
  'DRAG',
  'FLING',
  'EDGE_EFFECT',
  'OTHER_USER_INPUT',
  'SCROLL_BAR',
  'SCROLL_BAR_FLING',
  'SCROLLER',
  'SCROLLER_ANIMATION',
);
export type ScrollSource = keyof typeof ScrollSource;

/** `Scroll` while a finger, wheel or thumb drives; `Fling` while an animation does. */
export const ScrollState = /* @__PURE__ */ members('Idle', 'Scroll', 'Fling');
export type ScrollState = keyof typeof ScrollState;

/** How a SubTabBarStyle marks the selected tab: by a line under its label, or a board behind it. */
export const SelectedMode = /* @__PURE__ */ members('INDICATOR', 'BOARD');
export type SelectedMode = keyof typeof SelectedMode;

/** Whether a ListItem hides its swipe actions, shows them, or has been swiped away. */
export const SwipeActionState = /* @__PURE__ */ members('COLLAPSED', 'EXPANDED', 'ACTIONING');
export type SwipeActionState = keyof typeof SwipeActionState;

/** Whether a ListItem can be swiped further than its actions need. */
export const SwipeEdgeEffect = /* @__PURE__ */ members('Spring', 'None');
export type SwipeEdgeEffect = keyof typeof SwipeEdgeEffect;

/** Whether a Swiper's pages fill it or keep their own size. The mixed-case names are older aliases. */
export const SwiperDisplayMode = /* @__PURE__ */ members('STRETCH', 'AUTO_LINEAR', 'Stretch', 'AutoLinear');
export type SwiperDisplayMode = keyof typeof SwiperDisplayMode;

/** Where lines sit across a Text. */
export const TextAlign = /* @__PURE__ */ members('Start', 'Center', 'End');
export type TextAlign = keyof typeof TextAlign;

/** A line drawn with text. */
export const TextDecorationType = /* @__PURE__ */ members('None', 'Underline', 'Overline', 'LineThrough');
export type TextDecorationType = keyof typeof TextDecorationType;

/** What happens to text beyond `maxLines`. */
export const TextOverflow = /* @__PURE__ */ members('Clip', 'Ellipsis', 'None');
export type TextOverflow = keyof typeof TextOverflow;

/** The look of a Toggle. */
export const ToggleType = /* @__PURE__ */ members('Switch', 'Checkbox', 'Button');
export type ToggleType = keyof typeof ToggleType;

/** The phase of a touch. */
export const TouchType = /* @__PURE__ */ members('Down', 'Move', 'Up', 'Cancel');
export type TouchType = keyof typeof TouchType;

/** The edge of the window that a component slides in from. */
export const TransitionEdge = /* @__PURE__ */ members('TOP', 'BOTTOM', 'START', 'END');
export type TransitionEdge = keyof typeof TransitionEdge;

/** Whether a transition is for appearing, for disappearing or for both. */
export const TransitionType = /* @__PURE__ */ members('All', 'Insert', 'Delete');
export type TransitionType = keyof typeof TransitionType;

/** A place along the vertical axis. */
export const VerticalAlign = /* @__PURE__ */ members('Top', 'Center', 'Bottom');
export type VerticalAlign = keyof typeof VerticalAlign;

/** `Hidden` keeps a component's place; `None` gives it up. */
export const Visibility = /* @__PURE__ */ members('Visible', 'Hidden', 'None');
export type Visibility = keyof typeof Visibility;

/** Where a line of text may break. */
export const WordBreak = /* @__PURE__ */ members('NORMAL', 'BREAK_ALL', 'BREAK_WORD');
export type WordBreak = keyof typeof WordBreak;

/** Bit flags for the parts of a ListItemGroup that stay in view. */
export const StickyStyle = { None: 0, Header: 1, Footer: 2, BOTH: 3 } as const;
export type StickyStyle = (typeof StickyStyle)[keyof typeof StickyStyle];

/** The stock colours. */
export const Color = {
  White: '#FFFFFF',
  Black: '#000000',
  Blue: '#0000FF',
  Brown: '#A52A2A',
  Gray: '#808080',
  Grey: '#808080',
  Green: '#008000',
  Orange: '#FFA500',
  Pink: '#FFC0CB',
  Red: '#FF0000',
  Yellow: '#FFFF00',
  Transparent: 'rgba(0,0,0,0)',
} as const;
export type Color = (typeof Color)[keyof typeof Color];

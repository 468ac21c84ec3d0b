'use client';

import './components/overlays/preload';

export { Badge, type BadgeProps, type BadgeStyle } from './components/Badge';
export { Blank, type BlankProps } from './components/Blank';
export { Button, type ButtonProps } from './components/Button';
export { Column, type ColumnProps } from './components/Column';
export { CustomDialog, type CustomDialogProps, type DialogOptions } from './components/overlays/CustomDialog';
export { CustomLayout, type CustomLayoutProps } from './components/CustomLayout';
export { Divider, type DividerProps } from './components/Divider';
export { Flex, type FlexProps } from './components/Flex';
export { FlowItem, type FlowItemProps } from './components/FlowItem';
export { Grid, type GridProps, type GridLayoutOptions } from './components/Grid';
export { GridCol, type GridColProps } from './components/GridCol';
export { GridItem, type GridItemProps } from './components/GridItem';
export { GridRow, type GridRowProps } from './components/GridRow';
export { Image, type ImageProps } from './components/Image';
export { LazyForEach, type LazyForEachProps } from './components/LazyForEach';
export { List, type ListProps, type ListDividerOptions } from './components/List';
export { ListItem, type ListItemProps } from './components/ListItem';
export { ListItemGroup, type ListItemGroupProps } from './components/ListItemGroup';
export { LoadingProgress, type LoadingProgressProps } from './components/LoadingProgress';
export {
  Menu,
  MenuItem,
  MenuItemGroup,
  type MenuItemGroupProps,
  type MenuItemProps,
  type MenuProps,
} from './components/overlays/Menu';
export { NavDestination, type NavDestinationProps } from './components/navigation/NavDestination';
export { Navigation, type NavigationProps } from './components/navigation/Navigation';
export { Progress, type ProgressProps, type ProgressStyleOptions } from './components/Progress';
export { Refresh, type RefreshProps } from './components/Refresh';
export {
  RelativeContainer,
  type BarrierStyle,
  type GuideLineStyle,
  type RelativeContainerProps,
} from './components/RelativeContainer';
export { Row, type RowProps } from './components/Row';
export { Scroll, type ScrollProps, type ScrollSnapOptions } from './components/Scroll';
export { ScrollBar, type ScrollBarProps } from './components/ScrollBar';
export { Search, type SearchButtonOptions, type SearchProps } from './components/Search';
export {
  Circle,
  Ellipse,
  Line,
  Path,
  Polygon,
  Polyline,
  Rect,
  type LineProps,
  type PathProps,
  type PolylineProps,
  type RectProps,
  type ShapeProps,
} from './components/shapes';
export { SideBarContainer, type SideBarContainerProps } from './components/navigation/SideBarContainer';
export { Span, type SpanProps } from './components/Span';
export { Stack, type StackProps } from './components/Stack';
export { Surface, type SurfaceProps } from './components/Surface';
export { Swiper, type ArrowStyle, type SwiperProps } from './components/Swiper';
export { TabContent, type TabContentProps } from './components/TabContent';
export { Tabs, type DividerStyle, type TabsProps } from './components/Tabs';
export { Text, type TextProps } from './components/Text';
export { TextArea, type TextAreaProps } from './components/TextArea';
export { TextInput, type TextInputProps, type UnderlineColor } from './components/TextInput';
export { Toggle, type ToggleProps } from './components/Toggle';
export { WaterFlow, type WaterFlowProps } from './components/WaterFlow';
export { DigitIndicator, DotIndicator, Indicator } from './components/indicators';
export { BottomTabBarStyle, SubTabBarStyle } from './components/tab-bar-styles';
export { WaterFlowSections, type SectionOptions } from './components/water-flow-sections';
export {
  animateTo,
  keyframeAnimateTo,
  type KeyframeAnimateParam,
  type KeyframeState,
} from './components/animate-to';
export { TransitionEffect } from './components/transition-effect';
export {
  GestureGroup,
  LongPressGesture,
  PanGesture,
  PinchGesture,
  RotationGesture,
  SwipeGesture,
  TapGesture,
  type GestureType,
} from './components/gestures';
export {
  NavPathStack,
  useNavPathStack,
  type NavDestinationContext,
  type NavigationInterception,
  type NavigationOptions,
  type NavPathInfo,
  type PopInfo,
} from './components/navigation/nav-path-stack';
export { useUIContext, type UIContext } from './components/ui-context';
export { useBreakpoint } from './components/use-breakpoint';
export { useColorMode } from './components/use-window';
export { createRoot, type ArkRoot, type RootOptions } from './host-config/create-root';

export * from './src/values/control-enums';
export { curves, type ICurve } from './src/values/curves';
export * from './src/values/display-enums';
export * from './src/values/enums';
export * from './src/values/gesture-enums';
export { matrix4, type Matrix4Transit } from './src/values/matrix4';
export * from './src/values/navigation-enums';
export * from './src/values/overlay-enums';
export { AccessibilityRoleType, type AriaRole } from './src/values/roles';
export { THEME as ThemeColor } from './src/values/theme';

export type {
  AlignRuleOptions,
  BorderOptions,
  CommonProps,
  LinearGradientOptions,
  PixelRoundPolicy,
  ShadowOptions,
} from './components/common-props';
export type { DataChangeListener, DataOperation, IDataSource } from './components/data-source';
export type { Rectangle } from './components/gesture-props';
export type { StateStyles } from './components/state-props';
export type { SwipeActionItem, SwipeActionOptions } from './components/swipe-actions';
export type {
  AnimateParam,
  RotateOptions,
  ScaleOptions,
  TransitionOptions,
  TranslateOptions,
} from './components/motion-props';
export type { MediaQuery, MediaQueryListener, MediaQueryResult } from './components/media-query';
export type { NavigationMenuItem, ToolbarItem } from './components/navigation/bar-props';
export type {
  ActionSheetOptions,
  AlertDialogParam,
  DialogButton,
  SheetInfo,
} from './components/overlays/Alert';
export type { ShowToastOptions } from './components/overlays/Toast';
export type {
  ContentCoverOptions,
  ContextMenuOptions,
  MenuElement,
  MenuOptions,
  PopupOptions,
  SheetOptions,
} from './components/overlays/bind-props';
export type { CustomBuilder, DismissAction } from './components/overlays/options';
export type { PromptAction, ShowDialogOptions } from './components/overlays/prompt-action';
export type { NestedScrollOptions } from './components/scrollable-props';
export type {
  BorderRadiuses,
  ConstraintSizeOptions,
  Edges,
  Length,
  Position,
  ResourceColor,
  Responsive,
} from './components/values';
export type { ClickEvent, MouseEvent, TouchEvent, TouchObject } from './src/input/events';
export type { FingerInfo, GestureEvent, GestureInfo } from './src/input/gesture-event';
export type { KeyEvent } from './src/input/keys';
export type {
  GeometryInfo,
  Layoutable,
  LayoutConstraint,
  Measurable,
  SizeResult,
} from './src/kinds/custom-layout';
export type { CancelButtonOptions, IconOptions, InputCounterOptions } from './components/field-props';
export type {
  TextInputController,
  TextInputController as SearchController,
  TextInputController as TextAreaController,
} from './src/kinds/field/controller';
export type { DeleteValue, EditableTextChangeValue, InsertValue } from './src/kinds/field/editor';
export type { ItemDragInfo } from './src/items/item-drag';
export type { SwiperController } from './src/kinds/swiper/controller';
export type { SwiperAnimationEvent } from './src/kinds/swiper/turn-events';
export type { TabsController } from './src/kinds/tabs/tabs';
export type { OffsetResult, Scroller, ScrollToOptions } from './src/scroll/scroller-types';
export type { MeasureText } from './src/text/font';
export type { Area } from './src/tree/area';
export type { RectResult } from './src/tree/geometry';
export type { NodeHandle } from './src/tree/handle';
export type { CustomColors, CustomTheme, SafeArea } from './src/tree/window';
export type { Breakpoint } from './src/values/breakpoints';

import type { ReactNode, Ref } from 'react';
import type { ClickEvent, MouseEvent, TouchEvent } from '../src/input/events';
import type { Area } from '../src/tree/area';
import type { NodeHandle } from '../src/tree/handle';
import type {
  Alignment,
  Axis,
  BorderStyle,
  ChainStyle,
  Direction,
  GradientDirection,
  HitTestMode,
  HorizontalAlign,
  ItemAlign,
  PixelRoundCalcPolicy,
  VerticalAlign,
  Visibility,
} from '../src/values/enums';
import type { AccessProps } from './access-props';
import type { GestureProps } from './gesture-props';
import type { MotionProps } from './motion-props';
import type { BindProps } from './overlays/bind-props';
import type { StateProps } from './state-props';
import type {
  BorderRadiuses,
  CircleShape,
  ConstraintSizeOptions,
  Edges,
  Length,
  Position,
  RectShape,
  ResourceColor,
} from './values';

export interface BorderOptions {
  readonly width?: Length | Edges;
  readonly color?: ResourceColor | Edges<ResourceColor>;
  readonly style?: BorderStyle | Edges<BorderStyle>;
  readonly radius?: Length | BorderRadiuses;
}

/** As in ArkUI, these lengths are physical pixels. */
export interface ShadowOptions {
  readonly radius: number;
  readonly color?: ResourceColor;
  readonly offsetX?: number;
  readonly offsetY?: number;
}

export interface LinearGradientOptions {
  /** Degrees clockwise from the top. It beats `direction`. */
  readonly angle?: number | string;
  readonly direction?: GradientDirection;
  /** Each colour with its place, from 0 to 1. */
  readonly colors: readonly (readonly [ResourceColor, number])[];
  readonly repeating?: boolean;
}

/** A line of a sibling, a guideline or a barrier by its id, or of `'__container__'`. */
export interface AlignRule<Line> {
  readonly anchor: string;
  readonly align: Line;
}

export interface AlignRuleOptions {
  readonly left?: AlignRule<HorizontalAlign>;
  readonly start?: AlignRule<HorizontalAlign>;
  readonly middle?: AlignRule<HorizontalAlign>;
  readonly right?: AlignRule<HorizontalAlign>;
  readonly end?: AlignRule<HorizontalAlign>;
  readonly top?: AlignRule<VerticalAlign>;
  readonly center?: AlignRule<VerticalAlign>;
  readonly bottom?: AlignRule<VerticalAlign>;
  /** Where a child with a declared size lies between two anchors, from 0 to 1. Default: 0.5. */
  readonly bias?: { readonly horizontal?: number; readonly vertical?: number };
}

export interface PixelRoundPolicy {
  readonly start?: PixelRoundCalcPolicy;
  readonly top?: PixelRoundCalcPolicy;
  readonly end?: PixelRoundCalcPolicy;
  readonly bottom?: PixelRoundCalcPolicy;
}

/** The props of every component. */
export interface CommonProps<Handle = NodeHandle>
  extends AccessProps, BindProps, GestureProps, MotionProps, StateProps {
  /** Receives the component's handle, which has its `rect`. Default: none. */
  readonly ref?: Ref<Handle>;
  /** Names it for anchors and for tests. Default: none. */
  readonly id?: string;

  /** The width, with padding and border. Also `'auto'` or `LayoutPolicy.matchParent`. Default: from the content. */
  readonly width?: Length;
  /** The height, with padding and border. Also `'auto'` or `LayoutPolicy.matchParent`. Default: from the content. */
  readonly height?: Length;
  /** Width and height together. Default: from the content. */
  readonly size?: { readonly width?: Length; readonly height?: Length };
  /** Bounds on the size. A minimum beats a maximum. Default: none. */
  readonly constraintSize?: ConstraintSizeOptions;
  /** Width ÷ height. It beats a declared height. Default: none. */
  readonly aspectRatio?: number;
  /** Room outside the border. A percentage is of the parent's width. Default: 0. */
  readonly margin?: Length | Edges;
  /** Room inside the border. A percentage is of the parent's width. Default: 0. */
  readonly padding?: Length | Edges;
  /** The four border props together. Each of those beats its part of this one. Default: none. */
  readonly border?: BorderOptions;
  /** It takes up room as padding does. Default: 0. */
  readonly borderWidth?: Length | Edges;
  /** The border's colour. Default: black. */
  readonly borderColor?: ResourceColor | Edges<ResourceColor>;
  /** The border's stroke. Default: `BorderStyle.Solid`. */
  readonly borderStyle?: BorderStyle | Edges<BorderStyle>;
  /** Rounds the background and the border, and with `clip` the children. Default: 0. */
  readonly borderRadius?: Length | BorderRadiuses;

  /** Places it from the parent's padding, and takes it out of a Row, Column or Flex. Default: none. */
  readonly position?: Position | Edges;
  /** Shifts it after layout, and moves nothing else. `position` beats it. Default: none. */
  readonly offset?: Position | Edges;
  /** The point of its own frame that lands on its position. Default: the top left corner. */
  readonly markAnchor?: Position;
  /** Shifts it after layout. A percentage is of its own size, and `z` has no effect. Default: none. */
  readonly translate?: Position & { readonly z?: Length };
  /** Where its content sits inside it. A Row, Column or Flex has `alignItems` instead. Default: `Alignment.Center`. */
  readonly align?: Alignment;
  /** Its writing direction, which children do not inherit. Default: `Direction.Auto`, that of the Surface. */
  readonly dir?: Direction;
  /** How each edge is snapped to a physical pixel. Default: to the nearest. */
  readonly pixelRound?: PixelRoundPolicy;

  /** In a Row, Column or Flex: its share of the room that the unweighted children leave. Default: 0. */
  readonly layoutWeight?: number | string;
  /** In a Row, Column or Flex: its share of the free room. Default: 0. */
  readonly flexGrow?: number;
  /** In a Row, Column or Flex: its share of an overflow. Default: 1 in a Flex, 0 in the others. */
  readonly flexShrink?: number;
  /** In a Row, Column or Flex: its size with margins before it grows or shrinks. Default: `'auto'`. */
  readonly flexBasis?: Length;
  /** In a Row, Column, Flex or GridRow: beats the parent's `alignItems`. Default: `ItemAlign.Auto`. */
  readonly alignSelf?: ItemAlign;
  /** In a Row, Column or Flex: the lowest priorities are hidden when room runs out. Default: 1. */
  readonly displayPriority?: number;
  /** In a Stack: beats the parent's `alignContent`. Default: none. */
  readonly layoutGravity?: Alignment;
  /** In a RelativeContainer: what its edges and centres are anchored to. Default: the top left corner. */
  readonly alignRules?: AlignRuleOptions;
  /** In a RelativeContainer: starts a chain of siblings that are anchored to each other. Default: none. */
  readonly chainMode?: { readonly direction: Axis; readonly style: ChainStyle };
  /** In a chain: its share of the room that the unweighted members leave. Default: 0. */
  readonly chainWeight?: { readonly horizontal?: number; readonly vertical?: number };

  /** `Hidden` keeps its place and `None` gives it up. Default: `Visibility.Visible`. */
  readonly visibility?: Visibility;
  /** Its order among its siblings. A higher one is painted later. Default: 0. */
  readonly zIndex?: number;
  /** Cuts off what lies outside its frame, or outside a shape. Default: false, but true where it scrolls. */
  readonly clip?: boolean | CircleShape | RectShape;
  /** From 0 to 1. Default: 1. */
  readonly opacity?: number;
  /** The colour behind its content. Default: transparent. */
  readonly backgroundColor?: ResourceColor;
  /** A gradient over the background colour. Default: none. */
  readonly linearGradient?: LinearGradientOptions;
  /** A shadow around its frame. Default: none. */
  readonly shadow?: ShadowOptions;

  /** Whether it, and all inside it, takes input. Default: true. */
  readonly enabled?: boolean;
  /** How it shares a touch with what is inside it and under it. Default: `HitTestMode.Default`. */
  readonly hitTestBehavior?: HitTestMode;
  /** The shares of its area at which `onVisibleAreaChange` fires. Default: `[0, 1]`. */
  readonly visibleAreaRatios?: readonly number[];

  /** A click, a tap, or Enter or Space. Only the innermost handler hears it. It makes the component focusable. */
  readonly onClick?: (event: ClickEvent) => void;
  /** A finger or the mouse goes down on it, moves or lifts. */
  readonly onTouch?: (event: TouchEvent) => void;
  /** The mouse enters or leaves it. */
  readonly onHover?: (isHover: boolean) => void;
  /** The mouse moves over it, or a button goes down or comes up. It bubbles. */
  readonly onMouse?: (event: MouseEvent) => void;
  /** It has been mounted and laid out. */
  readonly onAppear?: () => void;
  /** It has been unmounted. */
  readonly onDisAppear?: () => void;
  /** Its size or its place in the window has changed, or it has its first. */
  readonly onAreaChange?: (oldValue: Area, newValue: Area) => void;
  /** The share of it that can be seen has passed one of `visibleAreaRatios`. */
  readonly onVisibleAreaChange?: (isExpanding: boolean, currentRatio: number) => void;
}

/** The props of every component that holds others. */
export interface ContainerProps<Handle = NodeHandle> extends CommonProps<Handle> {
  /** Its content. Default: none. */
  readonly children?: ReactNode;
}

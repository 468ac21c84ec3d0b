import { paintProp, type ValuesOf } from '../tree/schema';
import { color } from '../values/color';
import { BarState, EdgeEffect, NestedScrollMode } from '../values/enums';
import { absoluteLength } from '../values/length';
import { boolean, fields, mapped, oneOf, positive } from '../values/parser';
import { THEME } from '../values/theme';

const mode = oneOf(NestedScrollMode);

/** A fling with less friction than this would run for minutes. */
const LEAST_FRICTION = 0.01;

/** The props of every scrolling container. */
export const SCROLL_PROPS = {
  scrollBar: paintProp(oneOf(BarState), 'Auto'),
  scrollBarColor: paintProp(color, THEME.iconTertiary),
  scrollBarWidth: paintProp(absoluteLength),
  edgeEffect: paintProp(oneOf(EdgeEffect), 'None'),
  edgeEffectOptions: paintProp(fields({ alwaysEnabled: boolean })),
  enableScrollInteraction: paintProp(boolean, true),
  nestedScroll: paintProp(fields({ scrollForward: mode, scrollBackward: mode })),
  friction: paintProp(mapped(positive, (friction) => Math.max(friction, LEAST_FRICTION))),
  flingSpeedLimit: paintProp(positive, 9000),
};

export const SCROLL_HANDLERS = [
  'onDidScroll',
  'onReachEnd',
  'onReachStart',
  'onScroll',
  'onScrollBegin',
  'onScrollEdge',
  'onScrollEnd',
  'onScrollFrameBegin',
  'onScrollStart',
  'onScrollStop',
  'onWillScroll',
];

export const NO_SCROLL_BAR = paintProp(oneOf(BarState), 'Off');
export const SPRING_EDGES = paintProp(oneOf(EdgeEffect), 'Spring');

export type ScrollOptions = ValuesOf<typeof SCROLL_PROPS>;

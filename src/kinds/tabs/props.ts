import type { Node } from '../../tree/node';
import { layoutProp, paintProp, type ValuesOf } from '../../tree/schema';
import { color } from '../../values/color';
import { BarMode, BarPosition } from '../../values/enums';
import { nonNegativeLength } from '../../values/length';
import { boolean, nonNegative, oneOf } from '../../values/parser';
import { SWIPER_PROPS } from '../swiper/props';

/** It reads those that it hands to its bar and its pages too, so that a warning names what the user wrote. */
export const TABS_PROPS = {
  index: SWIPER_PROPS.index,
  vertical: layoutProp(boolean, false),
  barPosition: layoutProp(oneOf(BarPosition), 'Start'),
  barMode: paintProp(oneOf(BarMode), 'Fixed'),
  barWidth: layoutProp(nonNegativeLength),
  barHeight: layoutProp(nonNegativeLength),
  barOverlap: layoutProp(boolean, false),
  barBackgroundColor: paintProp(color),
  scrollable: paintProp(boolean, true),
  animationDuration: paintProp(nonNegative, 300),
  edgeEffect: SWIPER_PROPS.effectMode,
  nestedScroll: SWIPER_PROPS.nestedScroll,
};

export type TabsNode = Node<ValuesOf<typeof TABS_PROPS>>;

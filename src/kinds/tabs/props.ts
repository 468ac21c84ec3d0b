import type { Dimension } from '../../tree/constraint';
import type { Node } from '../../tree/node';
import { layoutProp, paintProp, type ValuesOf } from '../../tree/schema';
import { color } from '../../values/color';
import { BarMode, BarPosition } from '../../values/enums';
import { absoluteLength, nonNegativeLength } from '../../values/length';
import { boolean, exactFields, nonNegative, oneOf } from '../../values/parser';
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
  divider: layoutProp(
    exactFields({
      strokeWidth: absoluteLength,
      color,
      startMargin: absoluteLength,
      endMargin: absoluteLength,
    }),
  ),
  /** Every tab has a BottomTabBarStyle. The Tabs component works that out. */
  bottomStyle: layoutProp(boolean, false),
  lazy: paintProp(boolean, false),
  scrollable: paintProp(boolean, true),
  animationDuration: paintProp(nonNegative, 300),
  edgeEffect: SWIPER_PROPS.effectMode,
  nestedScroll: SWIPER_PROPS.nestedScroll,
};

export type TabsNode = Node<ValuesOf<typeof TABS_PROPS>>;

/** The axis on which the bar and the pages follow each other. */
export function stackingAxis({ attrs }: TabsNode): Dimension {
  return attrs.vertical ? 'x' : 'y';
}

/** Whether the bar lies to the left of the pages, or above them. */
export function isBarFirst(node: TabsNode): boolean {
  return (node.attrs.barPosition === 'Start') !== (node.attrs.vertical && node.rtl);
}

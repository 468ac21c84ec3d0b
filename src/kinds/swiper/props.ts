import { SCROLL_PROPS, SPRING_EDGES } from '../../scroll/props';
import type { Dimension } from '../../tree/constraint';
import type { Node } from '../../tree/node';
import { layoutProp, paintProp, type ValuesOf } from '../../tree/schema';
import { curve } from '../../values/curves';
import { NestedScrollMode, SwiperDisplayMode } from '../../values/enums';
import { absoluteLength } from '../../values/length';
import {
  boolean,
  either,
  fields,
  mapped,
  nonNegative,
  oneOf,
  positiveInteger,
  wholeNumber,
} from '../../values/parser';

const bothWays = mapped(oneOf(NestedScrollMode), (mode) => ({ scrollForward: mode, scrollBackward: mode }));

export const SWIPER_PROPS = {
  index: paintProp(wholeNumber, 0),
  loop: layoutProp(boolean, true),
  vertical: layoutProp(boolean, false),
  autoPlay: paintProp(boolean, false),
  interval: paintProp(nonNegative, 3000),
  duration: paintProp(nonNegative),
  curve: paintProp(curve),
  disableSwipe: paintProp(boolean, false),
  effectMode: SPRING_EDGES,
  nestedScroll: paintProp(either(bothWays, SCROLL_PROPS.nestedScroll.parse)),
  cachedCount: layoutProp(wholeNumber, 1),
  displayCount: layoutProp(
    either(either(positiveInteger, oneOf({ auto: '' })), fields({ minSize: absoluteLength })),
    1,
  ),
  swipeByGroup: layoutProp(boolean, false),
  displayMode: layoutProp(oneOf(SwiperDisplayMode), 'STRETCH'),
  itemSpace: layoutProp(absoluteLength, 0),
  prevMargin: layoutProp(absoluteLength, 0),
  nextMargin: layoutProp(absoluteLength, 0),
};

export const PAGING_HANDLERS = [
  'onAnimationEnd',
  'onAnimationStart',
  'onChange',
  'onGestureSwipe',
  'onSelected',
];

export type SwiperAttrs = ValuesOf<typeof SWIPER_PROPS>;

export function axisOfSwiper({ attrs }: Node<SwiperAttrs>): Dimension {
  return attrs.vertical ? 'y' : 'x';
}

export function keepsOwnSize({ displayCount, displayMode }: SwiperAttrs): boolean {
  return displayCount === 'auto' || (displayCount === 1 && displayMode.startsWith('A'));
}

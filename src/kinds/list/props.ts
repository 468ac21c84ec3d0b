import { ITEM_SCROLL_PROPS } from '../../items/item-scroll';
import { NO_SCROLL_BAR, SPRING_EDGES } from '../../scroll/props';
import { layoutProp, paintProp, type ValuesOf } from '../../tree/schema';
import { color } from '../../values/color';
import { Axis, ListItemAlign, ScrollSnapAlign, StickyStyle } from '../../values/enums';
import {
  absoluteLength,
  hasPercent,
  mayBePositive,
  nonNegativeLength,
  strictLength,
} from '../../values/length';
import {
  boolean,
  either,
  fields,
  mapped,
  oneOf,
  positiveInteger,
  where,
  wholeNumber,
} from '../../values/parser';
import { MAX_TRACKS } from '../../values/template';

/** The props that a List and its groups each have for their own items. */
export const SPACING_PROPS = {
  space: layoutProp(nonNegativeLength),
  divider: layoutProp(
    fields({
      strokeWidth: where(strictLength, (width) => mayBePositive(width) && !hasPercent(width)),
      color,
      startMargin: absoluteLength,
      endMargin: absoluteLength,
    }),
  ),
};

export type Spacing = ValuesOf<typeof SPACING_PROPS>;

const sticky = either(
  where(wholeNumber, (flags) => flags <= StickyStyle.BOTH),
  mapped(oneOf({ None: '', Header: '', Footer: '', BOTH: '' }), (name) => StickyStyle[name]),
);

export const LIST_PROPS = {
  ...ITEM_SCROLL_PROPS,
  ...SPACING_PROPS,
  scrollBar: NO_SCROLL_BAR,
  // It decides whether chainAnimation is in force, which changes the spacing.
  edgeEffect: layoutProp(SPRING_EDGES.parse, SPRING_EDGES.fallback),
  initialIndex: paintProp(wholeNumber),
  listDirection: layoutProp(oneOf(Axis), 'Vertical'),
  lanes: layoutProp(
    either(
      where(positiveInteger, (count) => count <= MAX_TRACKS),
      fields({ minLength: nonNegativeLength, maxLength: nonNegativeLength }),
    ),
    1,
  ),
  laneGutter: layoutProp(nonNegativeLength, 0),
  alignListItem: layoutProp(oneOf(ListItemAlign), 'Start'),
  sticky: layoutProp(sticky, StickyStyle.None),
  contentStartOffset: layoutProp(absoluteLength, 0),
  contentEndOffset: layoutProp(absoluteLength, 0),
  scrollSnapAlign: layoutProp(oneOf(ScrollSnapAlign), 'NONE'),
  maintainVisibleContentPosition: layoutProp(boolean, false),
  stackFromEnd: layoutProp(boolean, false),
  chainAnimation: layoutProp(boolean, false),
  editMode: layoutProp(boolean, false),
  multiSelectable: paintProp(boolean, false),
};

export type ListAttrs = ValuesOf<typeof LIST_PROPS>;

/** The `space` of a chained List that sets none, in vp. */
const CHAIN_SPACE = 20;

export function isChained({ chainAnimation, edgeEffect, lanes }: ListAttrs): boolean {
  return chainAnimation && edgeEffect === 'Spring' && lanes === 1;
}

/** The spacing between a List's own children. */
export function spacingOf(attrs: ListAttrs): Spacing {
  return isChained(attrs) ? { space: attrs.space ?? CHAIN_SPACE, divider: undefined } : attrs;
}

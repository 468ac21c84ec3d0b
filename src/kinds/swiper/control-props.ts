import type { Node } from '../../tree/node';
import { layoutProp, paintProp, type ValuesOf } from '../../tree/schema';
import { color } from '../../values/color';
import { absoluteLength, length, type Length } from '../../values/length';
import {
  boolean,
  either,
  exactFields,
  fields,
  integer,
  oneOf,
  where,
  type Parsed,
} from '../../values/parser';
import type { Pager } from './pager';
import type { SwiperAttrs } from './props';

const EDGES = { left: length, top: length, right: length, bottom: length };
const PAINT = { color, selectedColor: color, mask: boolean };
const size = where(absoluteLength, (value) => value !== 0);

/** The fonts of digits go to a Text, which reads them. */
const options = fields({
  ...EDGES,
  ...PAINT,
  start: length,
  end: length,
  ignoreSize: boolean,
  itemWidth: size,
  itemHeight: size,
  selectedItemWidth: size,
  selectedItemHeight: size,
  space: absoluteLength,
  maxDisplayCount: where(integer, (count) => count >= 6 && count <= 9),
});

/** `size` is the diameter of every dot, from `indicatorStyle`. */
export type IndicatorOptions = Parsed<typeof options> & { readonly size?: Length };

const styled = where(
  fields({ type: oneOf({ dot: '', digit: '' }), options }),
  ({ type }) => type !== undefined,
);

const indicatorStyle = exactFields({ ...EDGES, ...PAINT, size });

const arrowStyle = exactFields({
  isSidebarMiddle: boolean,
  showBackground: boolean,
  backgroundSize: size,
  backgroundColor: color,
  arrowSize: size,
  arrowColor: color,
});

/** The props of a Swiper for what lies over its pages. */
export const CONTROL_PROPS = {
  indicator: layoutProp(either(boolean, styled), true),
  indicatorStyle: layoutProp(indicatorStyle),
  indicatorInteractive: paintProp(boolean, true),
  displayArrow: layoutProp(either(boolean, arrowStyle), false),
  isHoverShow: layoutProp(boolean, false),
};

export type ControlledAttrs = SwiperAttrs & ValuesOf<typeof CONTROL_PROPS>;

export type ControlledNode = Node<ControlledAttrs, Pager & { hovered: boolean }>;

const NO_OPTIONS: IndicatorOptions = {};

export function indicatorOptionsOf({
  attrs: { indicator, indicatorStyle: older },
}: ControlledNode): IndicatorOptions {
  return (typeof indicator === 'object' ? indicator.options : older) ?? NO_OPTIONS;
}

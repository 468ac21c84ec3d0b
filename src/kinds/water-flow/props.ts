import { ITEM_SCROLL_PROPS } from '../../items/item-scroll';
import { NO_SCROLL_BAR } from '../../scroll/props';
import { axisOfDirection, type Dimension } from '../../tree/constraint';
import type { Node } from '../../tree/node';
import { layoutProp, type ValuesOf } from '../../tree/schema';
import { constraintSize } from '../../tree/style';
import { FlexDirection } from '../../values/enums';
import { oneOf } from '../../values/parser';
import { TRACK_PROPS } from '../grid/tracks';

export const WATER_FLOW_PROPS = {
  ...ITEM_SCROLL_PROPS,
  ...TRACK_PROPS,
  scrollBar: NO_SCROLL_BAR,
  layoutDirection: layoutProp(oneOf(FlexDirection), 'Column'),
  itemConstraintSize: layoutProp(constraintSize),
};

export type FlowAttrs = ValuesOf<typeof WATER_FLOW_PROPS>;

export function axisOfFlow({ attrs }: Node<FlowAttrs>): Dimension {
  return axisOfDirection(attrs.layoutDirection);
}

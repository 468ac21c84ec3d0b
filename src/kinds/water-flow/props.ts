import { ITEM_SCROLL_PROPS } from '../../items/item-scroll';
import { NO_SCROLL_BAR } from '../../scroll/props';
import { axisOfDirection, type Dimension } from '../../tree/constraint';
import type { Node } from '../../tree/node';
import { layoutProp, type ValuesOf } from '../../tree/schema';
import { constraintSize } from '../../tree/style';
import { FlexDirection } from '../../values/enums';
import { length, nonNegativeLength } from '../../values/length';
import {
  callback,
  exactFields,
  listOf,
  oneOf,
  positiveInteger,
  where,
  wholeNumber,
} from '../../values/parser';
import { sides } from '../../values/sides';
import { MAX_TRACKS } from '../../values/template';
import { TRACK_PROPS } from '../grid/tracks';

const section = where(
  exactFields({
    itemsCount: wholeNumber,
    crossCount: where(positiveInteger, (count) => count <= MAX_TRACKS),
    columnsGap: nonNegativeLength,
    rowsGap: nonNegativeLength,
    margin: sides(length),
    onGetItemMainSizeByIndex: callback,
  }),
  ({ itemsCount }) => itemsCount !== undefined,
);

export const WATER_FLOW_PROPS = {
  ...ITEM_SCROLL_PROPS,
  ...TRACK_PROPS,
  scrollBar: NO_SCROLL_BAR,
  layoutDirection: layoutProp(oneOf(FlexDirection), 'Column'),
  itemConstraintSize: layoutProp(constraintSize),
  sections: layoutProp(listOf(section)),
};

export type FlowAttrs = ValuesOf<typeof WATER_FLOW_PROPS>;

export function axisOfFlow({ attrs }: Node<FlowAttrs>): Dimension {
  return axisOfDirection(attrs.layoutDirection);
}

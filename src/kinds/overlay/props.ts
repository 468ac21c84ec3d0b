import { layoutProp, type ValuesOf } from '../../tree/schema';
import { absoluteLength, length, nonNegativeLength } from '../../values/length';
import { ArrowPointPosition, Placement, SheetSize } from '../../values/overlay-enums';
import { boolean, callback, either, fields, listOf, oneOf, where } from '../../values/parser';

const detent = either(oneOf(SheetSize), nonNegativeLength);

export const LAYER_PROPS = {
  /** Without this it only waits for its children's transitions to end. */
  open: layoutProp(boolean, false),
  modal: layoutProp(boolean, false),
  takesFocus: layoutProp(boolean, false),

  /** Gives the rectangle of the window, in pixels, beside which the panel lies. */
  anchor: layoutProp(callback),
  placement: layoutProp(oneOf(Placement), 'Bottom'),
  targetSpace: layoutProp(absoluteLength, 8),
  shift: layoutProp(fields({ x: length, y: length })),
  enableArrow: layoutProp(boolean, false),
  arrowWidth: layoutProp(absoluteLength, 16),
  arrowHeight: layoutProp(absoluteLength, 8),
  arrowOffset: layoutProp(nonNegativeLength),
  arrowPointPosition: layoutProp(oneOf(ArrowPointPosition), 'CENTER'),

  /** Makes the panel a sheet at the bottom, which rests at one of the `detents`. */
  drawer: layoutProp(boolean, false),
  detents: layoutProp(
    where(listOf(detent), (all) => all.length > 0),
    ['LARGE'],
  ),
  detentSelection: layoutProp(detent),
};

export type LayerAttrs = ValuesOf<typeof LAYER_PROPS>;

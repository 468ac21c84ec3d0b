import { SwipeEdgeEffect } from '../../../values/enums';
import { hasPercent, length } from '../../../values/length';
import { callback, exactFields, oneOf, where, type Parsed } from '../../../values/parser';

/** The side of an item, and the name of the slot that holds its actions. */
export type Side = 'start' | 'end';

export const SIDES: readonly Side[] = ['start', 'end'];

const side = exactFields({
  actionAreaDistance: where(length, (value) => !hasPercent(value)),
  onAction: callback,
  onEnterActionArea: callback,
  onExitActionArea: callback,
  onStateChange: callback,
});

/** The `swipeAction` prop without its elements, which come in slots. */
export const swipeActionOptions = exactFields({
  start: side,
  end: side,
  edgeEffect: oneOf(SwipeEdgeEffect),
  onOffsetChange: callback,
});

export type SideOptions = Parsed<typeof side>;

export interface SwipeAttrs {
  readonly swipeAction: Parsed<typeof swipeActionOptions> | undefined;
}

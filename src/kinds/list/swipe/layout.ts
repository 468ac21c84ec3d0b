import { measure, placeAlong } from '../../../layout/measure';
import type { Box } from '../../../tree/box';
import { across } from '../../../tree/constraint';
import type { Node } from '../../../tree/node';
import { slotted } from '../../../tree/slot';
import { actionConstraint, measureActions } from './reach';
import type { Swipe } from './swipe';

/** Moves an item's content aside, and puts the actions next to it. Past their own length they stretch. */
export function placeActions(swipe: Swipe, box: Box, content: readonly Node[]): void {
  swipe.laidActions = undefined;
  if (swipe.slide.value === 0) return;
  const { item, side, dimension } = swipe;
  const actions = (swipe.laidActions = measureActions(item, side, box));
  const { distance } = swipe;
  const sign = swipe.signOf(side);
  for (const child of content) child[dimension === 'x' ? 'slotX' : 'slotY'] += sign * distance;

  const element = slotted(item, side);
  if (!element) return;
  const own = measure(element, actionConstraint(box, dimension, distance > actions ? distance : undefined));
  const start = sign > 0 ? distance - own[dimension].outer : box[dimension].inner - distance;
  placeAlong(element, dimension, start, (box[across(dimension)].inner - own[across(dimension)].outer) / 2);
}

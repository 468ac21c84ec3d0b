import { boxOf, measure } from '../../../layout/measure';
import type { Box } from '../../../tree/box';
import { across, constraintAlong, Limits, type Constraint, type Dimension } from '../../../tree/constraint';
import type { Node } from '../../../tree/node';
import { slotted } from '../../../tree/slot';
import { toPx } from '../../../values/length';
import { EPSILON } from '../../../values/numbers';
import { listOf } from '../delete-button';
import type { Side, SwipeAttrs } from './props';

/** The default of `actionAreaDistance`, in vp. */
const AREA_DISTANCE = 56;

/** Past its actions, an item follows this share of the finger at first, and nothing once it is out of sight. */
const GIVE = 0.6;

/** The dimension along which an item is swiped: across its List. */
export function swipeDimensionOf(item: Node): Dimension {
  return across(listOf(item).list?.scrollable?.axes[0]?.dimension ?? 'y');
}

/** What actions are measured under. With a `length`, they have to take that. */
export function actionConstraint(box: Box, dimension: Dimension, length?: number): Constraint {
  const limits = Limits.within(box[dimension].inner);
  const thickness = Limits.within(box[across(dimension)].inner);
  return constraintAlong(dimension, length === undefined ? limits : limits.impose(length), thickness);
}

/** The length of the actions on one side. */
export function measureActions(item: Node, side: Side, box: Box): number {
  const dimension = swipeDimensionOf(item);
  const element = slotted(item, side);
  return element ? measure(element, actionConstraint(box, dimension))[dimension].outer : 0;
}

/** The distances at which something happens on one side of an item, in pixels from where it rests when closed. */
export class Reach {
  /** Where the action area starts, if there is one. */
  readonly area: number | undefined;
  /** The length of the item. */
  readonly whole: number;
  /** The furthest that a finger can take it. */
  readonly limit: number;

  constructor(
    item: Node<SwipeAttrs>,
    side: Side,
    /** The length of the actions. */
    readonly actions: number,
  ) {
    const { swipeAction } = item.attrs;
    const {
      actionAreaDistance = AREA_DISTANCE,
      onAction,
      onEnterActionArea,
      onExitActionArea,
    } = swipeAction?.[side] ?? {};
    const distance = toPx(actionAreaDistance, item.root.units);
    this.whole = boxOf(item)[swipeDimensionOf(item)].inner;
    const fits = distance > 0 && distance < this.whole - this.actions;
    this.area =
      fits && (onAction ?? onEnterActionArea ?? onExitActionArea) ? this.actions + distance : undefined;
    const needed = this.area ?? this.actions;
    this.limit = swipeAction?.edgeEffect === 'None' || needed === 0 ? needed : Math.max(needed, this.whole);
  }

  /** How much of a finger's speed is left at a distance. */
  giveAt(distance: number): number {
    const { actions, room } = this;
    return distance > actions ? GIVE * Math.max(0, 1 - (distance - actions) / room) ** 2 : 1;
  }

  /** Where a finger's travel takes the item. It integrates `giveAt`, so the number of events does not matter. */
  distanceFor(travel: number): number {
    const { actions, room, limit } = this;
    const pull = GIVE * (travel - actions);
    return Math.min(limit, travel > actions ? actions + (room * pull) / (room + pull) : travel);
  }

  /** The inverse of `distanceFor`. */
  travelFor(distance: number): number {
    const { actions, room } = this;
    const past = distance - actions;
    return past > 0 ? actions + (room * past) / Math.max(EPSILON, room - past) / GIVE : distance;
  }

  private get room(): number {
    return Math.max(1, this.whole - this.actions);
  }
}

import { isValidElement, type ReactElement, type ReactNode } from 'react';
import type { SwipeActionState, SwipeEdgeEffect } from '../src/values/enums';
import { isRecord } from '../src/values/parser';
import { slotFor } from './Slot';
import type { Length } from './values';

/** One side of a ListItem that can be swiped. */
export interface SwipeActionItem {
  /** The one element that a swipe uncovers. Default: none. */
  readonly builder?: ReactNode;
  /** How far past the element the action area starts, not in %. With 0, or no room for it, there is none. Default: 56. */
  readonly actionAreaDistance?: Length;
  /** The item has been let go of in the action area, and slides out of sight. Remove it, or close it again. */
  readonly onAction?: () => void;
  /** A drag has taken the item into the action area. */
  readonly onEnterActionArea?: () => void;
  /** The item has left the action area without running the action. */
  readonly onExitActionArea?: () => void;
  /** This side has begun to open, to close or to run its action. */
  readonly onStateChange?: (state: SwipeActionState) => void;
}

export interface SwipeActionOptions {
  /** What lies before the item: at its left, at its right in RTL, or above it in a horizontal List. Default: nothing. */
  readonly start?: ReactElement | SwipeActionItem | null | false;
  /** What lies after the item. Default: nothing. */
  readonly end?: ReactElement | SwipeActionItem | null | false;
  /** With `None` it goes no further than the action area, or else the element. Default: `SwipeEdgeEffect.Spring`. */
  readonly edgeEffect?: SwipeEdgeEffect;
  /** The item has moved, and is now this many vp to the right or down. */
  readonly onOffsetChange?: (offset: number) => void;
}

function splitSide(side: unknown): readonly [element: ReactNode, options: unknown] {
  if (isValidElement(side)) return [side, undefined];
  if (!isRecord(side)) return [undefined, side === false ? undefined : side];
  const { builder, ...options } = side;
  return [builder as ReactNode, options];
}

/** Parts a `swipeAction` into its elements and the options for the engine. An invalid one is left for that to warn of. */
export function splitSwipeAction(
  given: unknown,
): { readonly props: { readonly swipeAction: object }; readonly slots: ReactElement } | undefined {
  if (!isRecord(given)) return undefined;
  const [[startElement, start], [endElement, end]] = [splitSide(given.start), splitSide(given.end)];
  return {
    props: { swipeAction: { ...given, start, end } },
    slots: (
      <>
        {slotFor('start', startElement)}
        {slotFor('end', endElement)}
      </>
    ),
  };
}

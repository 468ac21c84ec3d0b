import type { Node } from '../tree/node';
import type { ICurve } from '../values/curves';
import type { ScrollAlign } from '../values/enums';
import type { ScrollAxis } from './axis';
import type { ScrollOptions } from './props';

/** An item, or with `inner` an item of the group at `index`, on a line of the viewport. */
export interface ItemGoal {
  readonly index: number;
  readonly inner?: number;
  readonly align: Exclude<ScrollAlign, 'AUTO'>;
  /** Pixels to scroll on by. */
  readonly extra: number;
}

/**
 * Where a jump is going. Every layout up to the next paint honours it, so it takes in the items and the content
 * that arrive in the same frame.
 */
export type Goal =
  { readonly offset: number; readonly absolute: boolean } | { readonly edge: 'start' | 'end' } | ItemGoal;

export interface Timing {
  readonly curve: ICurve;
  /** Milliseconds. A spring sets its own. */
  readonly duration: number;
}

/** Where an animation is going. */
export interface Destination {
  /** The offset as far as it is known now. It is asked again on every frame. */
  offset(): number;
  /** Makes the landing exact. */
  readonly goal?: Goal;
  readonly timing?: Timing;
}

/** Why a container that snaps has to choose a resting place. Positive values point toward the end. */
export interface SnapIntent {
  /** How far a free fling would go, in pixels. */
  readonly travel: number;
  /** The launch velocity, and the finger's own, in pixels per second. */
  readonly velocity: number;
  readonly finger: number;
  /** How far the gesture has moved the content. */
  readonly dragged: number;
  /** A wheel or a key asks for the next place in this direction. */
  readonly step: -1 | 0 | 1;
}

export const AT_REST: SnapIntent = { travel: 0, velocity: 0, finger: 0, dragged: 0, step: 0 };

/** The geometry of a container whose items have indexes. */
export interface IndexedContent {
  readonly defaultAlign: ScrollAlign;
  /** For an item longer than the viewport, AUTO shows the edge that is cut off. Default: it takes the shorter move. */
  readonly showsCutEdge?: boolean;
  /** An item's start and end in the content, exact if it is laid out, or nothing if there is no such item. */
  spanOf(index: number, inner?: number): readonly [start: number, end: number] | undefined;
  /** The parts of the viewport that an aligned item keeps clear of. */
  insetsFor(index: number, inner?: number): readonly [start: number, end: number];
}

/** What one kind of container adds to the shared scroll model. */
export interface ScrollContent {
  options(): ScrollOptions;
  /** Its events carry an x and a y, as Scroll's do, and not one offset. */
  readonly paired?: boolean;
  /** The default of `edgeEffectOptions.alwaysEnabled`. */
  readonly alwaysEnabled?: boolean;
  /** It turns pages: a mouse may drag it, and it has no use for the keys and the focus of a scroller. */
  readonly paged?: boolean;
  readonly indexed?: IndexedContent;
  /** Whether offset 0 is at the right or the bottom. Default: on a horizontal axis in RTL. */
  reversed?(): boolean;
  /** Whether it has resting places at all. */
  snaps?(): boolean;
  /** Whether a swipe goes no further than the next of them. Default: if it is `paged`. */
  turnsOnePage?(): boolean;
  /** The resting place, or nothing to let it run free. */
  snap?(axis: ScrollAxis, intent: SnapIntent): Destination | undefined;
  /** The part of a step within the range that it will take. Default: all. */
  permit?(axis: ScrollAxis, delta: number): number;
  /** The item at an index, if it is in view. */
  visibleItem?(index: number): Node | undefined;
  /** Closes the swipe actions of its items, and calls back once they are closed, if any were open. */
  closeSwipeActions?(done: () => void): void;
  /** The density has changed by this factor. */
  rescale?(factor: number): void;
  /** Runs after a layout, ahead of the scroll events. */
  beforeReport?(): void;
  /** Fires the container's own events after a layout. Returns whether onReachEnd is due in any case. */
  report?(): boolean;
}

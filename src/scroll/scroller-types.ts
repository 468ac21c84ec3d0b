import type { RectResult } from '../tree/geometry';
import type { NodeHandle } from '../tree/handle';
import type { ICurve } from '../values/curves';
import type { Axis, Curve, Edge, ScrollAlign } from '../values/enums';

/** A scroll offset in vp, from the start of the child or the first item. It is 0 on an axis that does not scroll. */
export interface OffsetResult {
  readonly xOffset: number;
  readonly yOffset: number;
}

export interface ScrollAnimationOptions {
  /** Milliseconds; 0 jumps. A spring curve sets its own. Default: 1000. */
  readonly duration?: number;
  /** Default: `Curve.Ease`. */
  readonly curve?: Curve | ICurve;
  /** Bounce at the edge if the target lies beyond it and `edgeEffect` is Spring. Default: false. */
  readonly canOverScroll?: boolean;
}

export interface ScrollToOptions {
  /** In vp, or with a unit. A percentage cancels the call. */
  readonly xOffset: number | string;
  /** In vp, or with a unit. A percentage cancels the call. */
  readonly yOffset: number | string;
  /** `true` or `{}` for the default spring. Default: false, which jumps. */
  readonly animation?: boolean | ScrollAnimationOptions;
}

export interface ScrollToIndexOptions {
  /** How much further to scroll. Default: 0. */
  readonly extraOffset?: number | string;
}

/** The ref of a Scroll, List, Grid or WaterFlow. Once the component has unmounted, its calls do nothing. */
export interface Scroller extends NodeHandle {
  /** Goes to an offset. Only the value for the scrolling axis is used. */
  scrollTo(options: ScrollToOptions): void;
  /** Jumps by a distance. A percentage counts as 0. */
  scrollBy(dx: number | string, dy: number | string): void;
  /**
   * Goes to the start (`Top`, `Start`) or the end (`Bottom`, `End`). A Scroll animates and the others jump,
   * unless a `velocity` in vp/s is given.
   */
  scrollEdge(edge: Edge, options?: { readonly velocity?: number }): void;
  /** Moves by one viewport. `direction` picks the axis of a Scroll that is `Free`, by default the vertical one. */
  scrollPage(options: {
    readonly next: boolean;
    readonly animation?: boolean;
    readonly direction?: Axis;
  }): void;
  /** Goes to an item of a List, Grid or WaterFlow. Default `align`: `AUTO` in a Grid, `START` in the others. */
  scrollToIndex(index: number, smooth?: boolean, align?: ScrollAlign, options?: ScrollToIndexOptions): void;
  /** Goes to an item of the ListItemGroup at `index`. Default `align`: `START`. */
  scrollToItemInGroup(index: number, indexInGroup: number, smooth?: boolean, align?: ScrollAlign): void;
  /** Closes the swipe actions of a List's items. If any were open, `onFinish` is called once they have closed. */
  closeAllSwipeActions(options?: { readonly onFinish?: () => void }): void;
  /** Flings at a velocity in vp/s. As with a finger, a positive one moves toward the start. */
  fling(velocity: number): void;
  /** The offset, with any overscroll. Null once the component has unmounted. */
  currentOffset(): OffsetResult;
  /** Whether it is at or past its end. Content that fits is always there. */
  isAtEnd(): boolean;
  /** An item's frame in vp from the container's corner. All zeros unless the item is in view. */
  getItemRect(index: number): RectResult;
}

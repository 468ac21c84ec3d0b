import type { Scroller } from '../src/scroll/scroller-types';
import type { BarState, EdgeEffect, NestedScrollMode, ScrollSource, ScrollState } from '../src/values/enums';
import type { ContainerProps } from './common-props';
import type { Length, ResourceColor } from './values';

export interface NestedScrollOptions {
  /** For steps toward the end. */
  readonly scrollForward: NestedScrollMode;
  /** For steps toward the start. */
  readonly scrollBackward: NestedScrollMode;
}

/** What a handler returns when it may also return nothing. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a handler with no return statement must fit
export type Optional<Result> = Result | undefined | void;

/** The props of Scroll, List, Grid and WaterFlow. A step is in vp, and positive toward the end. */
export interface ScrollableProps extends ContainerProps<Scroller> {
  /** When the scroll bar shows. Default: `BarState.Auto`, but `Off` in a List or WaterFlow. */
  readonly scrollBar?: BarState;
  /** The thumb's colour. Default: `'#66182431'`. */
  readonly scrollBarColor?: ResourceColor;
  /** The thumb's thickness, not in %. Default: 4, and 8 under the mouse. */
  readonly scrollBarWidth?: Length;
  /** What a push past an edge does. Default: `EdgeEffect.None`, but `Spring` in a List. */
  readonly edgeEffect?: EdgeEffect;
  /** Whether content that fits shows the edge effect too. Default: true in a Scroll, false in the others. */
  readonly edgeEffectOptions?: { readonly alwaysEnabled: boolean };
  /** Whether fingers, the wheel and keys scroll it. The Scroller always does. Default: true. */
  readonly enableScrollInteraction?: boolean;
  /** How it shares gestures with the nearest container around it on the same axis. Default: `SELF_ONLY` both ways. */
  readonly nestedScroll?: NestedScrollOptions;
  /** How quickly a fling slows down. Default: 0.6, and 1 after a slow release. */
  readonly friction?: number;
  /** The highest speed at which a fling starts, in vp/s. Default: 9000. */
  readonly flingSpeedLimit?: number;

  /** Before each step of a drag, a fling, the wheel or a key. Return how much of it to scroll. */
  readonly onScrollFrameBegin?: (
    offset: number,
    state: ScrollState,
  ) => Optional<{ readonly offsetRemain: number }>;
  /** A gesture or an animation has begun. */
  readonly onScrollStart?: () => void;
  /** The gesture, and any fling, bounce or snap after it, has ended. */
  readonly onScrollStop?: () => void;
  /** It has arrived at its start or crossed it, or is there on its first layout. */
  readonly onReachStart?: () => void;
  /**
   * It has arrived at its end or crossed it. A List, Grid or WaterFlow also tells when it has a new last item with
   * its end in view, so loading more from here fills it.
   */
  readonly onReachEnd?: () => void;
}

/** The props of List, Grid and WaterFlow. */
export interface ItemScrollableProps extends ScrollableProps {
  /** The lines that are built and laid out on each side of the viewport. Default: 1. */
  readonly cachedCount?: number;
  /** Before each step, except a jump to an item or an edge. Return another step to replace it. */
  readonly onWillScroll?: (
    scrollOffset: number,
    scrollState: ScrollState,
    scrollSource: ScrollSource,
  ) => Optional<{ readonly offsetRemain: number }>;
  /** After each layout that moved it, with the distance, and with 0 when a motion ends. */
  readonly onDidScroll?: (scrollOffset: number, scrollState: ScrollState) => void;
  /** The same as `onDidScroll`, and just before it. */
  readonly onScroll?: (scrollOffset: number, scrollState: ScrollState) => void;
}

/** The props of Grid and WaterFlow. */
export interface TrackProps {
  /** The columns: `'1fr 2fr'`, with `px` and `%`, or `'repeat(auto-fill, 100)'` and its kin. Default: none. */
  readonly columnsTemplate?: string;
  /** The rows, written as `columnsTemplate` is. Default: none. */
  readonly rowsTemplate?: string;
  /** The gap between columns. Default: 0. */
  readonly columnsGap?: Length;
  /** The gap between rows. Default: 0. */
  readonly rowsGap?: Length;
}

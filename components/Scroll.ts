import { scroll } from '../src/kinds/scroll';
import type { OffsetResult } from '../src/scroll/scroller-types';
import type { Edge, ScrollDirection, ScrollSnapAlign, ScrollSource, ScrollState } from '../src/values/enums';
import { hostComponent } from './host-component';
import type { Optional, ScrollableProps } from './scrollable-props';
import type { Length } from './values';

export interface ScrollSnapOptions {
  /** The line of a page that comes to rest on the same line of the viewport. */
  readonly snapAlign: ScrollSnapAlign;
  /** The length of every page, or the places where pages meet. A percentage is of the viewport. */
  readonly snapPagination?: Length | readonly Length[];
  /** With a list of places: false lets it rest anywhere before the first. Default: true. */
  readonly enableSnapToStart?: boolean;
  /** With a list of places: false lets it rest anywhere after the last. Default: true. */
  readonly enableSnapToEnd?: boolean;
}

export interface ScrollProps extends ScrollableProps {
  /** The axes along which it moves. A change goes back to offset 0. Default: `ScrollDirection.Vertical`. */
  readonly scrollable?: ScrollDirection;
  /** The offset of its first layout. A percentage is of its own size. Default: 0. */
  readonly initialOffset?: { readonly xOffset?: Length; readonly yOffset?: Length };
  /** The places where it may come to rest. Default: anywhere. */
  readonly scrollSnap?: ScrollSnapOptions;
  /** A swipe turns one viewport. `scrollSnap` beats it. Default: false. */
  readonly enablePaging?: boolean;

  /** Before each step, whatever its cause. Return another step to replace it. */
  readonly onWillScroll?: (
    xOffset: number,
    yOffset: number,
    scrollState: ScrollState,
    scrollSource: ScrollSource,
  ) => Optional<OffsetResult>;
  /** Before each step is laid out, with the distance that `onWillScroll` settled on. */
  readonly onScroll?: (xOffset: number, yOffset: number) => void;
  /** After each layout that moved it, with the distance, and with 0 when a motion ends. */
  readonly onDidScroll?: (xOffset: number, yOffset: number, scrollState: ScrollState) => void;
  /** Scrolling has reached or crossed an edge: `Top` or `Bottom`, or horizontally `Start` or `End`. */
  readonly onScrollEdge?: (side: Edge) => void;
  /**
   * Just before `onScrollStop`.
   * @deprecated Use `onScrollStop`.
   */
  readonly onScrollEnd?: () => void;
}

/** Scrolls one child. Without a size it is as large as that child, up to the room that it is offered. */
export const Scroll = /* @__PURE__ */ hostComponent<ScrollProps>(scroll);

import { list } from '../src/layout/solvers/list/list';
import type { Axis, ListItemAlign, ScrollSnapAlign } from '../src/values/enums';
import { hostComponent } from './host-component';
import type { ItemScrollableProps, Optional } from './scrollable-props';
import type { Length, ResourceColor } from './values';

export interface ListDividerOptions {
  readonly strokeWidth: Length;
  /** Default: `'#08000000'`. */
  readonly color?: ResourceColor;
  readonly startMargin?: Length;
  readonly endMargin?: Length;
}

export interface ListProps extends ItemScrollableProps {
  /** The gap between lines. A percentage is of the viewport. Default: 0. */
  readonly space?: Length;
  /** The item that its first layout starts with. Default: 0. */
  readonly initialIndex?: number;
  /** The axis along which it scrolls. Default: `Axis.Vertical`. */
  readonly listDirection?: Axis;
  /** A line in each gap, which grows to hold it. Default: none. */
  readonly divider?: ListDividerOptions | null;
  /** How many items share a line, or the bounds on an item's breadth from which that follows. Default: 1. */
  readonly lanes?: number | { readonly minLength: Length; readonly maxLength: Length };
  /** The gap between lanes. Default: 0. */
  readonly laneGutter?: Length;
  /** Where an item sits across its lane. Default: `ListItemAlign.Start`. */
  readonly alignListItem?: ListItemAlign;
  /** Flags of `StickyStyle` for the parts of a group that stay in view. Default: `StickyStyle.None`. */
  readonly sticky?: number;
  /** Blank room before the first item. Default: 0. */
  readonly contentStartOffset?: Length;
  /** Blank room after the last item. Default: 0. */
  readonly contentEndOffset?: Length;
  /** The line of an item that comes to rest on the same line of the viewport. Default: `ScrollSnapAlign.NONE`. */
  readonly scrollSnapAlign?: ScrollSnapAlign;
  /** Keeps the items in view still when others come or go before them. Default: false, which keeps the index. */
  readonly maintainVisibleContentPosition?: boolean;

  /** On first layout, and when the first, the last or the central item in view changes. A group is one item. */
  readonly onScrollIndex?: (start: number, end: number, center: number) => void;
  /**
   * Before each step of a gesture. Return how much of it to scroll.
   * @deprecated Use `onScrollFrameBegin`.
   */
  readonly onScrollBegin?: (
    dx: number,
    dy: number,
  ) => Optional<{ readonly dxRemain: number; readonly dyRemain: number }>;
}

/** Scrolls ListItems and ListItemGroups, and lays out only those near its viewport. */
export const List = /* @__PURE__ */ hostComponent<ListProps>(list);

import type { ReactElement } from 'react';
import { list } from '../src/kinds/list/list';
import type { Axis, ListItemAlign, ScrollSnapAlign } from '../src/values/enums';
import { hostComponent } from './host-component';
import { useDragPreview, type ItemDragProps } from './item-drag';
import type { ItemScrollableProps, Optional } from './scrollable-props';
import type { Length, ResourceColor } from './values';

export interface ListDividerOptions {
  readonly strokeWidth: Length;
  /** Default: `'#08000000'`. */
  readonly color?: ResourceColor;
  readonly startMargin?: Length;
  readonly endMargin?: Length;
}

export interface ListProps extends ItemScrollableProps, ItemDragProps {
  /** The gap between lines. A percentage is of the viewport. Default: 0. */
  readonly space?: Length;
  /** The item that its first layout starts with. Default: 0, or under `stackFromEnd` it starts at its end. */
  readonly initialIndex?: number;
  /** The axis along which it scrolls. Default: `Axis.Vertical`. */
  readonly listDirection?: Axis;
  /** A line in each gap, which grows to hold it. Default: none. */
  readonly divider?: ListDividerOptions | null;
  /**
   * How many items share a line, or the bounds on an item's breadth from which that follows, in each group by its
   * own breadth. Default: 1.
   */
  readonly lanes?: number | { readonly minLength: Length; readonly maxLength: Length };
  /** The gap between lanes. Default: 0. */
  readonly laneGutter?: Length;
  /** Where an item sits across its lane. Default: `ListItemAlign.Start`. */
  readonly alignListItem?: ListItemAlign;
  /** Flags of `StickyStyle` for the parts of a group that stay in view. Default: `StickyStyle.None`. */
  readonly sticky?: number;
  /** Blank room before the first item, in which the offset is negative. Default: 0. */
  readonly contentStartOffset?: Length;
  /** Blank room after the last item. Default: 0. */
  readonly contentEndOffset?: Length;
  /** The line of an item that comes to rest on the same line of the viewport. Default: `ScrollSnapAlign.NONE`. */
  readonly scrollSnapAlign?: ScrollSnapAlign;
  /** Keeps the items in view still when others come or go before them. Default: false, which keeps the index. */
  readonly maintainVisibleContentPosition?: boolean;
  /**
   * For a chat: it starts at its end, and stays there as items grow or arrive until it is scrolled away. Content
   * that fits lies at the end. Default: false.
   */
  readonly stackFromEnd?: boolean;
  /**
   * Items follow the dragged one on springs. It needs one lane and the spring edge effect, hides the dividers,
   * and makes the default `space` 20. Default: false.
   */
  readonly chainAnimation?: boolean;
  /**
   * Items that have an `onDragStart` can be dragged, and given an `onItemDelete`, each `editable` one shows a button
   * that deletes it. Default: false.
   */
  readonly editMode?: boolean;

  /** On first layout, and when the first, the last or the central item in view changes. A group is one item. */
  readonly onScrollIndex?: (start: number, end: number, center: number) => void;
  /** An item's delete button has been pressed. To delete it, the app removes it from its data. */
  readonly onItemDelete?: (index: number) => Optional<boolean>;
  /** A dragged item has been dropped on another. Return false to refuse the move, or else move the data. */
  readonly onItemMove?: (from: number, to: number) => Optional<boolean>;
  /**
   * Before each step of a gesture. Return how much of it to scroll.
   * @deprecated Use `onScrollFrameBegin`.
   */
  readonly onScrollBegin?: (
    dx: number,
    dy: number,
  ) => Optional<{ readonly dxRemain: number; readonly dyRemain: number }>;
}

const Host = /* @__PURE__ */ hostComponent<object>(list);

/** Scrolls ListItems and ListItemGroups, and lays out only those near its viewport. */
export function List(props: ListProps): ReactElement {
  const [preview, handlers] = useDragPreview(props.editMode === true || Boolean(props.onItemDragStart));
  return (
    <>
      <Host {...props} {...handlers} />
      {preview}
    </>
  );
}

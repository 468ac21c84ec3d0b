import type { ReactElement } from 'react';
import type { ItemDragInfo } from '../src/items/item-drag';
import { deleteButton } from '../src/kinds/list/delete-button';
import { listItem } from '../src/kinds/list/list-item';
import { slotFor } from './Slot';
import { bound } from './bind';
import type { CommonProps, ContainerProps } from './common-props';
import { hostType } from './host-component';
import type { DragPreview } from './item-drag';
import { splitSwipeAction, type SwipeActionOptions } from './swipe-actions';

/** The props of ListItem and GridItem. */
export interface SelectableProps extends ContainerProps {
  /** Whether the mouse can select it, where its container is `multiSelectable`. Default: true. */
  readonly selectable?: boolean;
  /** Whether it is selected at first, and again whenever this prop changes. The app gives it its look. Default: false. */
  readonly selected?: boolean;
  /** The mouse has selected it, or let go of it. */
  readonly onSelect?: (isSelected: boolean) => void;
}

export interface ListItemProps extends SelectableProps {
  /** Shows a button that deletes it while the List is in `editMode` and has an `onItemDelete`. Default: false. */
  readonly editable?: boolean;
  /** What a swipe across the List uncovers at either end of the item. Default: none. */
  readonly swipeAction?: SwipeActionOptions;
  /**
   * It has been pressed for half a second while the List is in `editMode`. Return the element that follows the
   * pointer, or nothing to refuse. The List's handlers tell of the rest of the drag.
   */
  readonly onDragStart?: (event: ItemDragInfo) => DragPreview;
}

const Host = /* @__PURE__ */ hostType<Omit<ListItemProps, 'swipeAction'> & { swipeAction?: unknown }>(
  listItem,
);
const Delete = /* @__PURE__ */ hostType<CommonProps>(deleteButton);

/** An item of a List or a ListItemGroup. It holds one child, and is not stretched across its lane. */
export function ListItem(props: ListItemProps): ReactElement {
  const swipe = splitSwipeAction(props.swipeAction);
  return bound(
    <Host {...props} {...swipe?.props}>
      {swipe?.slots}
      {props.editable === true && slotFor('delete', <Delete accessibilityText="Delete" />)}
      {props.children}
    </Host>,
  );
}

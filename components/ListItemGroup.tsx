import type { ReactElement, ReactNode } from 'react';
import { listItemGroup } from '../src/kinds/list/list-item-group';
import type { ListDividerOptions } from './List';
import { slotFor } from './Slot';
import type { ContainerProps } from './common-props';
import { hostComponent } from './host-component';
import type { Length } from './values';

export interface ListItemGroupProps extends Omit<ContainerProps, 'aspectRatio'> {
  /** An element before its items. Default: none. */
  readonly header?: ReactNode;
  /** An element after its items. Default: none. */
  readonly footer?: ReactNode;
  /** The gap between its items. Default: 0. */
  readonly space?: Length;
  /** A line between its items. Default: none. */
  readonly divider?: ListDividerOptions | null;
}

const Host = /* @__PURE__ */ hostComponent<ListItemGroupProps>(listItemGroup);

/** ListItems with a header and a footer. Its content alone sets its length. */
export function ListItemGroup({ header, footer, children, ...props }: ListItemGroupProps): ReactElement {
  return (
    <Host {...props}>
      {slotFor('header', header)}
      {slotFor('footer', footer)}
      {children}
    </Host>
  );
}

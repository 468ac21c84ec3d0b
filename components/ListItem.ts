import { listItem } from '../src/layout/solvers/list/list-item';
import type { ContainerProps } from './common-props';
import { hostComponent } from './host-component';

export type ListItemProps = ContainerProps;

/** An item of a List or a ListItemGroup. It holds one child, and is not stretched across its lane. */
export const ListItem = /* @__PURE__ */ hostComponent<ListItemProps>(listItem);

import { row } from '../src/kinds/flex/linear';
import type { FlexAlign, VerticalAlign } from '../src/values/enums';
import type { ContainerProps } from './common-props';
import { hostComponent } from './host-component';
import type { Length } from './values';

/** The props that Row and Column share. */
export interface LinearProps extends ContainerProps {
  /** The gap between children, not in %. The three spaced modes of `justifyContent` replace it. Default: 0. */
  readonly space?: Length;
  /** How free room is shared along the main axis. Default: `FlexAlign.Start`. */
  readonly justifyContent?: FlexAlign;
  /** Starts at the far edge and runs backwards. Default: false. */
  readonly reverse?: boolean;
}

export interface RowProps extends LinearProps {
  /** Where children sit vertically. Default: `VerticalAlign.Center`. */
  readonly alignItems?: VerticalAlign;
}

/** Lines its children up from side to side. It is as large as they are, and does not shrink them. */
export const Row = /* @__PURE__ */ hostComponent<RowProps>(row);

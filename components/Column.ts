import { column } from '../src/layout/solvers/flex/linear';
import type { HorizontalAlign } from '../src/values/enums';
import { hostComponent } from './host-component';
import type { LinearProps } from './Row';

export interface ColumnProps extends LinearProps {
  /** Where children sit horizontally. Default: `HorizontalAlign.Center`. */
  readonly alignItems?: HorizontalAlign;
}

/** Lines its children up from top to bottom. It is as large as they are, and does not shrink them. */
export const Column = /* @__PURE__ */ hostComponent<ColumnProps>(column);

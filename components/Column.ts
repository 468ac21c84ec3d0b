import { column } from '../src/kinds/flex/linear';
import type { HorizontalAlign } from '../src/values/enums';
import type { LinearProps } from './Row';
import { hostComponent } from './host-component';

export interface ColumnProps extends LinearProps {
  /** Where children sit horizontally. Default: `HorizontalAlign.Center`. */
  readonly alignItems?: HorizontalAlign;
}

/** Lines its children up from top to bottom. It is as large as they are, and does not shrink them. */
export const Column = /* @__PURE__ */ hostComponent<ColumnProps>(column);

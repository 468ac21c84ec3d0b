import { divider } from '../src/kinds/divider';
import type { CommonProps } from './common-props';
import { hostComponent } from './host-component';
import type { Length, ResourceColor } from './values';

export interface DividerProps extends CommonProps {
  /** Runs from top to bottom. Default: false. */
  readonly vertical?: boolean;
  /** Its thickness, not in %. Default: one physical pixel. */
  readonly strokeWidth?: Length;
  /** The line's colour. Default: `'#33182431'`. */
  readonly color?: ResourceColor;
}

/** A line that is 100% long unless it has a size. */
export const Divider = /* @__PURE__ */ hostComponent<DividerProps>(divider);

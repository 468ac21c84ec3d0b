import { gridRow } from '../src/kinds/grid-row';
import type { Breakpoint } from '../src/values/breakpoints';
import type { BreakpointsReference, GridRowDirection, ItemAlign } from '../src/values/enums';
import type { ContainerProps } from './common-props';
import { hostComponent } from './host-component';
import type { Length, Responsive } from './values';

export interface GridRowProps extends ContainerProps {
  /** The number of columns. Default: 12. */
  readonly columns?: Responsive<number>;
  /** The gaps between columns (`x`) and between rows (`y`), not in %. Default: 0. */
  readonly gutter?: Length | { readonly x?: Responsive<Length>; readonly y?: Responsive<Length> };
  /** The widths at which sm to xxl begin, and what is measured. Default: 320, 600 and 840 vp of the window. */
  readonly breakpoints?: { readonly value?: readonly Length[]; readonly reference?: BreakpointsReference };
  /** The order of the columns. Default: `GridRowDirection.Row`. */
  readonly direction?: GridRowDirection;
  /** Where a GridCol sits in its row. Default: `ItemAlign.Start`. */
  readonly alignItems?: ItemAlign;
  /** After the first layout, and whenever the breakpoint changes. */
  readonly onBreakpointChange?: (breakpoint: Breakpoint) => void;
}

/** A responsive grid of GridCols, which wrap into rows. */
export const GridRow = /* @__PURE__ */ hostComponent<GridRowProps>(gridRow);

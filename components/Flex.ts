import { flex } from '../src/kinds/flex/flex';
import type { FlexAlign, FlexDirection, FlexWrap, ItemAlign } from '../src/values/enums';
import type { ContainerProps } from './common-props';
import { hostComponent } from './host-component';
import type { Length } from './values';

export interface FlexProps extends ContainerProps {
  /** The main axis. Default: `FlexDirection.Row`. */
  readonly direction?: FlexDirection;
  /** Whether it breaks into lines. `WrapReverse` reverses the main axis. Default: `FlexWrap.NoWrap`. */
  readonly wrap?: FlexWrap;
  /** How free room is shared along a line. Default: `FlexAlign.Start`. */
  readonly justifyContent?: FlexAlign;
  /** Where children sit across their line. Default: `ItemAlign.Start`. */
  readonly alignItems?: ItemAlign;
  /** How free room is shared among the lines. Default: `FlexAlign.Start`. */
  readonly alignContent?: FlexAlign;
  /** The gaps between children and between lines, not in %. Default: 0. */
  readonly space?: { readonly main?: Length; readonly cross?: Length };
}

/** A line, or several, that fills its main axis and shrinks its children to fit. */
export const Flex = /* @__PURE__ */ hostComponent<FlexProps>(flex);

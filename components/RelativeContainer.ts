import { relativeContainer } from '../src/kinds/relative-container/relative-container';
import type { Axis, BarrierDirection, LocalizedBarrierDirection } from '../src/values/enums';
import type { ContainerProps } from './common-props';
import { hostComponent } from './host-component';
import type { Length } from './values';

export interface GuideLineStyle {
  readonly id: string;
  /** A vertical line is an anchor for left, middle and right. Default: `Axis.Vertical`. */
  readonly direction?: Axis;
  /** The distance from the container's start, or else from its end. */
  readonly position: { readonly start?: Length; readonly end?: Length };
}

export interface BarrierStyle {
  readonly id: string;
  /** Default: `BarrierDirection.LEFT`. */
  readonly direction?: BarrierDirection;
  /** Beats `direction`. */
  readonly localizedDirection?: LocalizedBarrierDirection;
  /** The ids of the components along whose outermost edge it lies. */
  readonly referencedId: readonly string[];
}

export interface RelativeContainerProps extends ContainerProps {
  /** Lines at fixed places, for children to anchor to. Default: none. */
  readonly guideLine?: readonly GuideLineStyle[];
  /** Lines along groups of children, for others to anchor to. Default: none. */
  readonly barrier?: readonly BarrierStyle[];
}

/** Places each child by its `alignRules`. It fills its parent, unless a size is `'auto'`. */
export const RelativeContainer = /* @__PURE__ */ hostComponent<RelativeContainerProps>(relativeContainer);

import {
  customLayout,
  type GeometryInfo,
  type Layoutable,
  type LayoutConstraint,
  type Measurable,
  type SizeResult,
} from '../src/kinds/custom-layout';
import type { ContainerProps } from './common-props';
import { hostComponent } from './host-component';

export interface CustomLayoutProps extends ContainerProps {
  /**
   * Measures the children, and returns the size of the content. Padding is added to it, and a declared size
   * beats it. It may run several times in a frame. Default: the size of the largest child.
   */
  readonly onMeasureSize?: (
    selfLayoutInfo: GeometryInfo,
    children: Measurable[],
    constraint: LayoutConstraint,
  ) => SizeResult;
  /** Places the children. Default: all at the top left. */
  readonly onPlaceChildren?: (
    selfLayoutInfo: GeometryInfo,
    children: Layoutable[],
    constraint: LayoutConstraint,
  ) => void;
}

/** A container whose algorithm is yours. */
export const CustomLayout = /* @__PURE__ */ hostComponent<CustomLayoutProps>(customLayout);

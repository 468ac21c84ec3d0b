import type { ReactElement, ReactNode } from 'react';
import { waterFlow } from '../src/kinds/water-flow/water-flow';
import type { FlexDirection } from '../src/values/enums';
import { slotFor } from './Slot';
import { hostComponent } from './host-component';
import type { ItemScrollableProps, TrackProps } from './scrollable-props';
import type { ConstraintSizeOptions } from './values';
import { useSections, type SectionOptions, type WaterFlowSections } from './water-flow-sections';

export interface WaterFlowProps extends ItemScrollableProps, TrackProps {
  /** The axis along which it scrolls, which picks the template that counts. Default: `FlexDirection.Column`. */
  readonly layoutDirection?: FlexDirection;
  /** Bounds on every item, together with its own `constraintSize`. Default: none. */
  readonly itemConstraintSize?: ConstraintSizeOptions;
  /** Runs of items, each with lanes of its own, in place of the templates. Default: none. */
  readonly sections?: WaterFlowSections | readonly SectionOptions[];
  /** An element after the longest lane. Default: none. */
  readonly footer?: ReactNode;
  /** On first layout, and when the first or the last item in view changes. */
  readonly onScrollIndex?: (first: number, last: number) => void;
}

const Host = /* @__PURE__ */ hostComponent<WaterFlowProps>(waterFlow);

/** Scrolls FlowItems of unequal length. Each goes to the lane that ends first. */
export function WaterFlow({ footer, children, ...props }: WaterFlowProps): ReactElement {
  const sections = useSections(props.sections);
  return (
    <Host {...props} {...(sections && { sections })}>
      {slotFor('footer', footer)}
      {children}
    </Host>
  );
}

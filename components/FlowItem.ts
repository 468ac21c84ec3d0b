import { flowItem } from '../src/kinds/water-flow/flow-item';
import type { ContainerProps } from './common-props';
import { hostComponent } from './host-component';

export type FlowItemProps = ContainerProps;

/** An item of a WaterFlow. It holds one child, and is not stretched across its lane. */
export const FlowItem = /* @__PURE__ */ hostComponent<FlowItemProps>(flowItem);

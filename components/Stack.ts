import { stack } from '../src/kinds/stack';
import type { Alignment } from '../src/values/enums';
import type { ContainerProps } from './common-props';
import { hostComponent } from './host-component';

export interface StackProps extends ContainerProps {
  /** Where the children sit. `align` beats it. Default: `Alignment.Center`. */
  readonly alignContent?: Alignment;
}

/** Lays its children over each other, the last on top. */
export const Stack = /* @__PURE__ */ hostComponent<StackProps>(stack);

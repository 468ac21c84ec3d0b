import { blank } from '../src/kinds/blank';
import type { CommonProps } from './common-props';
import { hostComponent } from './host-component';
import type { Length, ResourceColor } from './values';

export interface BlankProps extends CommonProps {
  /** The least room that it takes, not in %. Default: 0. */
  readonly min?: Length;
  /** Its fill. Default: transparent. */
  readonly color?: ResourceColor;
}

/** Takes the free room of a Row, Column or Flex that has a size. */
export const Blank = /* @__PURE__ */ hostComponent<BlankProps>(blank);

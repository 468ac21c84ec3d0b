import { toggle } from '../src/kinds/toggle';
import type { ToggleType } from '../src/values/enums';
import type { ContainerProps } from './common-props';
import { hostComponent } from './host-component';
import type { InputProps } from './input-props';
import type { ResourceColor } from './values';

export interface ToggleProps extends ContainerProps, InputProps {
  /** Its look. Only `Button` shows children. Default: `ToggleType.Switch`. */
  readonly type?: ToggleType;
  /** Its state at first, and again whenever this prop changes. In between, a click flips it. Default: false. */
  readonly isOn?: boolean;
  /** Its colour when on. Default: `'#007DFF'`, at 20% for `Button`. */
  readonly selectedColor?: ResourceColor;
  /** The colour of a switch's knob. Default: white. */
  readonly switchPointColor?: ResourceColor;
  /** The user has flipped it. */
  readonly onChange?: (isOn: boolean) => void;
}

/** A switch, a checkbox or a button that stays pressed. */
export const Toggle = /* @__PURE__ */ hostComponent<ToggleProps>(toggle);

import { button } from '../src/kinds/button';
import type { ButtonRole, ButtonStyleMode, ButtonType, ControlSize } from '../src/values/enums';
import type { ContainerProps } from './common-props';
import type { FontProps } from './font-props';
import { hostComponent } from './host-component';

export interface ButtonProps extends ContainerProps, FontProps {
  /** Its outline. A capsule ignores `borderRadius`. Default: `ButtonType.Capsule`. */
  readonly type?: ButtonType;
  /** 40 vp high, or 28 when small. Default: `ControlSize.NORMAL`. */
  readonly controlSize?: ControlSize;
  /** How much it stands out. Default: `ButtonStyleMode.EMPHASIZED`. */
  readonly buttonStyle?: ButtonStyleMode;
  /** `ERROR` makes it red. Default: `ButtonRole.NORMAL`. */
  readonly role?: ButtonRole;
  /** Whether it darkens while it is pressed. Default: true. */
  readonly stateEffect?: boolean;
}

/** A native button around a label or one component. */
export const Button = /* @__PURE__ */ hostComponent<ButtonProps>(button);

import type { KeyEvent } from '../src/input/keys';
import type { AccessibilityRoleType, AriaRole } from '../src/values/roles';

/** The props by which every component is reached from a keyboard and a screen reader. */
export interface AccessProps {
  /** Whether it can take the focus. False holds for all inside it too. Default: if it is a control, scrolls or has `onClick`. */
  readonly focusable?: boolean;
  /** It takes the focus when it is mounted, unless another component has it. Default: false. */
  readonly defaultFocus?: boolean;
  /** Makes it focusable. Tab visits positive indexes first, in rising order, and skips negative ones. Default: 0. */
  readonly tabIndex?: number;
  /** Whether a click or a tap focuses it. With false, the focus stays where it is. Default: if it is a control, scrolls or has `onClick`. */
  readonly focusOnTouch?: boolean;

  /** Its name for screen readers. Default: its text. */
  readonly accessibilityText?: string;
  /** What a screen reader says after its name. Default: none. */
  readonly accessibilityDescription?: string;
  /** What a screen reader announces it as: a role of ArkUI's or of ARIA's. Default: from the component. */
  readonly accessibilityRole?: AccessibilityRoleType | AriaRole;
  /** `'no'` hides it from screen readers, and `'no-hide-descendants'` all inside it too. Default: `'auto'`. */
  readonly accessibilityLevel?: 'auto' | 'yes' | 'no' | 'no-hide-descendants';
  /** A screen reader reads all its text as one. Its controls can still be reached. Default: false. */
  readonly accessibilityGroup?: boolean;
  /** Announces it as checked or not. Without a role that can be checked, it is a checkbox. Default: none. */
  readonly accessibilityChecked?: boolean;
  /** Announces it as selected or not. It suits a role such as `'tab'` or `'option'`. Default: none. */
  readonly accessibilitySelected?: boolean;

  /** The focus has come to it, or to a component inside it. */
  readonly onFocus?: () => void;
  /** The focus has left it and all inside it. */
  readonly onBlur?: () => void;
  /** A key goes down or comes up while the focus is on it or inside it. It bubbles, and true consumes the key. */
  readonly onKeyEvent?: (event: KeyEvent) => unknown;
}

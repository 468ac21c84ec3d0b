import { textInput } from '../src/kinds/text-input';
import type { CopyOptions, InputType, TextAlign } from '../src/values/enums';
import type { CommonProps } from './common-props';
import type { FontProps } from './font-props';
import { hostComponent } from './host-component';
import type { InputProps } from './input-props';
import type { ResourceColor } from './values';

export interface TextInputProps extends CommonProps, FontProps, InputProps {
  /** Its text at first, and again whenever this prop changes. In between, the user edits it. Default: empty. */
  readonly text?: string;
  /** A hint that shows while it is empty. Default: none. */
  readonly placeholder?: string;
  /** What it expects, which picks the keyboard. `Number` takes digits only. Default: `InputType.Normal`. */
  readonly type?: InputType;
  /** The most UTF-16 units that can be typed. A character that would not fit whole is left out. Default: no limit. */
  readonly maxLength?: number;
  /** Where the text sits. Default: `TextAlign.Start`. */
  readonly textAlign?: TextAlign;
  /** The caret's colour. Default: `'#007DFF'`. */
  readonly caretColor?: ResourceColor;
  /** With `None`, its text can be neither copied nor cut. Default: `CopyOptions.LocalDevice`. */
  readonly copyOption?: CopyOptions;
  /** The user has changed the text. What an input method is still composing is not reported. */
  readonly onChange?: (value: string) => void;
  /** The user has pressed Enter. Without it, Enter submits the form around the Surface. */
  readonly onSubmit?: (value: string) => void;
}

/** A native field for one line of text. It is 40 vp high, and as wide as the room that it is offered. */
export const TextInput = /* @__PURE__ */ hostComponent<TextInputProps>(textInput);

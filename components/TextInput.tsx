import type { ReactElement, ReactNode } from 'react';
import { isPassword } from '../src/kinds/field/keyboard';
import { NOTE, textInput } from '../src/kinds/field/text-input';
import type { InputType } from '../src/values/enums';
import { string } from '../src/values/parser';
import { THEME } from '../src/values/theme';
import { slotFor } from './Slot';
import { Text } from './Text';
import {
  cancelButtonFor,
  counterFor,
  endSlot,
  fieldType,
  HOT_ZONE,
  isCounted,
  useShown,
} from './field-parts';
import type { CancelButtonOptions, CounterTextProps, FieldProps } from './field-props';
import { EYE, EYE_SHUT } from './icons';
import { Icon, Part, PartButton } from './parts';
import { useInputValue } from './use-input-value';
import type { ResourceColor } from './values';

/** The underline's colour at rest, while it is edited, with an error, and while it is not enabled. */
export type UnderlineColor = Readonly<
  Partial<Record<'normal' | 'typing' | 'error' | 'disable', ResourceColor>>
>;

export interface TextInputProps extends FieldProps, CounterTextProps {
  /** Its text at first, and again whenever this prop changes. In between, the user edits it. Default: empty. */
  readonly text?: string;
  /** What it expects, which picks the keyboard. The types for numbers take nothing else. Default: `InputType.Normal`. */
  readonly type?: InputType;
  /** Whether a password has a button that shows it. Default: true. */
  readonly showPasswordIcon?: boolean;
  /** Pictures for that button, while the password is shown and while it is not. Default: an eye. */
  readonly passwordIcon?: { readonly onIconSrc?: string; readonly offIconSrc?: string };
  /** Whether a password can be read, at first and whenever this prop changes. Default: false. */
  readonly showPassword?: boolean;
  /** What a password that the browser makes up must be like, as in HTML's `passwordrules`. Default: none. */
  readonly passwordRules?: string;
  /** A button that clears the text. Default: none. */
  readonly cancelButton?: CancelButtonOptions;
  /** A message under it, for which its bottom margin makes room. Default: none. */
  readonly showError?: string;
  /** With `InputType.Normal`: a line in place of the box, and a height of 48. Default: false. */
  readonly showUnderline?: boolean;
  /** The line's colour at rest, or in each state. Default: the theme's. */
  readonly underlineColor?: ResourceColor | UnderlineColor;
  /** With `showUnderline`: an element at the end of the line, such as a unit. Default: none. */
  readonly showUnit?: ReactNode;
  /** The user has shown the password or hidden it. */
  readonly onSecurityStateChange?: (isShown: boolean) => void;
}

const Host = /* @__PURE__ */ fieldType<TextInputProps>(textInput);

/** A native field for one line of text. It is 40 vp high, and as wide as the room that it is offered. */
export function TextInput({
  cancelButton,
  passwordIcon,
  showPasswordIcon,
  showUnit,
  onSecurityStateChange,
  ...props
}: TextInputProps): ReactElement {
  const { dir, type, showUnderline } = props;
  const [shown, onShow] = useShown(props.text);
  const [readable, setReadable] = useInputValue(props.showPassword);
  const [error, counted] = [string(props.showError), isCounted(props)];

  function flip(): void {
    setReadable(!readable);
    onSecurityStateChange?.(!readable);
  }

  const eye = showPasswordIcon !== false && (
    <PartButton
      width={HOT_ZONE}
      height="100%"
      margin={{ end: 4 }}
      dir={dir}
      focusOnTouch={false}
      accessibilityText={readable ? 'Hide password' : 'Show password'}
      onClick={flip}
    >
      <Icon
        path={readable ? EYE : EYE_SHUT}
        src={passwordIcon?.[readable ? 'onIconSrc' : 'offIconSrc']}
        size={20}
      />
    </PartButton>
  );
  const note = (
    <Part dir={dir} space={8} justifyContent="End" hitTestBehavior="None">
      {error && (
        <Text
          dir={dir}
          layoutWeight={1}
          fontSize={NOTE.fontSize}
          fontColor={THEME.fontWarning}
          maxLines={1}
          textOverflow={{ overflow: 'Ellipsis' }}
          accessibilityRole="alert"
        >
          {error}
        </Text>
      )}
      {counterFor(props, shown, NOTE.fontSize)}
    </Part>
  );
  return (
    <Host {...props} showPassword={readable} onShow={cancelButton || counted ? onShow : undefined}>
      {endSlot(
        'trailing',
        dir,
        cancelButtonFor(cancelButton, shown),
        isPassword(type) ? eye : showUnderline && showUnit,
      )}
      {(error || counted) && slotFor('note', note)}
      {(props as { readonly children?: ReactNode }).children}
    </Host>
  );
}

import type { Ref, RefObject } from 'react';
import type { TextInputController } from '../src/kinds/field/controller';
import type { NodeHandle } from '../src/tree/handle';
import type { DeleteValue, EditableTextChangeValue, InsertValue } from '../src/kinds/field/editor';
import type {
  AutoCapitalizationMode,
  CancelButtonStyle,
  ContentType,
  EnterKeyType,
  TextContentStyle,
  TextInputStyle,
} from '../src/values/control-enums';
import type { CopyOptions, TextAlign } from '../src/values/enums';
import type { CommonProps } from './common-props';
import type { Font, TextStyleProps } from './font-props';
import type { InputProps } from './input-props';
import type { Length, ResourceColor } from './values';

export interface IconOptions {
  /** Default: 16. */
  readonly size?: Length;
  /** The colour of the stock icon. Default: `ThemeColor.iconSecondary`. */
  readonly color?: ResourceColor;
  /** A picture in place of the stock icon. */
  readonly src?: string;
}

export interface CancelButtonOptions {
  /** Default: `CancelButtonStyle.INPUT`, which shows it while there is text. */
  readonly style?: CancelButtonStyle;
  readonly icon?: IconOptions;
}

export interface InputCounterOptions {
  /** The share of `maxLength`, from 1 to 100, at which the counter appears. Default: it always shows. */
  readonly thresholdPercentage?: number;
  /** Whether the field and the counter turn red when the user types too much. Default: true. */
  readonly highlightBorder?: boolean;
}

/** The props of TextInput and TextArea that count the text. */
export interface CounterTextProps {
  /** Shows how much of `maxLength` is used. Default: false. */
  readonly showCounter?: boolean;
  /** When the counter shows, and whether it warns. Default: always, and it does. */
  readonly counterOptions?: InputCounterOptions;
}

/** The props of TextInput, TextArea and Search. */
export interface FieldProps extends Omit<CommonProps, 'ref'>, TextStyleProps, InputProps {
  /** Receives its controller, which is also a `NodeHandle`. Default: none. */
  readonly ref?: Ref<TextInputController> | RefObject<NodeHandle | null>;
  /** A hint that shows while it is empty. Default: none. */
  readonly placeholder?: string;
  /** The hint's colour. Default: `ThemeColor.fontSecondary`. */
  readonly placeholderColor?: ResourceColor;
  /** The hint's font. Default: a size of 16. */
  readonly placeholderFont?: Font;
  /** The most UTF-16 units that can be typed. A character that would not fit whole is left out. Default: no limit. */
  readonly maxLength?: number;
  /** A regular expression. Of what is typed or pasted only its matches get in, whatever the `type`. Default: none. */
  readonly inputFilter?: string;
  /** Where the text sits. Default: `TextAlign.Start`. */
  readonly textAlign?: TextAlign;
  /** Room ahead of the first line. Default: 0. */
  readonly textIndent?: Length;
  /** In the inline style, the focus gives it a border and selects its text. Default: `TextContentStyle.DEFAULT`. */
  readonly style?: TextContentStyle | TextInputStyle;
  /** The caret's colour. Default: `ThemeColor.brand`. */
  readonly caretColor?: ResourceColor;
  /** Its colour beats `caretColor`. The caret's width is the browser's. Default: none. */
  readonly caretStyle?: { readonly color?: ResourceColor };
  /** Moves the caret to an offset, at first and whenever this prop changes. Default: the end. */
  readonly caretPosition?: number;
  /** Selects all the text when it takes the focus. Default: false. */
  readonly selectAll?: boolean;
  /** The colour behind selected text. An opaque one is shown at 20%. Default: the browser's. */
  readonly selectedBackgroundColor?: ResourceColor;
  /** Keeps the browser's context menu away. Default: false. */
  readonly selectionMenuHidden?: boolean;
  /** With `None`, its text can be neither copied nor cut. Default: `CopyOptions.LocalDevice`. */
  readonly copyOption?: CopyOptions;
  /** The label of an on-screen Enter key. Default: `Search` in a Search, `NEW_LINE` in a TextArea, or the browser's. */
  readonly enterKeyType?: EnterKeyType;
  /** With false, only a tap brings up the on-screen keyboard. Default: true. */
  readonly enableKeyboardOnFocus?: boolean;
  /** Whether the browser may offer to fill it in. Default: true. */
  readonly enableAutoFill?: boolean;
  /** What the browser may fill it with. Default: from its `type`. */
  readonly contentType?: ContentType;
  /** What an on-screen keyboard starts with a capital. Default: the browser's choice. */
  readonly autoCapitalizationMode?: AutoCapitalizationMode;

  /** The user has changed the text. What an input method is still composing is not reported. */
  readonly onChange?: (value: string) => void;
  /** The user has pressed Enter. Without it, Enter submits the form around the Surface. */
  readonly onSubmit?: (value: string) => void;
  /** It has taken the focus or lost it. */
  readonly onEditChange?: (isEditing: boolean) => void;
  /** `inputFilter` has kept this text out. */
  readonly onInputFilterError?: (refused: string) => void;
  /** Text is about to be inserted. False refuses the edit. */
  readonly onWillInsert?: (value: InsertValue) => unknown;
  /** Text has been inserted. */
  readonly onDidInsert?: (value: InsertValue) => void;
  /** Text is about to be deleted. False refuses the edit. */
  readonly onWillDelete?: (value: DeleteValue) => unknown;
  /** Text has been deleted. */
  readonly onDidDelete?: (value: DeleteValue) => void;
  /** The text is about to change, after `onWillDelete` and `onWillInsert`. False refuses the edit. */
  readonly onWillChange?: (value: EditableTextChangeValue) => unknown;
  /** The caret or the selection has moved. */
  readonly onTextSelectionChange?: (start: number, end: number) => void;
  /** The text has scrolled inside it, and starts this many pixels from where it did. */
  readonly onContentScroll?: (totalOffsetX: number, totalOffsetY: number) => void;
  /** The user is about to copy this text. False refuses that. */
  readonly onWillCopy?: (text: string) => unknown;
  /** The user has copied this text. */
  readonly onCopy?: (text: string) => void;
  /** The user is about to cut this text. False refuses that. */
  readonly onWillCut?: (text: string) => unknown;
  /** The user has cut this text. */
  readonly onCut?: (text: string) => void;
  /** The user is pasting this text, unless the handler prevents it. */
  readonly onPaste?: (text: string, event: { preventDefault(): void }) => void;
}

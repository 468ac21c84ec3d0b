import type { Node } from '../../tree/node';
import { layoutProp, paintProp, type ValuesOf } from '../../tree/schema';
import { color } from '../../values/color';
import {
  AutoCapitalizationMode,
  ContentType,
  EnterKeyType,
  TextAreaType,
  TextContentStyle,
  TextInputStyle,
} from '../../values/control-enums';
import { CopyOptions, InputType, TextAlign } from '../../values/enums';
import { nonNegativeLength } from '../../values/length';
import {
  boolean,
  countLimit,
  either,
  exactFields,
  fields,
  mapped,
  oneOf,
  string,
  wholeNumber,
  type Parser,
} from '../../values/parser';
import { THEME } from '../../values/theme';
import { CONTROLLED_PROPS } from '../input-value';
import { FONT_PROPS, TEXT_STYLE_PROPS } from '../text/style';
import type { Editor } from './editor';

const AS_INPUT_TYPE: Readonly<Record<TextAreaType, InputType>> = {
  NORMAL: 'Normal',
  NUMBER: 'Number',
  PHONE_NUMBER: 'PhoneNumber',
  EMAIL: 'Email',
  NUMBER_DECIMAL: 'NUMBER_DECIMAL',
  URL: 'URL',
  ONE_TIME_CODE: 'ONE_TIME_CODE',
};

/** The type of a TextArea or a Search, in the words of a TextInput. */
export const PLAIN_TYPE = layoutProp<InputType>(
  mapped(oneOf(TextAreaType), (name) => AS_INPUT_TYPE[name]),
  'Normal',
);

/** An empty pattern is none. One that is only valid without Unicode's rules is read without them. */
const pattern: Parser<RegExp | null> = (input) => {
  if (input === '') return null;
  for (const flags of typeof input === 'string' ? ['gu', 'g'] : []) {
    try {
      return new RegExp(input as string, flags);
    } catch {
      continue;
    }
  }
  return undefined;
};

const font = exactFields({
  size: FONT_PROPS.fontSize.parse,
  weight: FONT_PROPS.fontWeight.parse,
  style: FONT_PROPS.fontStyle.parse,
  family: FONT_PROPS.fontFamily.parse,
});

export const FIELD_PROPS = {
  ...TEXT_STYLE_PROPS,
  ...CONTROLLED_PROPS,
  placeholder: paintProp(string),
  placeholderColor: paintProp(color, THEME.fontSecondary),
  placeholderFont: layoutProp(font),
  type: layoutProp(oneOf(InputType), 'Normal'),
  maxLength: layoutProp(countLimit, Infinity),
  inputFilter: paintProp(pattern),
  textAlign: paintProp(oneOf(TextAlign), 'Start'),
  textIndent: paintProp(nonNegativeLength, 0),
  style: paintProp(either(oneOf(TextContentStyle), oneOf(TextInputStyle)), 'DEFAULT'),
  caretColor: paintProp(color, THEME.brand),
  caretStyle: paintProp(fields({ color })),
  caretPosition: paintProp(wholeNumber),
  selectAll: paintProp(boolean, false),
  selectedBackgroundColor: paintProp(color),
  selectionMenuHidden: paintProp(boolean, false),
  copyOption: paintProp(oneOf(CopyOptions), 'LocalDevice'),
  enterKeyType: paintProp(oneOf(EnterKeyType)),
  enableKeyboardOnFocus: paintProp(boolean, true),
  enableAutoFill: paintProp(boolean, true),
  contentType: paintProp(oneOf(ContentType)),
  autoCapitalizationMode: paintProp(oneOf(AutoCapitalizationMode)),
};

export const FIELD_HANDLERS = [
  'onChange',
  'onContentScroll',
  'onCopy',
  'onCut',
  'onDidDelete',
  'onDidInsert',
  'onEditChange',
  'onInputFilterError',
  'onPaste',
  'onShow',
  'onSubmit',
  'onTextSelectionChange',
  'onWillChange',
  'onWillCopy',
  'onWillCut',
  'onWillDelete',
  'onWillInsert',
];

export type FieldNode<More = unknown> = Node<ValuesOf<typeof FIELD_PROPS> & More, Editor>;

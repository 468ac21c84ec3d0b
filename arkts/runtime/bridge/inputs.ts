// The table's entries for the components that take the user's input.
import { builder, device, fields, font, handler, label, type Rules } from './converters';
import type { Props } from './props';
import type { Entry, Methods } from './table';

const deletion = handler([fields({ direction: device('TextDeleteDirection') })]);

function field(text: string, values: Rules, finish?: Entry['finish']): Entry {
  return {
    attributes: {
      inputFilter: ['inputFilter', 'onInputFilterError'],
      onEditChanged: ['onEditChange'],
      searchButton: ['searchButton', 'searchButtonOptions'],
      showCounter: ['showCounter', 'counterOptions'],
    },
    bindings: { [text]: 'onChange' },
    values: {
      [text]: label,
      autoCapitalizationMode: 'AutoCapitalizationMode',
      contentType: 'ContentType',
      enterKeyType: 'EnterKeyType',
      placeholderFont: font,
      style: 'TextContentStyle',
      onDidDelete: deletion,
      onWillDelete: deletion,
      ...values,
    },
    finish,
  };
}

/** A device passes the type of the Enter key, and the text in a second argument. */
function submitKeyType(props: Props): void {
  const { onSubmit, enterKeyType = 'Done' } = props;
  if (typeof onSubmit !== 'function') return;
  const key = device('EnterKeyType')(enterKeyType);
  props.onSubmit = (text: string): unknown =>
    Reflect.apply(onSubmit, undefined, [key, { text, keepEditableState: () => undefined }]);
}

export const INPUTS: Readonly<Record<string, Entry>> = {
  Search: field('value', { type: 'SearchType', textFont: font }),
  TextArea: field('text', { type: 'TextAreaType', barState: 'BarState' }, submitKeyType),
  TextInput: field('text', { type: 'InputType', showUnit: builder }, submitKeyType),
  Toggle: { bindings: { isOn: 'onChange' }, values: { type: 'ToggleType' } },
};

export const FIELD_CONTROLLER: Methods = {
  addText: [],
  caretPosition: [],
  deleteText: [],
  getCaretOffset: [],
  getSelection: [],
  getText: [],
  getTextContentLineCount: [],
  getTextContentRect: [],
  setTextSelection: [],
  stopEditing: [],
};

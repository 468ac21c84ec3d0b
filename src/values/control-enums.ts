import { members } from './members';

/** The side of a Select on which its arrow lies. */
export const ArrowPosition = /* @__PURE__ */ members('END', 'START');
export type ArrowPosition = keyof typeof ArrowPosition;

/** What an on-screen keyboard starts with a capital. */
export const AutoCapitalizationMode = /* @__PURE__ */ members('NONE', 'WORDS', 'SENTENCES', 'ALL_CHARACTERS');
export type AutoCapitalizationMode = keyof typeof AutoCapitalizationMode;

/** When a field shows the button that clears it: always, never, or while it has text. */
export const CancelButtonStyle = /* @__PURE__ */ members('CONSTANT', 'INVISIBLE', 'INPUT');
export type CancelButtonStyle = keyof typeof CancelButtonStyle;

/** The outline of a Checkbox. */
export const CheckBoxShape = /* @__PURE__ */ members('CIRCLE', 'ROUNDED_SQUARE');
export type CheckBoxShape = keyof typeof CheckBoxShape;

/** What a browser may fill a field with. */
// prettier-ignore
export const ContentType = /* @__PURE__ */ members(
  'USER_NAME', 'PASSWORD', 'NEW_PASSWORD', 'FULL_STREET_ADDRESS', 'HOUSE_NUMBER', 'DISTRICT_ADDRESS',
  'CITY_ADDRESS', 'PROVINCE_ADDRESS', 'COUNTRY_ADDRESS', 'PERSON_FULL_NAME', 'PERSON_LAST_NAME',
  'PERSON_FIRST_NAME', 'PHONE_NUMBER', 'PHONE_COUNTRY_CODE', 'FULL_PHONE_NUMBER', 'EMAIL_ADDRESS',
  'BANK_CARD_NUMBER', 'NICKNAME', 'ORGANIZATION',
);
export type ContentType = keyof typeof ContentType;

/** The columns of a DatePicker. */
export const DatePickerMode = /* @__PURE__ */ members('DATE', 'YEAR_AND_MONTH', 'MONTH_AND_DAY');
export type DatePickerMode = keyof typeof DatePickerMode;

/** What the Enter key of an on-screen keyboard says. */
// prettier-ignore
export const EnterKeyType = /* @__PURE__ */ members('Go', 'Search', 'Send', 'Next', 'Done', 'PREVIOUS', 'NEW_LINE');
export type EnterKeyType = keyof typeof EnterKeyType;

/** The side of its popup on which an AlphabetIndexer lies. */
export const IndexerAlign = /* @__PURE__ */ members('Left', 'Right', 'START', 'END');
export type IndexerAlign = keyof typeof IndexerAlign;

/** How the menu of a Select lines up with it. */
export const MenuAlignType = /* @__PURE__ */ members('START', 'CENTER', 'END');
export type MenuAlignType = keyof typeof MenuAlignType;

/** Whether the menu of a Select is as wide as its options, or as the Select. */
export const OptionWidthMode = /* @__PURE__ */ members('FIT_CONTENT', 'FIT_TRIGGER');
export type OptionWidthMode = keyof typeof OptionWidthMode;

/** What a Radio shows when it is checked. */
export const RadioIndicatorType = /* @__PURE__ */ members('TICK', 'DOT', 'CUSTOM');
export type RadioIndicatorType = keyof typeof RadioIndicatorType;

/** How many of a group's Checkboxes are checked. */
export const SelectStatus = /* @__PURE__ */ members('All', 'Part', 'None');
export type SelectStatus = keyof typeof SelectStatus;

/** What a Slider's thumb is made of. */
export const SliderBlockType = /* @__PURE__ */ members('DEFAULT', 'IMAGE', 'SHAPE');
export type SliderBlockType = keyof typeof SliderBlockType;

/** The step of a gesture that a Slider tells of. */
export const SliderChangeMode = /* @__PURE__ */ members('Begin', 'Moving', 'End', 'Click');
export type SliderChangeMode = keyof typeof SliderChangeMode;

/** What a press on a Slider's track does: it moves the thumb there at once, nothing, or it does so on release. */
// prettier-ignore
export const SliderInteraction = /* @__PURE__ */ members('SLIDE_AND_CLICK', 'SLIDE_ONLY', 'SLIDE_AND_CLICK_UP');
export type SliderInteraction = keyof typeof SliderInteraction;

/** Whether a Slider's thumb lies on its track, in it, or is not shown. */
export const SliderStyle = /* @__PURE__ */ members('OutSet', 'InSet', 'NONE');
export type SliderStyle = keyof typeof SliderStyle;

/** What a TextArea expects. */
// prettier-ignore
export const TextAreaType = /* @__PURE__ */ members(
  'NORMAL', 'NUMBER', 'PHONE_NUMBER', 'EMAIL', 'NUMBER_DECIMAL', 'URL', 'ONE_TIME_CODE',
);
export type TextAreaType = keyof typeof TextAreaType;

/** What a Search expects. */
export const SearchType = TextAreaType;
export type SearchType = TextAreaType;

/** How a field looks while it is edited. */
export const TextContentStyle = /* @__PURE__ */ members('DEFAULT', 'INLINE');
export type TextContentStyle = keyof typeof TextContentStyle;

/** The side of the caret on which text is deleted. */
export const TextDeleteDirection = /* @__PURE__ */ members('BACKWARD', 'FORWARD');
export type TextDeleteDirection = keyof typeof TextDeleteDirection;

/** The same as `TextContentStyle`, for a TextInput. */
export const TextInputStyle = /* @__PURE__ */ members('Default', 'Inline');
export type TextInputStyle = keyof typeof TextInputStyle;

/** The columns of a TimePicker. */
export const TimePickerFormat = /* @__PURE__ */ members('HOUR_MINUTE', 'HOUR_MINUTE_SECOND');
export type TimePickerFormat = keyof typeof TimePickerFormat;

import type { Semantics } from '../../tree/kind';
import type { AutoCapitalizationMode, ContentType, EnterKeyType } from '../../values/control-enums';
import type { InputType } from '../../values/enums';
import type { FieldNode } from './props';

/** A number field is plain text with a numeric keyboard, since the native one rewrites what is typed. */
const TYPES: Readonly<Record<InputType, Semantics>> = {
  Normal: {},
  Password: { type: 'password' },
  Email: { type: 'email', inputmode: 'email' },
  Number: { inputmode: 'numeric' },
  PhoneNumber: { type: 'tel', inputmode: 'tel' },
  NUMBER_PASSWORD: { type: 'password', inputmode: 'numeric' },
  USER_NAME: { autocomplete: 'username' },
  NEW_PASSWORD: { type: 'password', autocomplete: 'new-password' },
  NUMBER_DECIMAL: { inputmode: 'decimal' },
  URL: { inputmode: 'url' },
  ONE_TIME_CODE: { autocomplete: 'one-time-code' },
};

const CONTENTS: Readonly<Record<ContentType, string>> = {
  USER_NAME: 'username',
  PASSWORD: 'current-password',
  NEW_PASSWORD: 'new-password',
  FULL_STREET_ADDRESS: 'street-address',
  HOUSE_NUMBER: 'address-line2',
  DISTRICT_ADDRESS: 'address-level3',
  CITY_ADDRESS: 'address-level2',
  PROVINCE_ADDRESS: 'address-level1',
  COUNTRY_ADDRESS: 'country-name',
  PERSON_FULL_NAME: 'name',
  PERSON_LAST_NAME: 'family-name',
  PERSON_FIRST_NAME: 'given-name',
  PHONE_NUMBER: 'tel-national',
  PHONE_COUNTRY_CODE: 'tel-country-code',
  FULL_PHONE_NUMBER: 'tel',
  EMAIL_ADDRESS: 'email',
  BANK_CARD_NUMBER: 'cc-number',
  NICKNAME: 'nickname',
  ORGANIZATION: 'organization',
};

function keyHint(key: EnterKeyType | undefined): string | undefined {
  return key === 'NEW_LINE' ? 'enter' : key?.toLowerCase();
}

function capitals(mode: AutoCapitalizationMode | undefined): string | undefined {
  return mode === 'ALL_CHARACTERS' ? 'characters' : mode?.toLowerCase();
}

export function isPassword(type: InputType | undefined): boolean {
  return type === 'Password' || type === 'NUMBER_PASSWORD' || type === 'NEW_PASSWORD';
}

/** What a browser picks the keyboard and its suggestions by. */
export function keyboardHints({ attrs }: FieldNode): Semantics {
  const { type = 'text', inputmode, autocomplete } = TYPES[attrs.type];
  const content = attrs.contentType ? CONTENTS[attrs.contentType] : autocomplete;
  return {
    type,
    inputmode,
    autocomplete: attrs.enableAutoFill ? content : 'off',
    autocapitalize: capitals(attrs.autoCapitalizationMode),
    enterkeyhint: keyHint(attrs.enterKeyType),
    // A password that is shown must not be sent to a spelling service.
    spellcheck: isPassword(attrs.type) ? false : undefined,
  };
}

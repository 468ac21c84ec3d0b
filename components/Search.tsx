import type { ReactElement } from 'react';
import { search } from '../src/kinds/field/search';
import type { SearchType } from '../src/values/control-enums';
import { plainText } from '../src/values/parser';
import { DISABLED_OPACITY, THEME } from '../src/values/theme';
import { Text } from './Text';
import { cancelButtonFor, endSlot, fieldType, useShown } from './field-parts';
import type { CancelButtonOptions, FieldProps, IconOptions } from './field-props';
import { fontPropsOf, type Font } from './font-props';
import { MAGNIFIER } from './icons';
import { Icon, Part, PartButton } from './parts';
import type { Length, ResourceColor } from './values';

export interface SearchButtonOptions {
  /** Default: 14. */
  readonly fontSize?: Length;
  /** Default: `ThemeColor.fontEmphasize`. */
  readonly fontColor?: ResourceColor;
  /** It is not enabled while there is no text. Default: false. */
  readonly autoDisable?: boolean;
}

export interface SearchProps extends FieldProps {
  /** Its text at first, and again whenever this prop changes. In between, the user edits it. Default: empty. */
  readonly value?: string;
  /** What it expects, which picks the keyboard. The types for numbers take nothing else. Default: `NORMAL`. */
  readonly type?: SearchType;
  /** The font of the text. Default: a size of 16. */
  readonly textFont?: Font;
  /** A picture in place of the magnifier. Default: none. */
  readonly icon?: string;
  /** The icon's size, colour or picture, which beats `icon`. Default: a magnifier of 16. */
  readonly searchIcon?: IconOptions;
  /** The button that clears the text, as Escape does. Default: it shows while there is text. */
  readonly cancelButton?: CancelButtonOptions;
  /** The label of a button at its end, which calls `onSubmit` and `onClick`. Default: no button. */
  readonly searchButton?: string;
  /** How that button looks, and whether it needs text. Default: the theme's look, and it does not. */
  readonly searchButtonOptions?: SearchButtonOptions;
}

const Host = /* @__PURE__ */ fieldType<SearchProps>(search);

/** A field for a query, with a magnifier and a button that clears it. It is 40 vp high, and as wide as its room. */
export function Search({
  textFont,
  icon,
  searchIcon,
  cancelButton = {},
  searchButton,
  searchButtonOptions,
  ...props
}: SearchProps): ReactElement {
  const { dir } = props;
  const [shown, onShow] = useShown(props.value);
  const { fontSize = 14, fontColor = THEME.fontEmphasize, autoDisable } = searchButtonOptions ?? {};
  const enabled = !autoDisable || shown.length > 0;

  const magnifier = (
    <Part dir={dir} padding={{ start: 12, end: 8 }} hitTestBehavior="None">
      <Icon {...searchIcon} src={searchIcon?.src?.trim() || icon} path={MAGNIFIER} />
    </Part>
  );
  const button = plainText(searchButton) && (
    <Part dir={dir} height="100%">
      <Part width="1px" height={16} backgroundColor={THEME.compDivider} />
      <PartButton
        height="100%"
        padding={{ left: 16, right: 16 }}
        enabled={enabled}
        opacity={enabled ? 1 : DISABLED_OPACITY}
        onClick={(event) => {
          shown.editor?.submit();
          props.onClick?.(event);
        }}
      >
        <Text fontSize={fontSize} fontColor={fontColor} fontWeight="Medium" maxLines={1}>
          {plainText(searchButton)}
        </Text>
      </PartButton>
    </Part>
  );
  return (
    <Host {...(textFont && fontPropsOf(textFont))} {...props} onShow={onShow}>
      {endSlot('leading', dir, magnifier)}
      {endSlot('trailing', dir, cancelButtonFor(cancelButton, shown), button)}
    </Host>
  );
}

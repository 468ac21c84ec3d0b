import type { ReactElement, ReactNode } from 'react';
import type { WordBreak } from '../../src/values/enums';
import type { DialogButtonDirection, DialogButtonStyle } from '../../src/values/overlay-enums';
import { THEME } from '../../src/values/theme';
import { Button } from '../Button';
import { Column } from '../Column';
import { Flex } from '../Flex';
import { Image } from '../Image';
import { Row } from '../Row';
import { Scroll } from '../Scroll';
import { Stack } from '../Stack';
import { Text } from '../Text';
import { ONE_LINE, Titles } from '../Titles';
import type { ResourceColor } from '../values';
import { CustomDialog, type CustomDialogProps, type DialogOptions } from './CustomDialog';

export interface DialogButton {
  readonly value: string;
  /** Runs as the dialog closes. Default: none. */
  readonly action?: () => void;
  /** Default: true. */
  readonly enabled?: boolean;
  /** It has the focus when the dialog opens. Default: the first button has. */
  readonly defaultFocus?: boolean;
  /** Another name for `defaultFocus`, by which Enter presses it. Default: false. */
  readonly primary?: boolean;
  /** Default: `DialogButtonStyle.DEFAULT`. */
  readonly style?: DialogButtonStyle;
  /** Default: from its style. */
  readonly fontColor?: ResourceColor;
  /** Default: from its style. */
  readonly backgroundColor?: ResourceColor;
}

interface Words extends DialogOptions {
  /** Default: none. */
  readonly title?: string;
  /** Default: none. */
  readonly subtitle?: string;
  /** Default: none. */
  readonly message?: string;
  /** The only button. Default: none. */
  readonly confirm?: DialogButton;
}

export interface AlertDialogParam extends Words {
  /** The first of two buttons. Default: none. */
  readonly primaryButton?: DialogButton;
  /** Default: none. */
  readonly secondaryButton?: DialogButton;
  /** Any number of buttons, in place of the others. Default: none. */
  readonly buttons?: readonly DialogButton[];
  /** Default: `DialogButtonDirection.AUTO`. */
  readonly buttonDirection?: DialogButtonDirection;
  /** Where the message may break. Default: `WordBreak.BREAK_WORD`. */
  readonly textStyle?: { readonly wordBreak?: WordBreak };
}

export interface SheetInfo {
  readonly title: string;
  /** The address of a picture. */
  readonly icon?: string;
  readonly action?: () => void;
}

export interface ActionSheetOptions extends Words {
  /** The choices. Required. */
  readonly sheets: readonly SheetInfo[];
}

interface AlertProps extends AlertDialogParam, Pick<CustomDialogProps, 'isShow' | 'accessibilityRole'> {
  readonly sheets?: readonly SheetInfo[];
  /** Content under the message. */
  readonly children?: ReactNode;
  readonly onDismiss: () => void;
}

interface ButtonsProps {
  readonly buttons: readonly DialogButton[];
  readonly direction: DialogButtonDirection | undefined;
  readonly close: () => void;
}

function Buttons({ buttons, direction, close }: ButtonsProps): ReactElement {
  const stacked = direction === 'VERTICAL' || (direction !== 'HORIZONTAL' && buttons.length > 2);
  const Line = stacked ? Column : Row;
  return (
    <Line
      width="100%"
      flexShrink={0}
      space={stacked ? 4 : 16}
      padding={{ top: 8, left: 16, right: 16, bottom: 16 }}
    >
      {buttons.map(({ value, action, style, primary, defaultFocus = primary, ...look }, index) => (
        <Button
          key={index}
          {...(stacked ? { width: '100%' } : { layoutWeight: 1 })}
          buttonStyle={style === 'HIGHLIGHT' ? 'EMPHASIZED' : 'TEXTUAL'}
          defaultFocus={defaultFocus}
          {...look}
          onClick={() => [close(), action?.()]}
        >
          {value}
        </Button>
      ))}
    </Line>
  );
}

function Choice({ title, icon, action, close }: SheetInfo & Pick<ButtonsProps, 'close'>): ReactElement {
  return (
    <Row
      width="100%"
      space={16}
      padding={{ left: 12, right: 12 }}
      borderRadius={16}
      constraintSize={{ minHeight: icon ? 56 : 48 }}
      hoverEffect="Highlight"
      stateStyles={{ pressed: { backgroundColor: THEME.interactivePressed } }}
      onClick={() => [close(), action?.()]}
    >
      {icon ? <Image src={icon} width={32} height={32} objectFit="Contain" accessibilityLevel="no" /> : null}
      <Text {...ONE_LINE} layoutWeight={1}>
        {title}
      </Text>
    </Row>
  );
}

/** The stock dialog: titles, a message, choices and buttons. What lies between the titles and the buttons scrolls. */
export function Alert(props: AlertProps): ReactElement {
  const { title, subtitle, message, textStyle, sheets, children, ...others } = props;
  const { confirm, primaryButton, secondaryButton, buttons: listed, buttonDirection, ...dialog } = others;
  const buttons = (listed ?? [confirm, primaryButton, secondaryButton]).filter((button) => !!button);
  const titled = Boolean(title) || Boolean(subtitle);
  const close = (): void => dialog.onDismiss();
  return (
    <CustomDialog accessibilityRole="alertdialog" accessibilityText={title ?? message} {...dialog}>
      <Flex
        direction="Column"
        alignItems="Center"
        height="auto"
        padding={{ top: titled ? 0 : 24, bottom: buttons.length > 0 ? 0 : 24 }}
      >
        {titled && (
          <Stack
            flexShrink={0}
            padding={{ left: 24, right: 24 }}
            constraintSize={{ minHeight: subtitle ? 72 : 56 }}
          >
            <Titles main={title} sub={subtitle} centred />
          </Stack>
        )}
        <Scroll width="100%">
          <Column padding={{ left: 12, right: 12 }}>
            {message ? (
              <Text margin={{ left: 12, right: 12, bottom: sheets ? 8 : 0 }} wordBreak={textStyle?.wordBreak}>
                {message}
              </Text>
            ) : null}
            {sheets?.map((sheet, index) => (
              <Choice key={index} {...sheet} close={close} />
            ))}
            {children}
          </Column>
        </Scroll>
        {buttons.length > 0 && <Buttons buttons={buttons} direction={buttonDirection} close={close} />}
      </Flex>
    </CustomDialog>
  );
}

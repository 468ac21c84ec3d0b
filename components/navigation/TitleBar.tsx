import { isValidElement, type ReactElement, type ReactNode } from 'react';
import type { TitleHeight } from '../../src/values/navigation-enums';
import { isRecord } from '../../src/values/parser';
import { Button } from '../Button';
import { IconButton } from '../IconButton';
import { Picture } from '../Picture';
import { Row } from '../Row';
import { Stack } from '../Stack';
import { Titles } from '../Titles';
import { BACK, MORE } from '../icons';
import { useRoot, useWindow } from '../use-window';
import { barLook, fitted, isItems } from './bar-parts';
import { BAR, type BarProps, type Custom, type NavigationMenuItem, type Words } from './bar-props';

function Menus({ items }: { readonly items: readonly NavigationMenuItem[] }): ReactElement {
  const root = useRoot('A title bar');
  const [shown, more] = fitted(items, useWindow(root, () => root.window.width) < 600 ? 3 : 5);
  return (
    <>
      {shown.map(({ value, icon, isEnabled, action }, index) =>
        icon ? (
          <IconButton key={index} label={value} enabled={isEnabled} onClick={() => action?.()}>
            <Picture src={icon} />
          </IconButton>
        ) : (
          <Button
            key={index}
            buttonStyle="TEXTUAL"
            padding={8}
            enabled={isEnabled}
            onClick={() => action?.()}
          >
            {value}
          </Button>
        ),
      )}
      {more && <IconButton label="More" icon={MORE} bindMenu={more} />}
    </>
  );
}

function partsOf(title: BarProps['title']): Partial<Words & Custom> {
  if (typeof title === 'string' || typeof title === 'number') return { main: String(title) };
  return isRecord(title) && !isValidElement(title)
    ? (title as Words | Custom)
    : { builder: title as ReactNode };
}

interface TitleBarProps extends BarProps {
  /** From 0 for a small title to 1 for a large one. */
  readonly large?: number;
  /** Without this it has no back button. */
  readonly onBack?: () => void;
}

export function TitleBar({
  title,
  titleOptions,
  menus,
  large = 0,
  onBack,
  ...props
}: TitleBarProps): ReactNode {
  const { main, sub, builder, height } = partsOf(title);
  const back = props.hideBackButton ? undefined : onBack;
  const hasMenus = isItems(menus) ? menus.length > 0 : Boolean(menus);
  if (props.hideTitleBar || !(Boolean(main) || Boolean(sub) || Boolean(builder) || back || hasMenus))
    return null;
  const line = BAR.MainOnly + (sub ? large * (BAR.MainWithSub - BAR.MainOnly) : 0);
  const own = typeof height === 'string' && height in BAR ? BAR[height as TitleHeight] : height;
  const { paddingStart = builder && !back ? 0 : 16, paddingEnd = builder && !hasMenus ? 0 : 16 } =
    titleOptions ?? {};
  return (
    <Row
      {...barLook(titleOptions, 'top')}
      height={own ?? line + large * BAR.MainOnly}
      padding={{ start: paddingStart, end: paddingEnd }}
      alignItems="Top"
      space={8}
    >
      {back && (
        <IconButton
          label="Back"
          icon={props.backButtonIcon ? undefined : BACK}
          margin={{ top: 8 }}
          onClick={back}
        >
          {props.backButtonIcon && <Picture src={props.backButtonIcon} />}
        </IconButton>
      )}
      <Stack layoutWeight={1} height="100%" alignContent="BottomStart">
        <Stack width="100%" height={own ? '100%' : line} alignContent="Start">
          {builder ?? <Titles main={main} sub={sub} size={20 + 10 * large} />}
        </Stack>
      </Stack>
      {hasMenus && (
        <Row height={BAR.MainOnly} space={8}>
          {isItems(menus) ? <Menus items={menus} /> : menus}
        </Row>
      )}
    </Row>
  );
}

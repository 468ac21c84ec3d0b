import type { ReactElement, ReactNode } from 'react';
import { DISABLED_OPACITY, THEME } from '../../src/values/theme';
import { Column } from '../Column';
import { Glyph } from '../Glyph';
import { Picture } from '../Picture';
import { Row } from '../Row';
import { Text } from '../Text';
import { ONE_LINE } from '../Titles';
import { MORE } from '../icons';
import type { MenuOptions } from '../overlays/bind-props';
import { useInputValue } from '../use-input-value';
import { barLook, fitted, isItems } from './bar-parts';
import { BAR, type BarProps, type ToolbarItem } from './bar-props';

interface ToolProps extends ToolbarItem {
  readonly hideValue: boolean | undefined;
  readonly menu?: MenuOptions;
}

function Tool({ value, icon, activeIcon = icon, status, action, hideValue, menu }: ToolProps): ReactElement {
  const [selected, select] = useInputValue(false, false, status);
  const src = selected ? activeIcon : icon;
  return (
    <Column
      layoutWeight={1}
      height="100%"
      justifyContent="Center"
      space={2}
      borderRadius={8}
      hoverEffect="Highlight"
      accessibilityText={value}
      accessibilitySelected={selected || undefined}
      enabled={status !== 'DISABLED'}
      opacity={status === 'DISABLED' ? DISABLED_OPACITY : undefined}
      bindMenu={menu}
      onClick={() => [status === 'ACTIVE' && select(!selected), action?.()]}
    >
      {menu ? <Glyph path={MORE} /> : src && <Picture src={src} />}
      {!hideValue && (
        <Text
          {...ONE_LINE}
          fontSize={src || menu ? 10 : 14}
          fontWeight="Medium"
          fontColor={selected ? THEME.fontEmphasize : undefined}
        >
          {value}
        </Text>
      )}
    </Column>
  );
}

export function ToolBar({ toolbarConfiguration: given, toolbarOptions, hideToolBar }: BarProps): ReactNode {
  if (hideToolBar || !given || (isItems(given) && given.length === 0)) return null;
  const [items, more] = isItems(given) ? fitted(given, 5) : [];
  const hideValue = toolbarOptions?.hideItemValue;
  return (
    <Row
      {...barLook(toolbarOptions, 'bottom')}
      height={BAR.MainOnly}
      justifyContent="Center"
      accessibilityRole="toolbar"
    >
      {items?.map((item, index) => <Tool key={index} {...item} hideValue={hideValue} />) ??
        (given as ReactNode)}
      {more && <Tool value="More" menu={more} hideValue={hideValue} />}
    </Row>
  );
}

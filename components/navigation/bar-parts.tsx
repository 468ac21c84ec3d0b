import { isValidElement, type ReactElement, type ReactNode } from 'react';
import { Column } from '../Column';
import type { CommonProps } from '../common-props';
import type { MenuOptions } from '../overlays/bind-props';
import type { BarOptions, NavigationMenuItem, ToolbarItem } from './bar-props';

export function isItems<Item>(value: readonly Item[] | ReactNode): value is readonly Item[] {
  return Array.isArray(value) && !value.some(isValidElement);
}

/** The items that have room, and a menu of the others, which takes the place of the last. */
export function fitted<Item extends NavigationMenuItem & ToolbarItem>(
  items: readonly Item[],
  room: number,
): [readonly Item[], MenuOptions | undefined] {
  if (items.length <= room) return [items, undefined];
  const builder = items.slice(room - 1).map(({ value, icon, action, ...item }) => ({
    value,
    icon,
    action,
    enabled: item.isEnabled !== false && item.status !== 'DISABLED',
  }));
  return [items.slice(0, room - 1), { builder, placement: 'BottomRight' }];
}

export function barLook({ backgroundColor, barStyle }: BarOptions = {}, edge: 'top' | 'bottom'): CommonProps {
  const over = barStyle === 'STACK' && { position: { left: 0, [edge]: 0 } };
  return { width: '100%', zIndex: 1, backgroundColor, ...over };
}

/** What lies between the bars. */
export function Content({ children }: { readonly children: ReactNode }): ReactElement {
  return (
    <Column width="100%" layoutWeight={1}>
      {children}
    </Column>
  );
}

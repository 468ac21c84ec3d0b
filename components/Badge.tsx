import type { ReactElement } from 'react';
import { badge } from '../src/kinds/badge';
import type { BadgePosition } from '../src/values/display-enums';
import { integer } from '../src/values/parser';
import { THEME } from '../src/values/theme';
import { slotFor } from './Slot';
import { Text, type TextProps } from './Text';
import type { ContainerProps } from './common-props';
import { hostComponent } from './host-component';
import { useOptions } from './use-options';
import type { Length, Position, ResourceColor } from './values';

export interface BadgeStyle extends Pick<TextProps, 'fontWeight'> {
  /** The colour of its text. Default: white. */
  readonly color?: ResourceColor;
  /** Default: 10. */
  readonly fontSize?: Length;
  /** Its least width and height. With 0 it is not shown. Default: 16. */
  readonly badgeSize?: Length;
  /** Default: `ThemeColor.warning`. */
  readonly badgeColor?: ResourceColor;
  /** Default: `badgeColor`. */
  readonly borderColor?: ResourceColor;
  /** Default: 1. */
  readonly borderWidth?: Length;
}

export interface BadgeProps extends Omit<ContainerProps, 'position'> {
  /** A number to show. With 0 or less there is no badge. Default: none. */
  readonly count?: number;
  /** A greater count shows as this and a plus. Default: 99. */
  readonly maxCount?: number;
  /** Text in place of a count. The empty string makes a dot. Default: none. */
  readonly value?: string;
  /** A `BadgePosition` places the badge, and a point the whole component. Default: `BadgePosition.RightTop`. */
  readonly position?: BadgePosition | ContainerProps['position'];
  /** Places the badge, also at a point from the component's corner. Default: `position`. */
  readonly badgePosition?: BadgePosition | Position;
  /** Default: white on red, 16 high. */
  readonly style?: BadgeStyle;
}

const Host = /* @__PURE__ */ hostComponent<
  ContainerProps & Pick<BadgeProps, 'badgePosition'> & { isDot: boolean }
>(badge);

const SHAPE = { count: integer, maxCount: integer };

/** A count, a word or a dot on its child. It takes no room of its own. */
export function Badge(props: BadgeProps): ReactElement {
  const {
    count = 0,
    maxCount = 99,
    value,
    position,
    style,
    children,
    ...rest
  } = useOptions('<Badge>', props, SHAPE);
  const { color = THEME.fontOnPrimary, badgeSize = 16, badgeColor = THEME.warning, ...look } = style ?? {};
  const text = value ?? (count > maxCount ? `${maxCount}+` : count > 0 ? String(count) : undefined);
  const mark = text !== undefined && badgeSize !== 0 && (
    <Text
      fontSize={10}
      borderWidth={text ? 1 : 0}
      borderColor={badgeColor}
      {...look}
      {...(text
        ? { constraintSize: { minWidth: badgeSize, minHeight: badgeSize } }
        : { width: badgeSize, height: badgeSize })}
      padding={text.length > 1 ? { left: 5, right: 5 } : undefined}
      textAlign="Center"
      fontColor={color}
      backgroundColor={badgeColor}
      borderRadius={1000}
      zIndex={1}
      hitTestBehavior="None"
    >
      {text}
    </Text>
  );
  return (
    <Host
      {...(typeof position === 'string' ? { badgePosition: position } : { position })}
      {...rest}
      isDot={!text}
    >
      {slotFor('mark', mark || undefined)}
      {children}
    </Host>
  );
}

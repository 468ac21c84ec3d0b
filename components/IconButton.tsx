import type { ReactElement, ReactNode } from 'react';
import { THEME } from '../src/values/theme';
import { Button } from './Button';
import { Glyph } from './Glyph';
import type { CommonProps } from './common-props';

interface IconButtonProps extends CommonProps {
  readonly label: string;
  /** The path of a stock icon. In its place the button can have a child. */
  readonly icon?: string;
  /** Default: 24. */
  readonly iconSize?: number;
  readonly children?: ReactNode;
}

/** The round button of a title bar. */
export function IconButton({
  label,
  icon,
  iconSize = 24,
  children,
  ...props
}: IconButtonProps): ReactElement {
  return (
    <Button
      type="Circle"
      width={40}
      height={40}
      padding={0}
      backgroundColor={THEME.compBackgroundTertiary}
      accessibilityText={label}
      {...props}
    >
      {icon === undefined ? children : <Glyph path={icon} width={iconSize} height={iconSize} mirrors />}
    </Button>
  );
}

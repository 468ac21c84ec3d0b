import { Text, type TextProps } from 'react-arkui';
import { palette, tint } from './palette';

export interface TileProps extends TextProps {
  /** Picks the colour. */
  readonly hue?: number;
}

/** A coloured box with a centred label, which makes a layout visible. */
export function Tile({ hue = 0, ...props }: TileProps) {
  return (
    <Text
      textAlign="Center"
      fontSize={14}
      fontColor={palette.ink}
      backgroundColor={tint(hue)}
      borderRadius={8}
      {...props}
    />
  );
}

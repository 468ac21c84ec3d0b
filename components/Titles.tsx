import type { ReactElement } from 'react';
import { THEME } from '../src/values/theme';
import { Column } from './Column';
import { Text, type TextProps } from './Text';

export const ONE_LINE: TextProps = { maxLines: 1, textOverflow: { overflow: 'Ellipsis' } };

interface TitlesProps {
  readonly main: string | undefined;
  readonly sub?: string;
  /** The font size of the title. Default: 20. */
  readonly size?: number;
  readonly centred?: boolean;
}

/** The title and the subtitle of a page, a sheet or a dialog. */
export function Titles({ main, sub, size = 20, centred = false }: TitlesProps): ReactElement {
  return (
    <Column alignItems={centred ? 'Center' : 'Start'} space={2}>
      {main ? (
        <Text {...ONE_LINE} fontSize={size} fontWeight="Bold" accessibilityRole="heading">
          {main}
        </Text>
      ) : null}
      {sub ? (
        <Text {...ONE_LINE} fontSize={14} fontColor={THEME.fontSecondary}>
          {sub}
        </Text>
      ) : null}
    </Column>
  );
}

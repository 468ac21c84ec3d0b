import { Button, Column, Image, Stack, Text } from 'react-arkui';
import { Caption, palette, picture, shade, Tile } from '../support';
import { Icon } from './Icon';
import type { Trail } from './trails';

const HUES = { Easy: 1, Steady: 2, Hard: 3 } as const;

interface TrailCardProps {
  readonly trail: Trail;
  readonly saved: boolean;
  readonly onToggle: () => void;
}

export function TrailCard({ trail: { name, grade, length, climb, scene }, saved, onToggle }: TrailCardProps) {
  return (
    <Column width="100%" alignItems="Start" clip borderRadius={16} backgroundColor={palette.paper}>
      <Stack width="100%" aspectRatio={1.6} alignContent="TopEnd">
        <Image src={picture(scene)} width="100%" height="100%" accessibilityText="" />
        <Button
          type="Circle"
          width={32}
          height={32}
          margin={8}
          backgroundColor="#E6FFFFFF"
          accessibilityText={`${saved ? 'Forget' : 'Save'} ${name}`}
          onClick={onToggle}
        >
          <Icon name="bookmark" color={palette.accent} filled={saved} />
        </Button>
        <Tile
          hue={HUES[grade]}
          layoutGravity="BottomStart"
          margin={8}
          padding={{ left: 8, right: 8, top: 3, bottom: 3 }}
          fontSize={12}
          fontWeight="Medium"
          fontColor={shade(HUES[grade])}
        >
          {grade}
        </Tile>
      </Stack>
      <Column space={4} padding={12} alignItems="Start">
        <Text fontWeight="Medium" maxLines={1} textOverflow={{ overflow: 'Ellipsis' }}>
          {name}
        </Text>
        <Caption>
          {length} km · {climb} m up
        </Caption>
      </Column>
    </Column>
  );
}

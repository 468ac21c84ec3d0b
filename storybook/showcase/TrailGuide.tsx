import { useState } from 'react';
import {
  Column,
  Flex,
  GridCol,
  GridRow,
  Image,
  Scroll,
  Stack,
  Text,
  TextInput,
  useBreakpoint,
} from 'react-arkui';
import { Caption, palette, picture } from '../support';
import { Navigation, type Section } from './Navigation';
import { TrailCard } from './TrailCard';
import { TRAILS } from './trails';

function Banner({ compact }: { readonly compact: boolean }) {
  return (
    <Stack width="100%" height={compact ? 170 : 200} alignContent="BottomStart" clip borderRadius={20}>
      <Image src={picture(0, 1200, 320)} width="100%" height="100%" accessibilityText="" />
      <Column
        width="100%"
        space={4}
        padding={20}
        alignItems="Start"
        linearGradient={{
          direction: 'Bottom',
          colors: [
            ['#00221850', 0],
            ['#CC221850', 1],
          ],
        }}
      >
        <Text fontSize={compact ? 24 : 30} fontWeight="Bold" fontColor={palette.paper}>
          Walk into the evening
        </Text>
        <Text fontSize={14} fontColor={palette.paper}>
          Eight routes for the long light of June
        </Text>
      </Column>
    </Stack>
  );
}

/** One tree for every window: the breakpoint picks the navigation, and a GridRow reflows the cards. */
export function TrailGuide() {
  const breakpoint = useBreakpoint();
  const [section, setSection] = useState<Section>('Explore');
  const [query, setQuery] = useState('');
  const [saved, setSaved] = useState(['Heather Ridge']);

  const compact = breakpoint === 'xs' || breakpoint === 'sm';
  const trails = TRAILS.filter(
    ({ name, grade }) =>
      name.toLowerCase().includes(query.trim().toLowerCase()) &&
      { Explore: true, Easy: grade === 'Easy', Saved: saved.includes(name) }[section],
  );
  const toggle = (name: string) =>
    setSaved(saved.includes(name) ? saved.filter((other) => other !== name) : [...saved, name]);

  return (
    <Flex
      direction={compact ? 'ColumnReverse' : 'Row'}
      width="100%"
      height="100%"
      backgroundColor={palette.canvas}
    >
      <Navigation
        shape={compact ? 'bar' : breakpoint === 'md' ? 'rail' : 'drawer'}
        current={section}
        onChoose={setSection}
      />
      <Scroll layoutWeight={1} height={compact ? undefined : '100%'} align="Top" edgeEffect="Spring">
        <GridRow gutter={compact ? 12 : 16} padding={compact ? 16 : 24} alignItems="Center">
          <GridCol span={{ xs: 5, md: 7 }}>
            <Text width="100%" fontSize={28} fontWeight="Bold">
              {section}
            </Text>
          </GridCol>
          <GridCol span={{ xs: 7, md: 5 }}>
            <TextInput placeholder="Find a trail" backgroundColor={palette.paper} onChange={setQuery} />
          </GridCol>
          <GridCol span={12}>
            <Banner compact={compact} />
          </GridCol>
          {trails.map((trail) => (
            <GridCol key={trail.name} span={{ xs: 12, sm: 6, md: 4, lg: 3 }}>
              <TrailCard
                trail={trail}
                saved={saved.includes(trail.name)}
                onToggle={() => toggle(trail.name)}
              />
            </GridCol>
          ))}
          {trails.length === 0 && (
            <GridCol span={12}>
              <Caption>No trail fits.</Caption>
            </GridCol>
          )}
        </GridRow>
      </Scroll>
    </Flex>
  );
}

import type { Meta, StoryObj } from '@storybook/react-vite';
import { Column, GridCol, GridRow, Image, Scroll, Text } from 'react-arkui';
import { palette, picture, Tile } from '../support';

export default {
  title: 'Layout/Responsive page',
  tags: ['autodocs'],
  parameters: { surface: 'foldable' },
} satisfies Meta;

const SECTIONS = [
  ['Sow', 'Start seeds under glass six weeks before the last frost, and keep the soil just damp.'],
  ['Prick out', 'Move each seedling to a pot of its own once it has two true leaves.'],
  ['Harden off', 'Stand the pots outside by day for a fortnight.'],
  ['Plant', 'Set them out on a cloudy evening, a hand apart, and water them in well.'],
  ['Feed', 'Spread compost in early summer, when growth is quickest.'],
  ['Gather', 'Pick little and often, and leave a few plants to set seed for next year.'],
] as const;

/** A GridRow in a Scroll: one column of cards on a phone, two on a foldable and three beyond. */
export const ResponsivePage: StoryObj = {
  name: 'Responsive page',
  render: () => (
    <Scroll width="100%" height="100%" align="Top" backgroundColor={palette.canvas}>
      <GridRow gutter={16} padding={16} alignItems="Stretch">
        <GridCol span={{ xs: 12, md: 7 }} order={{ xs: 1, md: 2 }}>
          <Image
            src={picture(5, 900, 400)}
            width="100%"
            height={220}
            borderRadius={16}
            accessibilityText="Green hills"
          />
        </GridCol>
        <GridCol span={{ xs: 12, md: 5 }} order={{ xs: 2, md: 1 }} alignSelf="Center">
          <Column width="100%" space={8} alignItems="Start">
            <Text fontSize={32} fontWeight="Bold">
              A year in the garden
            </Text>
            <Text fontColor={palette.muted} lineHeight={24}>
              Six steps from a packet of seeds to a full basket.
            </Text>
          </Column>
        </GridCol>
        {SECTIONS.map(([title, text], index) => (
          <GridCol
            key={title}
            span={{ xs: 12, md: 6, lg: 4 }}
            order={3}
            borderRadius={16}
            backgroundColor={palette.paper}
          >
            <Column width="100%" space={8} padding={16} alignItems="Start">
              <Tile hue={index} width={36} height={36} borderRadius={18} fontWeight="Bold">
                {index + 1}
              </Tile>
              <Text fontSize={20} fontWeight="Medium">
                {title}
              </Text>
              <Text fontSize={14} lineHeight={20} fontColor={palette.muted}>
                {text}
              </Text>
            </Column>
          </GridCol>
        ))}
      </GridRow>
    </Scroll>
  ),
};

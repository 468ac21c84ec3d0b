import type { Meta, StoryObj } from '@storybook/react-vite';
import { Text } from 'react-arkui';
import { Caption, outlined, Page, palette, shade } from '../support';

export default {
  title: 'Components/Text',
  component: Text,
  tags: ['autodocs'],
  parameters: { surface: { height: 180 } },
  argTypes: { children: { control: 'text' } },
} satisfies Meta<typeof Text>;

type Story = StoryObj<typeof Text>;

const PROSE =
  'The path follows the river through a pine wood, climbs to the ridge and turns east. On a clear day the lake shows far below.';

export const Playground: Story = {
  args: {
    children: PROSE,
    fontSize: 16,
    textAlign: 'Start',
    maxLines: 6,
    textOverflow: { overflow: 'Ellipsis' },
  },
  render: (args) => (
    <Page>
      <Text id="prose" {...args} />
    </Page>
  ),
};

export const Wrapping: Story = {
  parameters: { surface: { height: 400 } },
  render: () => (
    <Page space={8}>
      <Caption>Two lines, then an ellipsis</Caption>
      <Text maxLines={2} textOverflow={{ overflow: 'Ellipsis' }}>
        {PROSE}
      </Text>
      <Caption>Centred, with tall lines</Caption>
      <Text {...outlined} width="100%" textAlign="Center" lineHeight={28}>
        {PROSE}
      </Text>
      <Caption>Chinese breaks between characters</Caption>
      <Text>山路沿着小河向上，穿过松林，在山脊处转向东方。天气晴朗的时候，可以看见远处的湖。</Text>
      <Caption>A word that is longer than its line</Caption>
      <Text {...outlined} width={140} padding={8}>
        Donaudampfschifffahrtsgesellschaft
      </Text>
    </Page>
  ),
};

export const Styles: Story = {
  parameters: { surface: { height: 320 } },
  render: () => (
    <Page space={8}>
      <Text fontSize={32} fontWeight="Bold">
        Large and bold
      </Text>
      <Text fontWeight="Medium">Medium weight</Text>
      <Text fontStyle="Italic">Italic</Text>
      <Text letterSpacing={3}>Spaced letters</Text>
      <Text decoration={{ type: 'Underline', color: shade(3) }}>Underlined in red</Text>
      <Text decoration={{ type: 'LineThrough' }} fontColor={palette.muted}>
        Struck through
      </Text>
      <Text {...outlined} width="100%" height={72} padding={8} textAlign="End" align="Bottom">
        At the bottom end
      </Text>
    </Page>
  ),
};

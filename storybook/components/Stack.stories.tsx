import type { Meta, StoryObj } from '@storybook/react-vite';
import { Stack } from 'react-arkui';
import { outlined, Page, Tile } from '../support';

export default {
  title: 'Components/Stack',
  component: Stack,
  tags: ['autodocs'],
  parameters: { surface: { height: 240 } },
} satisfies Meta<typeof Stack>;

type Story = StoryObj<typeof Stack>;

export const Playground: Story = {
  args: { alignContent: 'Center' },
  render: (args) => (
    <Page>
      <Stack {...outlined} width="100%" height="100%" {...args}>
        <Tile width={240} height={160} />
        <Tile hue={1} width={160} height={104} />
        <Tile hue={2} width={80} height={48}>
          Top
        </Tile>
      </Stack>
    </Page>
  ),
};

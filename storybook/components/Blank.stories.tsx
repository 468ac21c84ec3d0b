import type { Meta, StoryObj } from '@storybook/react-vite';
import { Blank, Row } from 'react-arkui';
import { outlined, Page, Tile, tint } from '../support';

export default {
  title: 'Components/Blank',
  component: Blank,
  tags: ['autodocs'],
  parameters: { surface: { height: 96 } },
} satisfies Meta<typeof Blank>;

type Story = StoryObj<typeof Blank>;

export const Playground: Story = {
  args: { min: 16, color: tint(2) },
  render: (args) => (
    <Page>
      <Row {...outlined} width="100%" padding={8}>
        <Tile width={80} height={48}>
          Start
        </Tile>
        <Blank {...args} />
        <Tile hue={1} width={80} height={48}>
          End
        </Tile>
      </Row>
    </Page>
  ),
};

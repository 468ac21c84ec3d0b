import type { Meta, StoryObj } from '@storybook/react-vite';
import { Column } from 'react-arkui';
import { outlined, Page, Tile } from '../support';

export default {
  title: 'Components/Column',
  component: Column,
  tags: ['autodocs'],
  parameters: { surface: { height: 300 } },
} satisfies Meta<typeof Column>;

type Story = StoryObj<typeof Column>;

export const Playground: Story = {
  args: {
    space: 8,
    justifyContent: 'Start',
    alignItems: 'Center',
    reverse: false,
    width: '100%',
    height: '100%',
  },
  render: (args) => (
    <Page>
      <Column {...outlined} {...args}>
        {[120, 200, 160].map((width, index) => (
          <Tile key={width} hue={index} width={width} height={56}>
            {index + 1}
          </Tile>
        ))}
      </Column>
    </Page>
  ),
};

import type { Meta, StoryObj } from '@storybook/react-vite';
import { FlowItem, WaterFlow } from 'react-arkui';
import { outlined, range, Tile } from '../support';

export default {
  title: 'Components/FlowItem',
  component: FlowItem,
  tags: ['autodocs'],
  parameters: { surface: { height: 300 } },
} satisfies Meta<typeof FlowItem>;

type Story = StoryObj<typeof FlowItem>;

/** The controls change the first item. */
export const Playground: Story = {
  args: { width: '100%', height: 120 },
  render: (args) => (
    <WaterFlow columnsTemplate="1fr 1fr 1fr" columnsGap={8} rowsGap={8} padding={16}>
      <FlowItem {...args}>
        <Tile hue={2} width="100%" height="100%">
          This item
        </Tile>
      </FlowItem>
      {range(12).map((index) => (
        <FlowItem key={index} {...outlined} width="100%" height={50 + (index % 4) * 20} />
      ))}
    </WaterFlow>
  ),
};

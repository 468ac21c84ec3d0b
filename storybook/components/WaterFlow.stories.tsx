import type { Meta, StoryObj } from '@storybook/react-vite';
import { FlowItem, WaterFlow } from 'react-arkui';
import { Caption, noise, range, Tile } from '../support';

export default {
  title: 'Components/WaterFlow',
  component: WaterFlow,
  tags: ['autodocs'],
  parameters: { surface: { height: 360 } },
} satisfies Meta<typeof WaterFlow>;

type Story = StoryObj<typeof WaterFlow>;

export const Playground: Story = {
  args: { columnsTemplate: '1fr 1fr 1fr', columnsGap: 8, rowsGap: 8, scrollBar: 'Auto' },
  render: (args) => (
    <WaterFlow padding={16} footer={<Caption>That is all.</Caption>} {...args}>
      {range(30).map((index) => (
        <FlowItem key={index}>
          <Tile hue={index} width="100%" height={48 + Math.round(noise(index) * 80)}>
            {index + 1}
          </Tile>
        </FlowItem>
      ))}
    </WaterFlow>
  ),
};

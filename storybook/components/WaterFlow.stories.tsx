import type { Meta, StoryObj } from '@storybook/react-vite';
import { FlowItem, LazyForEach, WaterFlow } from 'react-arkui';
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

const SECTIONS = [
  { itemsCount: 1, margin: 16, onGetItemMainSizeByIndex: () => 72 },
  { itemsCount: 4, crossCount: 4, margin: { left: 16, right: 16 }, onGetItemMainSizeByIndex: () => 48 },
  {
    itemsCount: 995,
    crossCount: 2,
    margin: 16,
    onGetItemMainSizeByIndex: (index: number) => 60 + (index % 3) * 30,
  },
];

/** A banner, a row of shortcuts and a feed, in one WaterFlow. */
export const Sections: Story = {
  render: () => (
    <WaterFlow id="flow" sections={SECTIONS} columnsGap={8} rowsGap={8}>
      <LazyForEach dataSource={range(1000)}>
        {(index) => (
          <FlowItem id={`item-${index}`} width="100%">
            <Tile hue={index} width="100%" height="100%">
              {index + 1}
            </Tile>
          </FlowItem>
        )}
      </LazyForEach>
    </WaterFlow>
  ),
};

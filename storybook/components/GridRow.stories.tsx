import type { Meta, StoryObj } from '@storybook/react-vite';
import { GridCol, GridRow } from 'react-arkui';
import { range, Tile } from '../support';

export default {
  title: 'Components/GridRow',
  component: GridRow,
  tags: ['autodocs'],
  parameters: { surface: { height: 220 } },
} satisfies Meta<typeof GridRow>;

type Story = StoryObj<typeof GridRow>;

export const Playground: Story = {
  args: { columns: { sm: 4, md: 8, lg: 12 }, gutter: 8, direction: 'Row', alignItems: 'Start' },
  render: (args) => (
    <GridRow padding={16} {...args}>
      {range(6).map((index) => (
        <GridCol key={index} span={2}>
          <Tile hue={index} width="100%" height={index % 2 ? 40 : 56}>
            {index + 1}
          </Tile>
        </GridCol>
      ))}
    </GridRow>
  ),
};

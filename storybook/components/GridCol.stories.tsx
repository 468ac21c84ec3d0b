import type { Meta, StoryObj } from '@storybook/react-vite';
import { GridCol, GridRow } from 'react-arkui';
import { range, Tile } from '../support';

export default {
  title: 'Components/GridCol',
  component: GridCol,
  tags: ['autodocs'],
  parameters: { surface: { height: 160 } },
} satisfies Meta<typeof GridCol>;

type Story = StoryObj<typeof GridCol>;

/** The controls change the first cell. */
export const Playground: Story = {
  args: { span: 4, offset: 2, order: 0 },
  render: (args) => (
    <GridRow gutter={8} padding={16}>
      <GridCol {...args}>
        <Tile hue={2} width="100%" height={56}>
          This cell
        </Tile>
      </GridCol>
      {range(5).map((index) => (
        <GridCol key={index} span={3} order={index + 1}>
          <Tile width="100%" height={56}>
            order {index + 1}
          </Tile>
        </GridCol>
      ))}
    </GridRow>
  ),
};

import type { Meta, StoryObj } from '@storybook/react-vite';
import { Grid, GridItem } from 'react-arkui';
import { outlined, range, Tile } from '../support';

export default {
  title: 'Components/GridItem',
  component: GridItem,
  tags: ['autodocs'],
  parameters: { surface: { height: 300 } },
} satisfies Meta<typeof GridItem>;

type Story = StoryObj<typeof GridItem>;

/** The controls change the first item, and the others flow around it. */
export const Playground: Story = {
  args: { rowStart: 1, rowEnd: 2, columnStart: 1, columnEnd: 2 },
  render: (args) => (
    <Grid
      columnsTemplate="1fr 1fr 1fr 1fr"
      rowsTemplate="1fr 1fr 1fr 1fr"
      columnsGap={8}
      rowsGap={8}
      padding={16}
    >
      <GridItem {...args}>
        <Tile hue={2} width="100%" height="100%">
          This item
        </Tile>
      </GridItem>
      {range(12).map((index) => (
        <GridItem key={index} {...outlined} />
      ))}
    </Grid>
  ),
};

import type { Meta, StoryObj } from '@storybook/react-vite';
import { Grid, GridItem } from 'react-arkui';
import { range, Tile } from '../support';

export default {
  title: 'Components/Grid',
  component: Grid,
  tags: ['autodocs'],
  parameters: { surface: { height: 300 } },
} satisfies Meta<typeof Grid>;

type Story = StoryObj<typeof Grid>;

export const Playground: Story = {
  args: { columnsTemplate: '1fr 2fr 1fr', rowsTemplate: '1fr 1fr 1fr', columnsGap: 8, rowsGap: 8 },
  render: (args) => (
    <Grid padding={16} {...args}>
      {range(9).map((index) => (
        <GridItem key={index}>
          <Tile hue={index} width="100%" height="100%">
            {index + 1}
          </Tile>
        </GridItem>
      ))}
    </Grid>
  ),
};

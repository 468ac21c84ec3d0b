import type { Meta, StoryObj } from '@storybook/react-vite';
import { List, ListItem } from 'react-arkui';
import { range, Tile } from '../support';

export default {
  title: 'Components/List',
  component: List,
  tags: ['autodocs'],
  parameters: { surface: { height: 320 } },
} satisfies Meta<typeof List>;

type Story = StoryObj<typeof List>;

export const Playground: Story = {
  args: {
    space: 8,
    listDirection: 'Vertical',
    lanes: 1,
    laneGutter: 8,
    edgeEffect: 'Spring',
    scrollBar: 'Auto',
  },
  render: (args) => (
    <List width="100%" height="100%" padding={16} {...args}>
      {range(30).map((index) => (
        <ListItem key={index}>
          <Tile
            hue={index}
            size={
              args.listDirection === 'Horizontal'
                ? { width: 96, height: '100%' }
                : { width: '100%', height: 56 }
            }
          >
            Item {index + 1}
          </Tile>
        </ListItem>
      ))}
    </List>
  ),
};

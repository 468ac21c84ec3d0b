import type { Meta, StoryObj } from '@storybook/react-vite';
import { List, ListItem, Text } from 'react-arkui';
import { outlined, tint } from '../support';

export default {
  title: 'Components/ListItem',
  component: ListItem,
  tags: ['autodocs'],
  parameters: { surface: { height: 220 } },
} satisfies Meta<typeof ListItem>;

type Story = StoryObj<typeof ListItem>;

/** The controls change the second item. */
export const Playground: Story = {
  args: { width: '100%', height: 72, backgroundColor: tint(2), borderRadius: 8 },
  render: (args) => (
    <List space={8} padding={16}>
      <ListItem {...outlined} width="100%" height={48} />
      <ListItem {...args}>
        <Text>This item</Text>
      </ListItem>
      <ListItem {...outlined} width="100%" height={48} />
    </List>
  ),
};

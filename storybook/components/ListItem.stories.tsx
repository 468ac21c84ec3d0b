import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { List, ListItem, Row, Text } from 'react-arkui';
import { Action, outlined, shade, Tile, tint } from '../support';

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

/** Swipe an item either way, or focus it and press an arrow. A long swipe to the start deletes it. */
export const SwipeActions: Story = {
  render: function Render() {
    const [trees, setTrees] = useState(['Alder', 'Birch', 'Cedar', 'Elm', 'Hazel', 'Larch']);
    const [pinned, setPinned] = useState<string>();
    return (
      <List id="list" space={8} padding={16}>
        {trees.map((tree, index) => {
          const remove = () => setTrees(trees.filter((other) => other !== tree));
          const start = (
            <Row padding={{ end: 8 }}>
              <Action onClick={() => setPinned(tree)}>Pin</Action>
            </Row>
          );
          const end = (
            <Row padding={{ start: 8 }}>
              <Action backgroundColor={shade(3)} onClick={remove}>
                Delete
              </Action>
            </Row>
          );
          return (
            <ListItem key={tree} swipeAction={{ start, end: { builder: end, onAction: remove } }}>
              <Tile id={tree} hue={index} width="100%" height={48}>
                {tree === pinned ? `${tree}, pinned` : tree}
              </Tile>
            </ListItem>
          );
        })}
      </List>
    );
  },
};

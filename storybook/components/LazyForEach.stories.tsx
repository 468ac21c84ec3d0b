import type { Meta, StoryObj } from '@storybook/react-vite';
import { useMemo } from 'react';
import { LazyForEach, List, ListItem, type LazyForEachProps } from 'react-arkui';
import { range, Tile } from '../support';

export default {
  title: 'Components/LazyForEach',
  component: LazyForEach<number>,
  tags: ['autodocs'],
  parameters: { surface: { height: 320 } },
  argTypes: {
    count: {
      description: 'The length of this story’s array.',
      control: { type: 'number', min: 0, max: 1_000_000 },
    },
    cachedCount: { description: 'A prop of the List around it.' },
  },
} satisfies Meta<Args>;

type Story = StoryObj<Args>;

interface Args extends LazyForEachProps<number> {
  readonly count: number;
  readonly cachedCount: number;
}

/** Only the items in view, and `cachedCount` more on each side, are mounted. */
export const Playground: Story = {
  args: { count: 10_000, cachedCount: 1 },
  render: function Render({ count, cachedCount }) {
    const numbers = useMemo(() => range(count), [count]);
    return (
      <List space={8} padding={16} height="100%" cachedCount={cachedCount} scrollBar="Auto">
        <LazyForEach dataSource={numbers} keyGenerator={(number) => number}>
          {(number) => (
            <ListItem>
              <Tile hue={number} width="100%" height={48}>
                Item {number + 1}
              </Tile>
            </ListItem>
          )}
        </LazyForEach>
      </List>
    );
  },
};

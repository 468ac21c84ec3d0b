import type { Meta, StoryObj } from '@storybook/react-vite';
import { useEffect, useState } from 'react';
import { List, ListItem, Refresh, Text, type RefreshProps, type RefreshStatus } from 'react-arkui';
import { outlined, palette, range, Tile } from '../support';

export default {
  title: 'Components/Refresh',
  component: Refresh,
  tags: ['autodocs'],
  parameters: { surface: { height: 360 } },
} satisfies Meta<typeof Refresh>;

type Story = StoryObj<typeof Refresh>;

/** Each refresh takes a second and a half, and brings one more sighting. */
function Sightings({ count: first = 12, ...props }: RefreshProps & { readonly count?: number }) {
  const [count, setCount] = useState(first);
  const [refreshing, setRefreshing] = useState(false);
  useEffect(() => {
    if (!refreshing) return;
    const timer = setTimeout(() => {
      setCount((before) => before + 1);
      setRefreshing(false);
    }, 1500);
    return () => clearTimeout(timer);
  }, [refreshing]);
  return (
    <Refresh id="refresh" {...outlined} {...props} refreshing={refreshing} onChange={setRefreshing}>
      <List id="list" width="100%" height="100%" space={8} padding={{ left: 16, right: 16 }}>
        {range(count).map((index) => (
          <ListItem key={count - index}>
            <Tile hue={count - index} width="100%" height={56}>
              Sighting {count - index}
            </Tile>
          </ListItem>
        ))}
      </List>
    </Refresh>
  );
}

/** Pull the list down with a finger, or focus it and press F5. */
export const Playground: Story = {
  args: { promptText: 'Looking for birds', pullToRefresh: true },
  render: (args) => <Sightings {...args} />,
};

const PROMPTS: Readonly<Record<RefreshStatus, string>> = {
  Inactive: 'Pull to refresh',
  Drag: 'Pull to refresh',
  OverDrag: 'Let go to refresh',
  Refresh: 'Refreshing',
  Done: 'Up to date',
};

/** A `builder` that follows the status, over a list that is too short to scroll. */
export const OwnHeader: Story = {
  render: function Render() {
    const [status, setStatus] = useState<RefreshStatus>('Inactive');
    const header = (
      <Text height={64} fontColor={palette.muted}>
        {PROMPTS[status]}
      </Text>
    );
    return <Sightings count={2} builder={header} pullDownRatio={0.5} onStateChange={setStatus} />;
  },
};

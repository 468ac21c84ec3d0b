import type { Meta, StoryObj } from '@storybook/react-vite';
import { BottomTabBarStyle, SubTabBarStyle, TabContent, Tabs, type TabContentProps } from 'react-arkui';
import { palette, picture, Tile } from '../support';

export default {
  title: 'Components/Tabs',
  component: Tabs,
  tags: ['autodocs'],
  parameters: { surface: { height: 280 } },
} satisfies Meta<typeof Tabs>;

type Story = StoryObj<typeof Tabs>;

function seasons(barOf: (season: string, index: number) => TabContentProps['tabBar']) {
  return ['Spring', 'Summer', 'Autumn', 'Winter'].map((season, index) => (
    <TabContent key={season} tabBar={barOf(season, index)} padding={16}>
      <Tile hue={index} width="100%" height="100%">
        Jobs for {season.toLowerCase()}
      </Tile>
    </TabContent>
  ));
}

export const Playground: Story = {
  args: { barPosition: 'Start', vertical: false, barMode: 'Fixed', scrollable: true },
  render: (args) => <Tabs {...args}>{seasons((season) => season)}</Tabs>,
};

/** Lazy pages under a divider. `onContentWillChange` keeps Winter shut, and Autumn is marked by a board. */
export const SubTabs: Story = {
  render: () => (
    <Tabs
      id="tabs"
      lazy
      divider={{ strokeWidth: 1, startMargin: 16, endMargin: 16 }}
      onContentWillChange={(_, coming) => coming !== 3}
    >
      {seasons((season, index) =>
        SubTabBarStyle.of(season)
          .selectedMode(index === 2 ? 'BOARD' : 'INDICATOR')
          .indicator({ color: palette.accent, width: 24, height: 4, borderRadius: 2 }),
      )}
    </Tabs>
  ),
};

export const BottomTabs: Story = {
  args: { barPosition: 'End', vertical: false },
  render: (args) => (
    <Tabs {...args} divider={{ strokeWidth: 1 }}>
      {seasons((season, index) => BottomTabBarStyle.of(picture(index, 48, 48), season))}
    </Tabs>
  ),
};

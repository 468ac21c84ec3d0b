import type { Meta, StoryObj } from '@storybook/react-vite';
import { TabContent, Tabs } from 'react-arkui';
import { Tile } from '../support';

export default {
  title: 'Components/Tabs',
  component: Tabs,
  tags: ['autodocs'],
  parameters: { surface: { height: 280 } },
} satisfies Meta<typeof Tabs>;

type Story = StoryObj<typeof Tabs>;

export const Playground: Story = {
  args: { barPosition: 'Start', vertical: false, barMode: 'Fixed', scrollable: true },
  render: (args) => (
    <Tabs {...args}>
      {['Spring', 'Summer', 'Autumn', 'Winter'].map((season, index) => (
        <TabContent key={season} tabBar={season} padding={16}>
          <Tile hue={index} width="100%" height="100%">
            Jobs for {season.toLowerCase()}
          </Tile>
        </TabContent>
      ))}
    </Tabs>
  ),
};

import type { Meta, StoryObj } from '@storybook/react-vite';
import { Image, Row, TabContent, Tabs, Text } from 'react-arkui';
import { picture, tint } from '../support';

export default {
  title: 'Components/TabContent',
  component: TabContent,
  tags: ['autodocs'],
  parameters: { surface: { height: 240 } },
  argTypes: { tabBar: { control: 'text' } },
} satisfies Meta<typeof TabContent>;

type Story = StoryObj<typeof TabContent>;

/** The controls change the first page. The second has an element for its tab. */
export const Playground: Story = {
  args: { tabBar: 'A label', backgroundColor: tint(0) },
  render: (args) => (
    <Tabs>
      <TabContent {...args}>
        <Text>This page</Text>
      </TabContent>
      <TabContent
        tabBar={
          <Row space={8}>
            <Image src={picture(1)} width={24} height={24} borderRadius={12} accessibilityText="" />
            <Text>An element</Text>
          </Row>
        }
        backgroundColor={tint(1)}
      >
        <Text>Another page</Text>
      </TabContent>
    </Tabs>
  ),
};

import type { Meta, StoryObj } from '@storybook/react-vite';
import { Row, Surface, Text, useBreakpoint } from 'react-arkui';
import { Caption, outlined, Page, range, Tile } from '../support';

export default {
  title: 'Components/Surface',
  component: Surface,
  tags: ['autodocs'],
  parameters: { surface: false },
} satisfies Meta<typeof Surface>;

type Story = StoryObj<typeof Surface>;

function Window() {
  return <Caption>The window’s breakpoint is {useBreakpoint()}.</Caption>;
}

export const Playground: Story = {
  args: { width: 360, height: 160, fontScale: 1, dir: 'Ltr' },
  render: (args) => (
    <Surface {...args}>
      <Page {...outlined}>
        <Text fontSize={20} fontWeight="Bold">
          Inside a Surface
        </Text>
        <Window />
        <Row space={8}>
          {range(3).map((index) => (
            <Tile key={index} hue={index} padding={16}>
              {index + 1}
            </Tile>
          ))}
        </Row>
      </Page>
    </Surface>
  ),
};

import type { Meta, StoryObj } from '@storybook/react-vite';
import { Column, Row, Scroll } from 'react-arkui';
import { range, Tile } from '../support';

export default {
  title: 'Components/Scroll',
  component: Scroll,
  tags: ['autodocs'],
  parameters: { surface: { height: 320 } },
} satisfies Meta<typeof Scroll>;

type Story = StoryObj<typeof Scroll>;

export const Playground: Story = {
  args: { scrollable: 'Vertical', scrollBar: 'On', edgeEffect: 'Spring', enablePaging: false },
  render: (args) => (
    <Scroll width="100%" height="100%" {...args}>
      {args.scrollable === 'Horizontal' ? (
        <Row space={8} padding={16}>
          {range(12).map((index) => (
            <Tile key={index} hue={index} width={120} height={280}>
              {index + 1}
            </Tile>
          ))}
        </Row>
      ) : (
        <Column space={8} padding={16}>
          {range(12).map((index) => (
            <Tile key={index} hue={index} width="100%" height={80}>
              {index + 1}
            </Tile>
          ))}
        </Column>
      )}
    </Scroll>
  ),
};

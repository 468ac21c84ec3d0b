import type { Meta, StoryObj } from '@storybook/react-vite';
import { useRef } from 'react';
import { Column, Row, Scroll, ScrollBar, type Scroller } from 'react-arkui';
import { outlined, palette, range, Tile } from '../support';

export default {
  title: 'Components/ScrollBar',
  component: ScrollBar,
  tags: ['autodocs'],
  parameters: { surface: { height: 320 } },
} satisfies Meta<typeof ScrollBar>;

type Story = StoryObj<typeof ScrollBar>;

export const Playground: Story = {
  args: { state: 'On', width: 16 },
  render: function Render(args) {
    const scroller = useRef<Scroller>(null);
    return (
      <Row space={8} padding={16} width="100%" height="100%">
        <Scroll ref={scroller} layoutWeight={1} height="100%" scrollBar="Off">
          <Column space={8}>
            {range(12).map((index) => (
              <Tile key={index} hue={index} width="100%" height={80}>
                {index + 1}
              </Tile>
            ))}
          </Column>
        </Scroll>
        <ScrollBar {...outlined} height="100%" {...args} scroller={scroller}>
          <Row width="100%" height={64} borderRadius={8} backgroundColor={palette.accent} />
        </ScrollBar>
      </Row>
    );
  },
};

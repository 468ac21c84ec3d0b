import type { Meta, StoryObj } from '@storybook/react-vite';
import { useRef } from 'react';
import { Row, Swiper, type SwiperController } from 'react-arkui';
import { Action, Page, range, Tile } from '../support';

export default {
  title: 'Components/Swiper',
  component: Swiper,
  tags: ['autodocs'],
  parameters: { surface: { height: 280 } },
} satisfies Meta<typeof Swiper>;

type Story = StoryObj<typeof Swiper>;

export const Playground: Story = {
  args: {
    loop: true,
    autoPlay: false,
    vertical: false,
    indicator: true,
    displayCount: 1,
    itemSpace: 8,
    prevMargin: 16,
    nextMargin: 16,
  },
  render: function Render(args) {
    const swiper = useRef<SwiperController>(null);
    return (
      <Page padding={{ top: 16 }} alignItems="Center">
        <Swiper ref={swiper} width="100%" height={200} {...args}>
          {range(5).map((index) => (
            <Tile key={index} hue={index} width="100%" height="100%" fontSize={20}>
              Page {index + 1}
            </Tile>
          ))}
        </Swiper>
        <Row space={8}>
          <Action onClick={() => swiper.current?.showPrevious()}>Previous</Action>
          <Action onClick={() => swiper.current?.showNext()}>Next</Action>
        </Row>
      </Page>
    );
  },
};

import type { Meta, StoryObj } from '@storybook/react-vite';
import { useRef, useState } from 'react';
import { Indicator, Row, Swiper, type SwiperController } from 'react-arkui';
import { Action, Caption, Page, palette, range, Tile } from '../support';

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

function tiles(count: number) {
  return range(count).map((index) => (
    <Tile key={index} id={`page-${index}`} hue={index} width="100%" height="100%">
      Page {index + 1}
    </Tile>
  ));
}

/** Arrows beside styled dots, and at the ends with digits. */
export const ArrowsAndIndicators: Story = {
  render: () => (
    <Page>
      <Swiper
        id="dots"
        width="100%"
        height={118}
        displayArrow
        indicator={Indicator.dot().selectedItemWidth(20).selectedColor(palette.accent).maxDisplayCount(6)}
      >
        {tiles(9)}
      </Swiper>
      <Swiper
        id="digits"
        width="100%"
        height={118}
        loop={false}
        displayArrow={{ isSidebarMiddle: true, showBackground: true }}
        indicator={Indicator.digit().end(8).selectedDigitFont({ size: 18, weight: 'Bold' })}
      >
        {tiles(3)}
      </Swiper>
    </Page>
  ),
};

/** Three pages turn at a time, and the caption follows the events of the turn. */
export const ByGroup: Story = {
  render: function Render() {
    const [caption, setCaption] = useState('At rest on 0');
    return (
      <Page>
        <Swiper
          id="swiper"
          width="100%"
          height={200}
          displayCount={3}
          itemSpace={8}
          swipeByGroup
          onGestureSwipe={(_, { currentOffset }) => setCaption(`Dragged by ${Math.round(currentOffset)}`)}
          onAnimationStart={(index, target) => setCaption(`Turning from ${index} to ${target}`)}
          onAnimationEnd={(index) => setCaption(`At rest on ${index}`)}
        >
          {tiles(7)}
        </Swiper>
        <Caption>{caption}</Caption>
      </Page>
    );
  },
};

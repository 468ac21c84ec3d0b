import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Column, FlowItem, Image, LazyForEach, Text, WaterFlow, useBreakpoint } from 'react-arkui';
import { noise, palette, picture, range } from '../support';

export default { title: 'Collections/Waterfall feed', tags: ['autodocs'] } satisfies Meta;

const BATCH = 20;
const TOTAL = 60;

function Card({ index }: { readonly index: number }) {
  const height = 100 + Math.round(noise(index) * 120);
  return (
    <Column width="100%" alignItems="Start" clip borderRadius={12} backgroundColor={palette.paper}>
      <Image
        src={picture(index, 200, height)}
        width="100%"
        height={height}
        accessibilityText="Ridges under a low sun"
      />
      <Text padding={12} fontSize={14} fontWeight="Medium">
        View {index + 1}
      </Text>
    </Column>
  );
}

/** Each card goes to the shortest lane, and reaching the end loads another batch. */
export const WaterfallFeed: StoryObj = {
  name: 'Waterfall feed',
  render: function Render() {
    const [cards, setCards] = useState(() => range(BATCH));
    const lanes = { xs: 1, sm: 2, md: 4, lg: 5, xl: 5, xxl: 5 }[useBreakpoint()];
    return (
      <WaterFlow
        id="feed"
        columnsTemplate={'1fr '.repeat(lanes).trim()}
        columnsGap={12}
        rowsGap={12}
        padding={{ left: 12, right: 12, top: 12 }}
        backgroundColor={palette.canvas}
        onReachEnd={() => setCards(range(Math.min(TOTAL, cards.length + BATCH)))}
        footer={
          <Text width="100%" padding={16} textAlign="Center" fontColor={palette.muted}>
            {cards.length < TOTAL ? 'Loading more' : `All ${TOTAL} views`}
          </Text>
        }
      >
        <LazyForEach dataSource={cards} keyGenerator={(index) => index}>
          {(index) => (
            <FlowItem id={`card-${index}`}>
              <Card index={index} />
            </FlowItem>
          )}
        </LazyForEach>
      </WaterFlow>
    );
  },
};

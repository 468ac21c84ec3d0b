import type { Meta, StoryObj } from '@storybook/react-vite';
import { Column, Image, Row, Scroll, ScrollSnapAlign, Text, type ScrollSnapOptions } from 'react-arkui';
import { Caption, outlined, Page, palette, picture, range } from '../support';
import { Cards, placeName } from './Cards';
import { EventLog, useLog } from './EventLog';

export default { title: 'Scrolling/Snapping' } satisfies Meta;

function Snapping(scrollSnap: ScrollSnapOptions) {
  const log = useLog();
  return (
    <Page>
      <Caption>Each card is 200 high. Let go anywhere.</Caption>
      <Scroll
        id="scroll"
        width="100%"
        layoutWeight={1}
        edgeEffect="Spring"
        scrollSnap={scrollSnap}
        {...outlined}
        {...log.handlers}
      >
        <Cards count={16} pitch={200} />
      </Scroll>
      <EventLog log={log} />
    </Page>
  );
}

const snapping: StoryObj<ScrollSnapOptions> = {
  render: (args) => <Snapping {...args} />,
  argTypes: { snapAlign: { control: 'inline-radio', options: Object.values(ScrollSnapAlign) } },
};

/** One length makes pages that are all alike: here, of two cards. */
export const EvenPages: StoryObj<ScrollSnapOptions> = {
  ...snapping,
  args: { snapAlign: 'START', snapPagination: 400 },
};

/** The middle of a card comes to rest in the middle of the viewport. */
export const Centred: StoryObj<ScrollSnapOptions> = {
  ...snapping,
  args: { snapAlign: 'CENTER', snapPagination: 200 },
};

/** A list gives the places where pages meet. Before the first of them this one runs free. */
export const ListedPoints: StoryObj<ScrollSnapOptions> = {
  ...snapping,
  args: {
    snapAlign: 'START',
    snapPagination: [600, 800, 1400, 2200],
    enableSnapToStart: false,
    enableSnapToEnd: true,
  },
};

/** With `enablePaging` a swipe turns one viewport, however hard it is. */
export const Paging: StoryObj = {
  render: function Paging() {
    const log = useLog();
    return (
      <Page>
        <Caption>Swipe sideways, or press Tab and then the arrows.</Caption>
        <Scroll
          id="scroll"
          scrollable="Horizontal"
          enablePaging
          width="100%"
          layoutWeight={1}
          edgeEffect="Spring"
          {...outlined}
          {...log.handlers}
        >
          <Row id="content" height="100%">
            {range(6).map((index) => (
              <Column
                key={index}
                width="100%"
                height="100%"
                padding={{ left: 12, right: 12, top: 12, bottom: 24 }}
                space={12}
              >
                <Image
                  src={picture(index, 400, 640)}
                  accessibilityText=""
                  width="100%"
                  layoutWeight={1}
                  borderRadius={12}
                />
                <Text fontSize={20} fontWeight="Medium" fontColor={palette.ink}>
                  {placeName(index)}
                </Text>
              </Column>
            ))}
          </Row>
        </Scroll>
        <EventLog log={log} />
      </Page>
    );
  },
};

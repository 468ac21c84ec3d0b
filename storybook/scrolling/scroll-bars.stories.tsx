import type { Meta, StoryObj } from '@storybook/react-vite';
import { useRef } from 'react';
import { BarState, Column, Row, Scroll, ScrollBar, type Scroller, type ScrollProps } from 'react-arkui';
import { Caption, outlined, Page, palette } from '../support';
import { Cards } from './Cards';
import { EventLog, useLog } from './EventLog';

export default { title: 'Scrolling/Scroll bars' } satisfies Meta;

type BarArgs = Pick<ScrollProps, 'scrollBar' | 'scrollBarColor' | 'scrollBarWidth'>;

/** A Scroll's own bar lies over its content. Under `Auto` it fades two seconds after the scrolling stops. */
export const BuiltIn: StoryObj<BarArgs> = {
  args: { scrollBar: 'On', scrollBarColor: palette.accent, scrollBarWidth: 10 },
  argTypes: {
    scrollBar: { control: 'inline-radio', options: Object.values(BarState) },
    scrollBarColor: { control: 'color' },
  },
  render: function BuiltIn(args) {
    const log = useLog();
    return (
      <Page>
        <Caption>Drag the thumb.</Caption>
        <Scroll
          id="scroll"
          width="100%"
          height={500}
          padding={{ right: 10 }}
          {...args}
          {...outlined}
          {...log.handlers}
        >
          <Cards />
        </Scroll>
        <EventLog log={log} />
      </Page>
    );
  },
};

/** A `<ScrollBar>` can lie anywhere, and its child is the thumb. */
export const Separate: StoryObj = {
  render: function Separate() {
    const scroller = useRef<Scroller>(null);
    const log = useLog();
    return (
      <Page>
        <Caption>Drag the thumb beside the cards.</Caption>
        <Row width="100%" height={500} space={8}>
          <Scroll
            id="scroll"
            ref={scroller}
            layoutWeight={1}
            height="100%"
            scrollBar="Off"
            {...outlined}
            {...log.handlers}
          >
            <Cards />
          </Scroll>
          <ScrollBar
            scroller={scroller}
            state="On"
            height="100%"
            borderRadius={10}
            backgroundColor={palette.line}
          >
            <Column id="thumb" width={20} height={100} borderRadius={10} backgroundColor={palette.accent} />
          </ScrollBar>
        </Row>
        <EventLog log={log} />
      </Page>
    );
  },
};

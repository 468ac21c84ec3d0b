import type { Meta, StoryObj } from '@storybook/react-vite';
import { useRef } from 'react';
import { curves, Flex, Image, Scroll, type Scroller } from 'react-arkui';
import { Action, Caption, outlined, Page, picture } from '../support';
import { Cards } from './Cards';
import { EventLog, useLog } from './EventLog';

export default { title: 'Scrolling/Controller' } satisfies Meta;

const SPRING = curves.interpolatingSpring(10, 1, 228, 30);

const COMMANDS: Readonly<Record<string, (scroller: Scroller) => void>> = {
  'By 150': (scroller) => scroller.scrollBy(0, 150),
  'To 600': (scroller) => scroller.scrollTo({ xOffset: 0, yOffset: 600 }),
  'Spring 100': (scroller) => {
    const yOffset = scroller.currentOffset().yOffset + 100;
    scroller.scrollTo({ xOffset: 0, yOffset, animation: { curve: SPRING } });
  },
  Fling: (scroller) => scroller.fling(-2000),
  'Next page': (scroller) => scroller.scrollPage({ next: true }),
  Top: (scroller) => scroller.scrollEdge('Top'),
  Bottom: (scroller) => scroller.scrollEdge('Bottom'),
};

/** The ref of a Scroll is its Scroller. A jump fires no start or stop, and an animation fires one of each. */
export const Commands: StoryObj = {
  render: function Commands() {
    const scroller = useRef<Scroller>(null);
    const log = useLog();
    return (
      <Page>
        <Flex wrap="Wrap">
          {Object.entries(COMMANDS).map(([label, run]) => (
            <Action
              key={label}
              controlSize="SMALL"
              margin={3}
              onClick={() => scroller.current && run(scroller.current)}
            >
              {label}
            </Action>
          ))}
        </Flex>
        <Scroll
          id="scroll"
          ref={scroller}
          width="100%"
          layoutWeight={1}
          scrollBar="On"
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

/** Fingers, pens, wheels and keys all scroll. A drag cancels the click under it, and Tab brings a card into view. */
export const Input: StoryObj = {
  render: function Input() {
    const log = useLog();
    return (
      <Page>
        <Caption>Drag, turn the wheel, or press Tab and then the arrows.</Caption>
        <Scroll id="scroll" width="100%" height={500} {...outlined} {...log.handlers}>
          <Cards onPick={(index) => log.add(`onClick(${index})`)} />
        </Scroll>
        <EventLog log={log} />
      </Page>
    );
  },
};

/** `scrollable="Free"` moves along both axes at once. */
export const Free: StoryObj = {
  render: () => (
    <Page>
      <Caption>Drag or turn the wheel in any direction.</Caption>
      <Scroll
        id="scroll"
        scrollable="Free"
        width="100%"
        layoutWeight={1}
        scrollBar="On"
        edgeEffect="Spring"
        {...outlined}
      >
        <Image
          id="content"
          src={picture(1, 1600, 1200)}
          width={1600}
          height={1200}
          accessibilityText="A range of hills"
        />
      </Scroll>
    </Page>
  ),
};

import type { Meta, StoryObj } from '@storybook/react-vite';
import { useRef } from 'react';
import { EdgeEffect, Scroll, type Scroller } from 'react-arkui';
import { Action, Caption, outlined, Page } from '../support';
import { Cards } from './Cards';
import { EventLog, useLog } from './EventLog';

interface Args {
  readonly edgeEffect: EdgeEffect;
  readonly alwaysEnabled: boolean;
  readonly cards: number;
}

function Edges({ edgeEffect, alwaysEnabled, cards }: Args) {
  const scroller = useRef<Scroller>(null);
  const log = useLog();
  return (
    <Page>
      <Caption>Pull past an edge with a finger. A wheel never goes past one.</Caption>
      <Action
        controlSize="SMALL"
        onClick={() => scroller.current?.fling(scroller.current.isAtEnd() ? 4000 : -4000)}
      >
        Fling at the other edge
      </Action>
      <Scroll
        id="scroll"
        ref={scroller}
        width="100%"
        layoutWeight={1}
        align="Top"
        edgeEffect={edgeEffect}
        edgeEffectOptions={{ alwaysEnabled }}
        {...outlined}
        {...log.handlers}
      >
        <Cards count={cards} />
      </Scroll>
      <EventLog log={log} />
    </Page>
  );
}

export default {
  title: 'Scrolling/Edge effects',
  render: (args) => <Edges {...args} />,
  args: { alwaysEnabled: true, cards: 9 },
  argTypes: { edgeEffect: { control: 'inline-radio', options: Object.values(EdgeEffect) } },
} satisfies Meta<Args>;

type Story = StoryObj<Args>;

/** The content follows the finger ever less, and springs back. The edge is reached on the way out and back. */
export const Spring: Story = { args: { edgeEffect: 'Spring' } };

/** The content stays still, and an arc shows the push. */
export const Fade: Story = { args: { edgeEffect: 'Fade' } };

/** It stops dead. This is a Scroll's default. */
export const None: Story = { args: { edgeEffect: 'None' } };

/** Content that fits has an edge effect only with `alwaysEnabled`. */
export const ShortContent: Story = { args: { edgeEffect: 'Spring', cards: 2 } };

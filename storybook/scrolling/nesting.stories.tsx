import type { Meta, StoryObj } from '@storybook/react-vite';
import { useRef, type ReactNode, type Ref } from 'react';
import {
  Column,
  List,
  ListItem,
  NestedScrollMode,
  Scroll,
  type ListProps,
  type NestedScrollOptions,
  type Scroller,
} from 'react-arkui';
import { Caption, outlined, Page, range, Tile } from '../support';
import { Card } from './Cards';
import { EventLog, useLog } from './EventLog';

export default { title: 'Scrolling/Nesting' } satisfies Meta;

interface NestProps {
  readonly caption: ReactNode;
  readonly outer?: Ref<Scroller>;
  readonly list: ListProps;
}

/** A List between two banners in a Scroll. The log is the Scroll's. */
function Nest({ caption, outer, list }: NestProps) {
  const log = useLog();
  return (
    <Page>
      <Caption>{caption}</Caption>
      <Scroll
        id="scroll"
        ref={outer}
        width="100%"
        height={560}
        scrollBar="Off"
        edgeEffect="Spring"
        {...log.handlers}
      >
        <Column id="content" width="100%" space={10}>
          <Tile width="100%" height={190}>
            Above the list
          </Tile>
          <List id="list" width="100%" height={400} scrollBar="On" {...outlined} {...list}>
            {range(10).map((index) => (
              <ListItem key={index}>
                <Card index={index} />
              </ListItem>
            ))}
          </List>
          <Tile hue={1} width="100%" height={190}>
            Below the list
          </Tile>
        </Column>
      </Scroll>
      <EventLog log={log} />
    </Page>
  );
}

type Story = StoryObj<NestedScrollOptions>;

const MODE = { control: 'select', options: Object.values(NestedScrollMode) } as const;

const modes: Story = {
  render: (nestedScroll) => (
    <Nest
      caption={`Forward ${nestedScroll.scrollForward}, back ${nestedScroll.scrollBackward}`}
      list={{ nestedScroll }}
    />
  ),
  argTypes: { scrollForward: MODE, scrollBackward: MODE },
};

/** The list keeps a drag to itself. */
export const SelfOnly: Story = {
  ...modes,
  args: { scrollForward: 'SELF_ONLY', scrollBackward: 'SELF_ONLY' },
};

/** The list moves to its edge, and then the page takes over, in the middle of a fling too. */
export const SelfFirst: Story = {
  ...modes,
  args: { scrollForward: 'SELF_FIRST', scrollBackward: 'SELF_FIRST' },
};

/** The page moves to its edge, and then the list. */
export const ParentFirst: Story = {
  ...modes,
  args: { scrollForward: 'PARENT_FIRST', scrollBackward: 'PARENT_FIRST' },
};

/** Both move together. */
export const Parallel: Story = { ...modes, args: { scrollForward: 'PARALLEL', scrollBackward: 'PARALLEL' } };

/** Without `nestedScroll`: at its edges the list gives each step to the page from `onScrollFrameBegin`. */
export const FrameBegin: StoryObj = {
  name: 'onScrollFrameBegin and scrollBy',
  render: function FrameBegin() {
    const page = useRef<Scroller>(null);
    const edge = useRef<'start' | 'end'>(null);
    const list: ListProps = {
      edgeEffect: 'None',
      onReachStart: () => (edge.current = 'start'),
      onReachEnd: () => (edge.current = 'end'),
      onScrollFrameBegin(offset) {
        if (edge.current === (offset > 0 ? 'end' : 'start')) {
          page.current?.scrollBy(0, offset);
          return { offsetRemain: 0 };
        }
        edge.current = null;
        return { offsetRemain: offset };
      },
    };
    return <Nest caption="The list moves the page with scrollBy." outer={page} list={list} />;
  },
};

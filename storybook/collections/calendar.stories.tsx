import type { Meta, StoryObj } from '@storybook/react-vite';
import { useRef, useState } from 'react';
import { Grid, GridItem, LazyForEach, Row, Text, type Scroller } from 'react-arkui';
import { Action, Page, palette, range, Tile, tint } from '../support';

export default {
  title: 'Collections/Calendar',
  tags: ['autodocs'],
  parameters: { surface: { height: 460 } },
} satisfies Meta;

const YEAR = 2027;
const WEEKS = 6;
const CELLS = WEEKS * 7;
const DAY_HEIGHT = 48;
const COLUMNS = '1fr 1fr 1fr 1fr 1fr 1fr 1fr';

/** Six weeks for each month, from the Monday on or before its first day. */
const DAYS = range(12).flatMap((month) => {
  const lead = (new Date(YEAR, month, 1).getDay() + 6) % 7;
  return range(CELLS).map((cell) => {
    const date = new Date(YEAR, month, cell - lead + 1);
    return { day: date.getDate(), inMonth: date.getMonth() === month, weekend: cell % 7 > 4 };
  });
});

/** The Grid is one month high, so `scrollPage` turns one month. */
export const Calendar: StoryObj = {
  render: function Render() {
    const scroller = useRef<Scroller>(null);
    const [month, setMonth] = useState(0);
    return (
      <Page>
        <Text id="month" fontSize={24} fontWeight="Bold">
          {new Date(YEAR, month).toLocaleString('en', { month: 'long', year: 'numeric' })}
        </Text>
        <Row width="100%">
          {['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'].map((name) => (
            <Text key={name} layoutWeight={1} textAlign="Center" fontSize={13} fontColor={palette.muted}>
              {name}
            </Text>
          ))}
        </Row>
        <Grid
          id="days"
          ref={scroller}
          height={WEEKS * DAY_HEIGHT}
          columnsTemplate={COLUMNS}
          scrollBar="Off"
          enableScrollInteraction={false}
          onScrollIndex={(first) => setMonth(Math.round(first / CELLS))}
        >
          <LazyForEach dataSource={DAYS}>
            {({ day, inMonth, weekend }) => (
              <GridItem height={DAY_HEIGHT}>
                {inMonth && (
                  <Tile
                    width={40}
                    height={40}
                    borderRadius={20}
                    fontSize={16}
                    backgroundColor={weekend ? tint(2) : palette.canvas}
                  >
                    {day}
                  </Tile>
                )}
              </GridItem>
            )}
          </LazyForEach>
        </Grid>
        <Row width="100%" justifyContent="SpaceBetween">
          <Action enabled={month > 0} onClick={() => scroller.current?.scrollPage({ next: false })}>
            Previous
          </Action>
          <Action enabled={month < 11} onClick={() => scroller.current?.scrollPage({ next: true })}>
            Next
          </Action>
        </Row>
      </Page>
    );
  },
};

import type { Meta, StoryObj } from '@storybook/react-vite';
import { useRef, useState } from 'react';
import {
  Column,
  Grid,
  GridItem,
  LazyForEach,
  Text,
  type Scroller,
  type GridLayoutOptions,
} from 'react-arkui';
import { Action, Caption, Page, range, shade, Tile, tint } from '../support';

export default {
  title: 'Layout/Grid',
  tags: ['autodocs'],
  parameters: { surface: { height: 400 } },
} satisfies Meta;

const GAPS = { columnsGap: 8, rowsGap: 8 } as const;

function cells(
  count: number,
  size: { width: number | string; height: number | string } = { width: '100%', height: '100%' },
) {
  return range(count).map((index) => (
    <GridItem key={index}>
      <Tile hue={index} {...size}>
        {index + 1}
      </Tile>
    </GridItem>
  ));
}

/** With both templates the cells share the Grid, and it does not scroll. */
export const Proportions: StoryObj = {
  render: () => (
    <Grid {...GAPS} padding={16} columnsTemplate="1fr 2fr 1fr" rowsTemplate="1fr 1fr 2fr">
      {cells(9)}
    </Grid>
  ),
};

export const Services: StoryObj = {
  render: () => (
    <Grid padding={16} columnsTemplate="1fr 1fr" rowsTemplate="1fr 1fr" columnsGap={10} rowsGap={20}>
      {['Seeds', 'Tools', 'Compost', 'Advice'].map((name, index) => (
        <GridItem key={name} backgroundColor={tint(index)} borderRadius={16}>
          <Text fontSize={20} fontWeight="Medium" fontColor={shade(index)}>
            {name}
          </Text>
        </GridItem>
      ))}
    </Grid>
  ),
};

/** With no template, `layoutDirection` and `maxCount` shape it. */
export const MainAxis: StoryObj = {
  render: () => (
    <Page>
      {(['Row', 'Column'] as const).map((direction) => (
        <Column key={direction} space={4} alignItems="Start">
          <Caption>{direction}, three at most</Caption>
          <Grid {...GAPS} layoutDirection={direction} maxCount={3}>
            {cells(8, { width: 64, height: 44 })}
          </Grid>
        </Column>
      ))}
    </Page>
  ),
};

/** With rows alone it scrolls sideways. */
export const Sideways: StoryObj = {
  parameters: { surface: { height: 240 } },
  render: () => (
    <Grid {...GAPS} padding={16} rowsTemplate="1fr 1fr">
      {cells(24, { width: 88, height: '100%' })}
    </Grid>
  ),
};

/** A fixed Grid above one that scrolls, which works out its own scroll bar and is paged by a button. */
export const FixedAndScrolling: StoryObj = {
  parameters: { surface: { height: 620 } },
  render: function Render() {
    const scroller = useRef<Scroller>(null);
    const [first, setFirst] = useState(0);
    const [columns, rows, height] = [4, 10, 64];
    const pitch = height + GAPS.rowsGap;
    return (
      <Page>
        <Grid {...GAPS} height={220} columnsTemplate="1fr 1fr 1fr 1fr" rowsTemplate="1fr 1fr 1fr">
          {cells(12)}
        </Grid>
        <Caption>The first item in view is {first + 1}</Caption>
        <Grid
          ref={scroller}
          {...GAPS}
          layoutWeight={1}
          columnsTemplate="1fr 1fr 1fr 1fr"
          edgeEffect="Spring"
          scrollBar="On"
          onScrollIndex={setFirst}
          onScrollBarUpdate={(index, offset) => ({
            totalOffset: Math.floor(index / columns) * pitch - offset,
            totalLength: rows * pitch - GAPS.rowsGap,
          })}
        >
          {cells(columns * rows, { width: '100%', height })}
        </Grid>
        <Action onClick={() => scroller.current?.scrollPage({ next: true })}>Next page</Action>
      </Page>
    );
  },
};

const NUMBERS = range(10_000);
const HEADINGS: GridLayoutOptions = {
  regularSize: [1, 1],
  irregularIndexes: NUMBERS.filter((number) => number % 10 === 0),
};

/** Items are built as they come near, three lines ahead. Every tenth takes a whole line. */
export const LazyWithIrregularItems: StoryObj = {
  render: () => (
    <Grid {...GAPS} padding={16} columnsTemplate="1fr 1fr 1fr" cachedCount={3} layoutOptions={HEADINGS}>
      <LazyForEach dataSource={NUMBERS}>
        {(number) => (
          <GridItem>
            <Tile hue={Math.floor(number / 10)} width="100%" height={number % 10 ? 64 : 32}>
              {number % 10 ? number : `From ${number}`}
            </Tile>
          </GridItem>
        )}
      </LazyForEach>
    </Grid>
  ),
};

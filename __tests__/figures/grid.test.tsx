import type { ReactElement } from 'react';
import { Grid, GridItem, type GridItemProps, type GridProps, type ScrollAlign } from 'react-arkui';
import { cells, lazy } from '../list/support';
import { watchConsole } from '../support/console';
import { by, check, NOWHERE, offsets, rects, set, times, to, toEdge, toIndex, type Case } from './support';

const logged = watchConsole();

const fr = (count: number): string => Array<string>(count).fill('1fr').join(' ');
const CELL = { width: 120, height: 200 };
const GAPS = { columnsGap: 10, rowsGap: 5 };
const BOTH = { columnsTemplate: fr(4), rowsTemplate: fr(4) };

function items(count: number, props: GridItemProps = CELL, from = 0) {
  return times(count, (at) => <GridItem key={at} id={`${at}`} {...props} />, from);
}

/** These items, and then so many more. */
function led(first: GridItemProps[], count = 0, rest: GridItemProps = CELL) {
  return [...first.flatMap((props, at) => items(1, props, at)), ...items(count, rest, first.length)];
}

/** 480 × 800, with ten items of 120 × 200 unless it is given others. */
function grid(props: GridProps, children: GridProps['children'] = items(10)): ReactElement {
  return (
    <Grid width={480} height={800} {...props}>
      {children}
    </Grid>
  );
}

function irregular(irregularIndexes: number[], size?: (index: number) => [number, number]): GridProps {
  return { layoutOptions: { regularSize: [1, 1], irregularIndexes, onGetIrregularSizeByIndex: size } };
}

describe('templates and gaps', () => {
  check([
    [
      'columns with gaps',
      grid({ columnsTemplate: fr(4), ...GAPS }),
      { x: { 1: 122.5, 4: 0 }, y: { 4: 205 } },
    ],
    [
      'uneven columns',
      grid({ width: 490, columnsTemplate: '1fr 2fr 3fr 1fr' }),
      { width: { 0: 70, 1: 140, 2: 210, 3: 70 } },
    ],
    [
      'columns of 0fr',
      grid({ columnsTemplate: '1fr 0fr 0fr 1fr' }),
      { width: { 0: 240, 1: 0, 2: 0, 3: 240 } },
    ],
    [
      'auto-fit columns',
      grid({ columnsTemplate: 'repeat(auto-fit, 90vp)' }),
      { width: { 0: 96 }, y: { 4: 0, 5: 200 } },
    ],
    [
      'auto-fill columns',
      grid({ columnsTemplate: 'repeat(auto-fill, 90vp)' }),
      { width: { 0: 90 }, y: { 4: 0, 5: 200 } },
    ],
    ['an empty template is one column', grid({ columnsTemplate: '' }), { rect: { 1: [0, 200, 480, 200] } }],
    [
      'rows with gaps',
      grid({ height: 815, rowsTemplate: fr(4), ...GAPS }),
      { y: { 1: 205, 4: 0 }, x: { 4: 130 } },
    ],
    [
      'uneven rows',
      grid({ height: 700, rowsTemplate: '1fr 2fr 3fr 1fr' }),
      { height: { 0: 100, 1: 200, 2: 300, 3: 100 } },
    ],
    ['rows of 0fr', grid({ rowsTemplate: '1fr 0fr 0fr 1fr' }), { height: { 0: 400, 1: 0, 2: 0, 3: 400 } }],
    [
      'auto-fit rows',
      grid({ rowsTemplate: 'repeat(auto-fit, 90vp)' }),
      { height: { 0: 100 }, x: { 7: 0, 8: 120 } },
    ],
    [
      'auto-fill rows',
      grid({ rowsTemplate: 'repeat(auto-fill, 90vp)' }),
      { height: { 0: 90 }, x: { 7: 0, 8: 120 } },
    ],
    [
      'with both templates an item fills its cell',
      grid(BOTH, items(20, {})),
      { rect: { 0: [0, 0, 120, 200], 5: [120, 200, 120, 200], 16: NOWHERE } },
    ],
    [
      'gaps with both templates',
      grid({ ...BOTH, ...GAPS, height: 815 }, items(16, {})),
      { rect: { 5: [122.5, 205, 112.5, 200] } },
    ],
    [
      'negative gaps',
      grid({ ...BOTH, columnsGap: -1, rowsGap: -1 }, items(16, {})),
      { rect: { 5: [120, 200, 120, 200] } },
      () => expect(logged.warnings()).toHaveLength(2),
    ],
    [
      'gaps that leave no room',
      grid({ ...BOTH, columnsGap: 160, rowsGap: 268 }, items(16, {})),
      { rect: { 5: [120, 200, 120, 200] } },
    ],
    [
      'a gap along the scrolling axis always holds',
      grid({ columnsTemplate: fr(4), columnsGap: 160, rowsGap: 270 }),
      { rect: { 5: [120, 470, 120, 200] } },
    ],
    [
      'margins and padding',
      grid(
        {
          columnsTemplate: fr(2),
          margin: { left: 1, right: 3, top: 5, bottom: 7 },
          padding: { left: 2, right: 4, top: 6, bottom: 8 },
        },
        led([CELL, CELL, { ...CELL, margin: { left: 1, right: 3, top: 5, bottom: 7 } }]),
      ),
      { rect: { host: [1, 5, 480, 800] }, itemRect: { 2: [3, 211, 233, 200] } },
    ],
    [
      'a height that is set outranks maxCount',
      grid({ columnsTemplate: fr(4), height: 100, maxCount: 1 }, items(1, { height: 0 })),
      { height: { host: 100 } },
    ],
  ]);
});

const NARROW = items(10, { width: 100, height: 200 });
const FREE = { cellLength: 200, minCount: 4, maxCount: 2 };

describe('without a template', () => {
  const counts = { minCount: 2, maxCount: 4 };
  check([
    ['Row', grid({ ...counts, ...GAPS, cellLength: 200 }), { x: { 1: 130, 3: 0 }, y: { 4: 205 } }],
    [
      'RowReverse keeps minCount',
      grid({ ...counts, layoutDirection: 'RowReverse' }, items(10, { width: 340, height: 200 })),
      { x: { 0: 340, 1: 0 }, y: { 2: 200 } },
    ],
    [
      'Column keeps maxCount',
      grid({ ...counts, layoutDirection: 'Column' }, items(10, { width: 120, height: 100 })),
      { y: { 1: 100, 3: 300, 4: 0 } },
    ],
    [
      'ColumnReverse',
      grid({ ...counts, layoutDirection: 'ColumnReverse' }),
      { y: { 0: 600, 1: 400, 3: 0, 4: 600 } },
    ],
    [
      'counts in the wrong order are dropped',
      grid(FREE, NARROW),
      rects(10, (at) => [(at % 4) * 100, (at >> 2) * 200, 100, 200]),
    ],
  ]);
});

describe('right to left', () => {
  const byRows = (at: number) => [360 - (at % 4) * 120, (at >> 2) * 200, 120, 200];
  check(
    [
      ['both templates', grid(BOTH), rects(10, byRows)],
      ['columns', grid({ columnsTemplate: fr(4) }), rects(8, byRows)],
      [
        'rows',
        grid({ rowsTemplate: fr(4) }),
        rects(8, (at) => [360 - (at >> 2) * 120, (at % 4) * 200, 120, 200]),
      ],
      ['Row', grid(FREE, NARROW), rects(10, (at) => [380 - (at % 4) * 100, (at >> 2) * 200, 100, 200])],
      [
        'Column',
        grid({ ...FREE, layoutDirection: 'Column' }, NARROW),
        rects(8, (at) => [380 - (at >> 2) * 200, (at % 4) * 200, 100, 200]),
      ],
      [
        'RowReverse',
        grid({ ...FREE, layoutDirection: 'RowReverse' }, NARROW),
        rects(10, (at) => [80 + (at % 4) * 100, (at >> 2) * 200, 100, 200]),
      ],
      [
        'ColumnReverse',
        grid({ ...FREE, layoutDirection: 'ColumnReverse' }, NARROW),
        rects(8, (at) => [380 - (at >> 2) * 200, 600 - (at % 4) * 200, 100, 200]),
      ],
    ],
    'Rtl',
  );
});

const rowsOf = (rowStart: number, rowEnd: number) => ({ rowStart, rowEnd });
const columnsOf = (columnStart: number, columnEnd: number) => ({ columnStart, columnEnd });

describe('spans', () => {
  const wide = (start: number, end: number) => ({ ...columnsOf(start, end), height: 200 });
  const tall = (start: number, end: number) => ({ ...rowsOf(start, end), width: 120 });
  const pairs = irregular([1, 2, 3, 4, 5, 6], () => [1, 2]);
  check([
    [
      'with both templates',
      grid(BOTH, led([{ ...rowsOf(1, 2), ...columnsOf(1, 2) }, columnsOf(1, 3), rowsOf(1, 3)], 7, {})),
      {
        rect: {
          0: [120, 200, 240, 400],
          1: [0, 0, 360, 200],
          2: [360, 0, 120, 600],
          3: [0, 200, 120, 200],
          5: [0, 600, 120, 200],
          8: [360, 600, 120, 200],
          9: NOWHERE,
        },
      },
    ],
    [
      'of rows',
      grid({ rowsTemplate: fr(4) }, led([tall(1, 2), tall(0, 2), tall(2, 3)], 7)),
      {
        rect: {
          0: [0, 200, 120, 400],
          1: [120, 0, 120, 600],
          2: [240, 400, 120, 400],
          3: [360, 0, 120, 200],
        },
        itemRect: { 7: NOWHERE },
      },
    ],
    [
      'of columns',
      grid({ columnsTemplate: fr(4) }, led([wide(2, 3), wide(0, 2), wide(2, 1)], 7)),
      {
        rect: {
          0: [240, 0, 240, 200],
          1: [0, 200, 360, 200],
          2: [240, 400, 120, 200],
          3: [360, 400, 120, 200],
          4: [0, 600, 120, 200],
        },
        itemRect: { 8: NOWHERE },
      },
    ],
    [
      'that change',
      grid({ columnsTemplate: fr(4) }, led([wide(2, 3)], 7)),
      { rect: { 1: [0, 200, 120, 200] } },
      set({ children: led([wide(0, 1)], 7) }),
      { rect: { 0: [0, 0, 240, 200], 1: [240, 0, 120, 200] } },
    ],
    [
      'and items that are added',
      grid({ columnsTemplate: fr(3) }, led([wide(0, 2)], 14)),
      set({ children: led([wide(0, 2)], 19) }),
      by(600),
      { rect: { 16: [0, 600, 160, 200], 18: [320, 600, 160, 200] } },
    ],
    [
      'irregular items take a row',
      grid({ columnsTemplate: fr(4), ...irregular([6, 1, 4]) }),
      {
        rect: { 0: [0, 0, 120, 200], 1: [0, 200, 480, 200], 3: [120, 400, 120, 200], 4: [0, 600, 480, 200] },
        itemRect: { 5: NOWHERE },
      },
    ],
    [
      'or the size that they are given',
      grid({ columnsTemplate: fr(4), ...irregular([6, 1, 3, 4, 5, 0], (at) => [1, at === 3 ? 2 : 4]) }),
      {
        rect: {
          1: [0, 200, 480, 200],
          2: [0, 400, 120, 200],
          3: [120, 400, 240, 200],
          4: [0, 600, 480, 200],
        },
      },
    ],
    [
      'one that does not fit starts a row',
      grid({ columnsTemplate: fr(4), ...pairs }),
      { x: { 1: 120, 2: 0, 3: 240 } },
    ],
    [
      'the same after a change to five columns',
      grid({ columnsTemplate: '1fr', ...pairs }),
      toIndex(3, 'START'),
      set({ columnsTemplate: fr(5) }),
      { x: { 3: 0 }, width: { 3: 192 } },
    ],
    [
      'and to six',
      grid({ columnsTemplate: '1fr', ...pairs }),
      toIndex(3, 'START'),
      set({ columnsTemplate: fr(6) }),
      { x: { 1: 80, 2: 240, 3: 0 } },
    ],
    [
      'the first irregular item in a new row',
      grid({ columnsTemplate: fr(4), ...irregular([6, 3, 4, 5], () => [1, 2]) }),
      { x: { 3: 0, 4: 240 } },
    ],
    [
      'getItemRect among irregular items',
      grid({ columnsTemplate: fr(2), ...irregular([1, 3], () => [1, 2]) }),
      toIndex(3, 'START'),
      {
        itemRect: {
          2: NOWHERE,
          3: [0, 0, 480, 200],
          4: [0, 200, 240, 200],
          7: [240, 400, 240, 200],
          10: NOWHERE,
        },
      },
      by(-300),
      { itemRect: { 0: NOWHERE, 1: [0, -100, 480, 200], 2: [0, 100, 240, 200], 5: [240, 500, 240, 200] } },
    ],
    [
      'onGetRectByIndex',
      grid(
        {
          columnsTemplate: fr(3),
          rowsTemplate: fr(3),
          layoutOptions: {
            regularSize: [1, 1],
            onGetRectByIndex: (at) => [Math.floor(at / 3), at % 3, 1, 1],
          },
        },
        items(4),
      ),
      { inView: [0, 3] },
    ],
  ]);
});

describe('alignItems STRETCH', () => {
  const down = (lanes: number, ...all: GridItemProps[]) =>
    grid({ alignItems: 'STRETCH', columnsTemplate: fr(lanes) }, led(all));
  const across = (lanes: number, ...all: GridItemProps[]) =>
    grid({ alignItems: 'STRETCH', rowsTemplate: fr(lanes) }, led(all));
  const big = (rows: number, columns: number) => ({
    ...CELL,
    ...rowsOf(0, rows - 1),
    ...columnsOf(0, columns - 1),
  });
  check([
    ['stretches to the row', down(2, { height: 150 }, {}), { height: { 1: 150 } }],
    ['not beside an item that spans rows', down(2, big(2, 1), {}), { height: { 1: 0 } }],
    [
      'but again after it',
      down(2, big(2, 1), {}, {}, {}, { height: 150 }),
      { height: { 1: 0, 2: 0, 3: 150 } },
    ],
    ['not beside one that spans both ways', down(3, big(2, 2), {}), { height: { 1: 0 } }],
    ['stretches to the column', across(2, { width: 150 }, {}), { width: { 1: 150 } }],
    ['not beside an item that spans lanes', across(3, big(2, 1), {}), { width: { 1: 0 } }],
    [
      'not beside one that spans columns, but after it',
      across(2, big(1, 2), {}, {}, {}, { width: 150 }),
      { width: { 1: 0, 2: 0, 3: 150 } },
    ],
    ['not on either of its columns', across(3, big(2, 2), {}, {}), { width: { 1: 0, 2: 0 } }],
  ]);
});

describe('the Scroller', () => {
  const two = (count: number, props?: GridProps) => grid({ columnsTemplate: fr(2), ...props }, items(count));
  const ALIGNS: ScrollAlign[] = ['START', 'CENTER', 'END', 'AUTO'];
  const aligns = (name: string, element: ReactElement, from: number, index: number, ends: number[]): Case => [
    name,
    element,
    ALIGNS.map((align, at) => [to(from), toIndex(index, align), { offset: ends[at] }]),
  ];
  check([
    aligns('to the first item', two(10), 0, 0, [0, 0, 0, 0]),
    aligns('to an item in view', two(15), 0, 4, [400, 100, 0, 0]),
    aligns('to an item below', two(20), 0, 8, [800, 500, 200, 200]),
    aligns('to the last item', two(20), 0, 19, [1200, 1200, 1200, 1200]),
    aligns('back to the first', two(20), 800, 0, [0, 0, 0, 0]),
    aligns('to the last from the end', two(20), 1200, 19, [1200, 1200, 1200, 1200]),
    aligns('to no item', two(12), 0, -2, [0, 0, 0, 0]),
    aligns('over gaps', two(20, GAPS), 0, 8, [820, 520, 220, 220]),
    aligns(
      'over irregular items',
      grid({ columnsTemplate: fr(4), ...GAPS, ...irregular([6, 1, 3, 4, 5, 0]) }),
      0,
      5,
      [835, 725, 425, 425],
    ),
    [
      'AUTO over gaps that nearly fill the view',
      two(15, { rowsGap: 700 }),
      offsets([toIndex(5, 'AUTO'), 1200], [to(1400), 1400], [toIndex(5, 'AUTO'), 1400]),
    ],
    ['CENTER over such gaps', two(15, { rowsGap: 700 }), offsets([toIndex(5, 'CENTER'), 1500])],
    [
      'AUTO leaves an item in the last row in view',
      two(15, { rowsGap: 35 }),
      to(250),
      offsets([toIndex(6, 'AUTO'), 250]),
    ],
    [
      'AUTO shows the end of a long item that overflows there',
      grid({ height: 400, columnsTemplate: '1fr' }, led([{ height: 155 }, { height: 925 }], 4)),
      toIndex(1, 'AUTO'),
      { y: { 1: -525 } },
      by(100),
      toIndex(1, 'AUTO'),
      { y: { 1: 0 } },
    ],
    ['scrollTo where all fits', grid({ columnsTemplate: '1fr' }, items(4)), offsets([to(200), 0])],
    ['scrollTo', grid({ columnsTemplate: '1fr' }), offsets([to(200), 200], [to(1000), 1000])],
    [
      'scrollTo with both templates',
      grid({ columnsTemplate: '1fr', rowsTemplate: '1fr' }),
      offsets([to(1000), 0]),
    ],
    [
      'far and back',
      grid({ columnsTemplate: '1fr', ...irregular([45]) }, items(50)),
      to(8000),
      { inView: [40, 43] },
      to(4000),
      { inView: [20, 23] },
    ],
    [
      'to the end and a little back',
      grid({ columnsTemplate: fr(4) }, items(30)),
      toEdge('Bottom'),
      { y: { 29: 600 }, atEnd: true },
      by(-50),
      { y: { 29: 650 }, atEnd: false },
    ],
    [
      'to an end of items with no length',
      grid({ height: 400, columnsTemplate: '1fr' }, [...cells(10, 100), ...items(2, { height: 0 }, 10)]),
      { atEnd: false },
      by(600),
      { atEnd: true },
    ],
    [
      'after a change of template',
      grid({ height: 400, columnsTemplate: fr(2) }, cells(40, 100)),
      to(1000),
      set({ columnsTemplate: fr(4) }),
      { offset: 500, y: { 20: 0 } },
      to(500),
      { y: { 20: 0 } },
    ],
  ]);
});

describe('lazy items', () => {
  const high = (height: number) => lazy(50, (at) => <GridItem id={`${at}`} height={height} />);
  const props = { columnsTemplate: fr(2), rowsGap: 10, columnsGap: 10 };
  check([
    [
      'one cached row',
      grid(props, high(200)),
      { inView: [0, 7], rect: { 8: [0, 840, 235, 200] } },
      by(400),
      { inView: [2, 11], y: { 0: -400, 10: 650, 12: 860 } },
    ],
    [
      'two, through a change of width',
      grid({ ...props, cachedCount: 2 }, high(200)),
      by(550),
      { inView: [4, 13], x: { 15: 245 } },
      set({ width: 200 }),
      { rect: { 3: [105, -340, 95, 200], 14: [0, 920, 95, 200] } },
      by(300),
      { inView: [8, 15], y: { 4: -430, 16: 830, 19: 1040 } },
    ],
    [
      'the indexes in view',
      grid({ height: 400, columnsTemplate: fr(3), rowsGap: 5 }, high(50)),
      { inView: [0, 23] },
      by(200),
      { inView: [9, 32] },
      by(-60),
      { inView: [6, 29] },
    ],
  ]);
});

describe('items that span rows', () => {
  /** 240 × 400. `spans` has the rows and the columns of each irregular item. */
  function mosaic(
    lanes: number,
    spans: Record<number, [number, number]>,
    heights: number[],
    props?: GridProps,
  ) {
    const options = irregular(Object.keys(spans).map(Number), (at) => spans[at]!);
    const all = led(heights.map((height) => ({ width: '100%', height })));
    return grid({ width: 240, height: 400, columnsTemplate: fr(lanes), ...options, ...props }, all);
  }
  const repeat = (count: number, height: number) => Array<number>(count).fill(height);
  const tower = (rowsGap: number) =>
    mosaic(3, { 0: [2, 2], 2: [6, 1] }, [300 + rowsGap, 150, 900 + 5 * rowsGap, ...repeat(4, 150)], {
      rowsGap,
    });
  const blockHeights = (row: number, gap: number) =>
    [3, 1, 2, 6, 1, 1, 1, 1, 1].map((rows) => rows * (row + gap) - gap);
  const blocks = (row: number, rowsGap: number, height: number) =>
    mosaic(5, { 0: [3, 5], 2: [2, 2], 3: [6, 3] }, blockHeights(row, rowsGap), { rowsGap, height });
  const pairs = (height: number, props: GridProps) =>
    mosaic(2, { 2: [1, 2], 5: [1, 2], 10: [1, 2] }, repeat(12, height), props);
  check([
    ['CENTER centres all of one', tower(5), toIndex(2, 'CENTER'), { y: { 2: -262.5 } }],
    [
      'smooth moves to them',
      tower(5),
      offsets(
        [toIndex(2, 'CENTER', true), 417.5],
        [toIndex(1, 'CENTER', true), 0],
        [toIndex(6, 'END', true), 215],
        [toIndex(2, 'END', true), 680],
      ),
    ],
    [
      'AUTO leaves one that fills the view',
      tower(5),
      [toIndex(2, 'AUTO'), { y: { 2: -525 } }, toIndex(2, 'AUTO'), { y: { 2: -525 } }],
      [toIndex(2, 'START'), { y: { 2: 0 } }, toIndex(2, 'AUTO'), { y: { 2: 0 } }],
    ],
    ['one makes the end', tower(0), toEdge('Bottom'), { y: { 2: -500 } }, by(-2000), { y: { 0: 0 } }],
    [
      'one is the first in view',
      tower(0),
      by(275),
      { inView: [0, 6] },
      by(50),
      { inView: [2, 6], offset: 325 },
    ],
    [
      'they share their length out among their rows',
      mosaic(3, { 0: [1, 2], 2: [2, 3], 5: [3, 1], 6: [1, 2] }, repeat(7, 100)),
      { inView: [0, 6], y: { 2: 100, 3: 200, 6: 300 } },
      by(100),
      { offset: 33.33, atEnd: true },
    ],
    ['the indexes at the start', blocks(100, 0, 300), { inView: [0, 0] }, by(5), { inView: [0, 2] }],
    [
      'and at the end',
      blocks(100, 0, 300),
      by(750),
      { inView: [3, 8], atEnd: false },
      by(50),
      { offset: 800, atEnd: true },
    ],
    ['the offset of the end', blocks(300, 5, 400), toEdge('Bottom'), { inView: [3, 8], offset: 2950 }],
    ['CENTER on the largest', blocks(150, 0, 400), toIndex(3, 'CENTER'), { y: { 3: -250 } }],
    [
      'the end follows items that go',
      blocks(300, 5, 200),
      toEdge('Bottom'),
      set({
        children: led(
          blockHeights(300, 5)
            .slice(0, 3)
            .map((height) => ({ height })),
        ),
      }),
      { y: { 2: -405 }, atEnd: true },
      set({ children: led([{ height: 910 }, { height: 300 }]) }),
      { y: { 1: -100 } },
    ],
    [
      'gaps that change',
      pairs(100, { columnsGap: 1, rowsGap: 1 }),
      { x: { 1: 120.5 }, y: { 4: 202 } },
      set({ columnsGap: 5, rowsGap: 3 }),
      { x: { 1: 122.5 }, width: { 1: 117.5 }, y: { 4: 206 } },
    ],
    [
      'a template that changes at the end',
      pairs(250, { rowsGap: 10 }),
      offsets([toEdge('Bottom'), 1670], [set({ columnsTemplate: fr(3) }), 1150]),
      { inView: [9, 11] },
    ],
  ]);
});

describe('auto-stretch', () => {
  const small = (props: GridProps) =>
    grid({ width: 240, height: 400, ...props }, items(25, { width: 40, height: 75 }));
  const [columnsTemplate, rowsTemplate] = ['repeat(auto-stretch, 40)', 'repeat(auto-stretch, 75)'];
  const gaps = (gap: number) => ({ rowsGap: gap, columnsGap: gap });
  check([
    [
      'both ways',
      small({ columnsTemplate, rowsTemplate, ...gaps(5) }),
      { x: { 1: 50, 24: 200 }, y: { 10: 162.5, 24: 325 } },
    ],
    ['of rows', small({ rowsTemplate, ...gaps(5) }), { x: { 5: 45, 24: 180 }, y: { 2: 162.5, 24: 325 } }],
    [
      'of columns',
      small({ columnsTemplate, ...gaps(10) }),
      rects(25, (at) => [(at % 5) * 50, Math.floor(at / 5) * 85, 40, 75]),
    ],
  ]);
});

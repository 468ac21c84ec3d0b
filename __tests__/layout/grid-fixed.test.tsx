import { Grid, GridItem, Scroll, type GridProps, type GridItemProps } from 'react-arkui';
import { watchConsole } from '../support/console';
import { layout, testFrames, type Frame } from '../support/frames';

const logged = watchConsole();

/** The frames of items in three columns and two rows of 100. */
function areas(items: GridItemProps[], props: GridProps = {}): Frame[] {
  return Object.values(
    layout(
      <Grid width={300} height={200} columnsTemplate="1fr 1fr 1fr" rowsTemplate="1fr 1fr" {...props}>
        {items.map((item, key) => (
          <GridItem key={key} id={`item ${key}`} {...item} />
        ))}
      </Grid>,
    ),
  );
}

const cell = (row: number, column: number, rows = 1, columns = 1): Frame => [
  column * 100,
  row * 100,
  columns * 100,
  rows * 100,
];
const HIDDEN: Frame = [0, 0, 0, 0];

test.each<[string, GridItemProps[], Frame[]]>([
  ['items fill the rows in order', [{}, {}, {}, {}], [cell(0, 0), cell(0, 1), cell(0, 2), cell(1, 0)]],
  [
    'an item gets the cell that it asks for',
    [{ rowStart: 0, columnStart: 1 }, {}, {}],
    [cell(0, 1), cell(0, 0), cell(0, 2)],
  ],
  ['one start alone gives only a span', [{ columnStart: 1, columnEnd: 2 }], [cell(0, 0, 1, 2)]],
  [
    'a cell out of range or taken gives the next free one',
    [
      { rowStart: 5, columnStart: 0 },
      { rowStart: 0, columnStart: 0 },
    ],
    [cell(0, 0), cell(0, 1)],
  ],
  [
    'a span is cut at the edge',
    [{ rowStart: 1, rowEnd: 9, columnStart: 1, columnEnd: 9 }],
    [cell(1, 1, 1, 2)],
  ],
  [
    'a span is cut where it would overlap',
    [
      { rowStart: 1, columnStart: 1 },
      { rowStart: 0, rowEnd: 1, columnStart: 0, columnEnd: 1 },
    ],
    [cell(1, 1), cell(0, 0, 1, 2)],
  ],
  [
    'later items flow around a span, until none is free',
    [{ rowStart: 0, rowEnd: 1, columnStart: 0, columnEnd: 1 }, {}, {}, {}],
    [cell(0, 0, 2, 2), cell(0, 2), cell(1, 2), HIDDEN],
  ],
  [
    'an item with a size is centred',
    [{ width: 20, height: '50%' }, { width: 120 }],
    [
      [40, 25, 20, 50],
      [90, 50, 120, 0],
    ],
  ],
])('%s', (_, items, expected) => expect(areas(items)).toEqual(expected));

test('a span covers the gaps within it', () => {
  expect(
    areas([{ rowStart: 0, rowEnd: 1, columnStart: 1, columnEnd: 2 }], { columnsGap: 15, rowsGap: 10 }),
  ).toEqual([[105, 0, 195, 200]]);
});

test('RTL starts at the right', () => expect(areas([{}], { dir: 'Rtl' })).toEqual([cell(0, 2)]));

test('onGetRectByIndex replaces the props of the items', () => {
  const onGetRectByIndex = (index: number) => (index === 0 ? [1, 1, 1, 2] : [-1, -1, 0, 0]);
  expect(
    areas([{}, { rowStart: 0, columnStart: 2 }], {
      layoutOptions: { regularSize: [1, 1], onGetRectByIndex },
    }),
  ).toEqual([cell(1, 1, 1, 2), cell(0, 0)]);
});

test('a bad result from onGetRectByIndex warns once', () => {
  expect(areas([{}, {}], { layoutOptions: { onGetRectByIndex: () => [NaN] } })).toEqual([
    cell(0, 0),
    cell(0, 1),
  ]);
  expect(logged.warnings()).toEqual([expect.stringContaining('onGetRectByIndex')]);
});

testFrames([
  [
    'with no size it fills its parent',
    <Grid id="a" columnsTemplate="1fr" rowsTemplate="1fr" />,
    { a: [0, 0, 360, 780] },
  ],
  [
    'in a Scroll it takes the viewport',
    <Scroll height={200}>
      <Grid id="a" columnsTemplate="1fr" rowsTemplate="1fr" />
    </Scroll>,
    { a: [0, 0, 360, 200] },
  ],
]);

import { type ReactElement } from 'react';
import {
  Column,
  GridCol,
  GridRow,
  Text,
  useBreakpoint,
  type GridRowProps,
  type GridColProps,
} from 'react-arkui';
import { render } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { Box, testFrames } from '../support/frames';

const logged = watchConsole();

/** Each cell's x, y and width. Cells are 10 high, and a column is 30 wide unless told otherwise. */
function cells(props: GridRowProps, cols: GridColProps[], width = 360): number[][] {
  const view = render(
    <GridRow {...props}>
      {cols.map((col, key) => (
        <GridCol key={key} height={10} {...col} />
      ))}
    </GridRow>,
    { width },
  );
  return view.getAllByType(GridCol).map(({ rect }) => [rect.x, rect.y, rect.width]);
}

test.each<[GridRowProps['gutter'], number]>([
  ['25%', 10],
  [{ x: '25%' }, 10],
  [{ x: { sm: '25%' }, y: 4 }, 14],
  [{ y: 'calc(10% + 2vp)' }, 10],
])('a gutter in %% is 0, with a warning: %j', (gutter, secondRow) => {
  expect(cells({ gutter }, [{ span: 6 }, { span: 6 }, { span: 6 }])).toEqual([
    [0, 0, 180],
    [180, 0, 180],
    [0, secondRow, 180],
  ]);
  expect(logged.warnings()).toEqual([expect.stringContaining('invalid gutter')]);
});

test.each<[string, GridRowProps, GridColProps[], number[][]]>([
  [
    '12 columns and a span of 1 by default',
    {},
    [{}, { width: 99 }],
    [
      [0, 0, 30],
      [30, 0, 30],
    ],
  ],
  [
    'a cell that does not fit wraps',
    { gutter: { y: 4 } },
    [{ span: 8 }, { span: 5 }],
    [
      [0, 0, 240],
      [0, 14, 150],
    ],
  ],
  [
    'one gutter serves both axes',
    { columns: 4, gutter: 8 },
    [{ span: 2 }, {}, { span: 9 }],
    [
      [0, 0, 176],
      [184, 0, 84],
      [0, 18, 360],
    ],
  ],
  [
    'an offset counts from the cell before',
    {},
    [{ offset: 1 }, { gridColOffset: 2 }],
    [
      [30, 0, 30],
      [120, 0, 30],
    ],
  ],
  [
    'an offset that ends in the row is dropped on wrapping',
    {},
    [{ span: 6 }, { span: 4, offset: 4 }],
    [
      [0, 0, 180],
      [0, 10, 120],
    ],
  ],
  [
    'a longer offset runs on',
    {},
    [{ span: 6 }, { span: 4, offset: 8 }],
    [
      [0, 0, 180],
      [60, 10, 120],
    ],
  ],
  [
    'a skipped row copies the height before it',
    { gutter: { y: 4 } },
    [{ span: 6 }, { span: 8, offset: 11 }],
    [
      [0, 0, 180],
      [0, 24, 240],
    ],
  ],
  [
    'an offset of x and y is a shift',
    {},
    [{ offset: { x: 3, y: 4 }, gridColOffset: 1 }, {}],
    [
      [33, 4, 30],
      [60, 0, 30],
    ],
  ],
  [
    'order sorts stably',
    {},
    [{ order: 2 }, { order: 1 }, {}, { order: 1 }],
    [
      [90, 0, 30],
      [30, 0, 30],
      [0, 0, 30],
      [60, 0, 30],
    ],
  ],
  [
    'a span of 0 hides, and None keeps its columns',
    {},
    [{ span: 0 }, { visibility: 'None' }, {}],
    [
      [0, 0, 0],
      [0, 0, 0],
      [30, 0, 30],
    ],
  ],
  [
    'margins come out of the cell',
    {},
    [{ margin: { left: 4, right: 6 } }, {}],
    [
      [4, 0, 20],
      [30, 0, 30],
    ],
  ],
  ['RowReverse mirrors offsets too', { direction: 'RowReverse' }, [{ offset: 1 }], [[300, 0, 30]]],
  ['RTL cancels it', { direction: 'RowReverse', dir: 'Rtl' }, [{ offset: 1 }], [[30, 0, 30]]],
  [
    'alignSelf beats alignItems',
    { alignItems: 'End' },
    [{ height: 30 }, {}, { alignSelf: 'Center' }],
    [
      [0, 0, 30],
      [30, 20, 30],
      [60, 10, 30],
    ],
  ],
])('%s', (_, props, cols, expected) => expect(cells(props, cols)).toEqual(expected));

test.each([
  [300, 25],
  [400, 100],
  [600, 300],
  [1200, 300],
])('a window of %p inherits from the next smaller breakpoint', (width, expected) => {
  expect(cells({ columns: { sm: 4, lg: 8 } }, [{ span: { md: 2 } }], width)).toEqual([[0, 0, expected]]);
});

testFrames([
  [
    'Stretch imposes the row height, and content is centred',
    <GridRow columns={2} alignItems="Stretch">
      <GridCol height={40} />
      <GridCol id="a" height={5}>
        <Box id="b" w={20} h={5} />
      </GridCol>
    </GridRow>,
    { a: [180, 0, 180, 40], b: [260, 0, 20, 5] },
  ],
  [
    'a nested grid divides its cell',
    <GridRow>
      <GridCol span={6} offset={6}>
        <GridRow columns={3}>
          <GridCol id="a" offset={1} height={5} />
        </GridRow>
      </GridCol>
    </GridRow>,
    { a: [240, 0, 60, 5] },
  ],
  [
    'its height is not limited by the parent',
    <Column height={5}>
      <GridRow id="a" padding={2}>
        <GridCol height={40} />
      </GridRow>
    </Column>,
    { a: [0, 0, 360, 44] },
  ],
]);

describe('breakpoints', () => {
  test('onBreakpointChange fires at first, and then on each change', () => {
    const onChange = jest.fn();
    const view = render(<GridRow onBreakpointChange={onChange} />, { width: 319 });
    for (const width of [320, 599, 600, 839, 840, 5000]) view.resize({ width });
    expect(onChange.mock.calls.flat()).toEqual(['xs', 'sm', 'md', 'lg']);
  });

  test.each<[GridRowProps, string]>([
    [{ breakpoints: { value: ['10vp', '20vp', '30vp', '40vp', '360vp'] } }, 'xxl'],
    [{ breakpoints: { value: ['10vp', '20vp', '30vp', '40vp', '361vp'] } }, 'xl'],
    [{ breakpoints: { value: ['100vp', '50vp', '200vp'] } }, 'sm'],
    [{ breakpoints: { reference: 'ComponentSize' }, width: 610 }, 'md'],
    [{ breakpoints: { reference: 'ComponentSize' }, width: 610, padding: 10 }, 'sm'],
  ])('%j gives %s', (props, expected) => {
    const onChange = jest.fn();
    render(<GridRow {...props} onBreakpointChange={onChange} />, { density: 3 });
    expect(onChange.mock.calls).toEqual([[expected]]);
  });

  const rendered = jest.fn();
  beforeEach(() => rendered.mockClear());
  function Name({ limits }: { limits?: number[] }): ReactElement {
    const name = useBreakpoint(limits);
    rendered(name);
    return <Text>{name}</Text>;
  }

  test('useBreakpoint renders again only on a change', () => {
    const view = render(<Name />);
    for (const width of [400, 700, 800, 100]) view.resize({ width });
    expect(rendered.mock.calls.flat()).toEqual(['sm', 'md', 'xs']);
  });

  test('useBreakpoint takes limits', () => {
    expect(render(<Name limits={[100, 200, 300]} />).getByType(Text).text).toBe('lg');
  });

  test.each([5, [1, 2, 3, 4, 5, 6]].map((limits) => [limits]))(
    'useBreakpoint(%j) warns and uses the default',
    (limits) => {
      expect(render(<Name limits={limits as number[]} />).getByType(Text).text).toBe('sm');
      expect(logged.warnings()).toEqual([expect.stringContaining('It uses the default, [320, 600, 840].')]);
    },
  );
});

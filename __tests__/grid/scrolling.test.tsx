import { Grid, GridItem, Row, Scroll, type GridProps } from 'react-arkui';
import { act, render } from 'react-arkui/testing';
import { BUILDS, cell, cells, logged, mountGrid, range, recorder } from '../list/support';

const wide = (id: number) => <GridItem key={id} id={`${id}`} width={80} />;
const HORIZONTAL: GridProps = { columnsTemplate: undefined, rowsTemplate: '1fr 1fr' };

describe.each(BUILDS)('a Grid of %s items with one template', (_, build) => {
  test('fills its tracks line by line, with gaps', () => {
    const grid = mountGrid(build(30, cell), { columnsTemplate: '1fr 2fr', columnsGap: 30, rowsGap: 10 });
    expect(grid.rect(3)).toEqual({ x: 120, y: 60, width: 180, height: 50 });
  });

  test('fills the room that it has, however little it holds', () => {
    const grid = mountGrid(build(2, cell), { width: undefined, height: undefined });
    expect(grid.rect('host')).toEqual({ x: 0, y: 0, width: 300, height: 400 });
  });

  test('wraps its lines inside a Scroll', () => {
    const view = render(
      <Scroll height={200}>
        <Grid id="grid" columnsTemplate="1fr 1fr" rowsGap={10}>
          {build(21, cell)}
        </Grid>
      </Scroll>,
    );
    expect([view.getById('grid').rect.height, view.getById('20').rect.y]).toEqual([650, 600]);
  });

  test('scrolls to a last line that is not full, and has no edge effect', () => {
    const grid = mountGrid(build(31, cell));
    grid.pointerDown(grid.getById('host')).moveBy({ dy: -1000 });
    expect([grid.rect(30), grid.offset()]).toEqual([{ x: 0, y: 150, width: 100, height: 50 }, 350]);
  });

  test.each([
    ['Ltr', 60],
    ['Rtl', 160],
  ] as const)('with rowsTemplate it scrolls sideways in %s', (dir, x) => {
    const grid = mountGrid(build(40, wide), { ...HORIZONTAL, columnsGap: 10, dir });
    grid.drag(grid.getById('host'), { dx: dir === 'Ltr' ? -120 : 120 });
    expect(grid.rect(5)).toEqual({ x, y: 100, width: 80, height: 100 });
    expect(grid.scroller.currentOffset()).toEqual({ xOffset: 120, yOffset: 0 });
  });

  test('cachedCount counts lines', () => {
    const grid = mountGrid(build(90, cell), { cachedCount: 2 });
    grid.scrollBy(250);
    expect(grid.mounted().filter((id) => grid.rect(id).height > 0)).toEqual(range(24, 9).map(String));
  });

  test('keeps its first item in view when the number of tracks changes', () => {
    const grid = mountGrid(build(200, cell), { columnsTemplate: 'repeat(auto-fill, 100)', width: '100%' });
    grid.scrollBy(1000);
    grid.resize({ width: 500 });
    expect(grid.tops(60, 64, 65)).toEqual([0, 0, 50]);
  });

  test('stops scrolling when it gets its second template, and starts afresh when it loses it', () => {
    const grid = mountGrid(build(90, cell));
    grid.scrollBy(500);
    grid.update(build(90, cell), { rowsTemplate: '1fr 1fr 1fr 1fr' });
    expect([grid.offset(), grid.rect(3).y]).toEqual([0, 50]);
    grid.update(build(90, cell));
    grid.scrollBy(20);
    expect(grid.rect(3).y).toBe(30);
  });

  test('a drag to the end fires in order', () => {
    const { calls, handlers } = recorder(
      'onScrollStart',
      'onScrollFrameBegin',
      'onWillScroll',
      'onScrollBarUpdate',
      'onScroll',
      'onDidScroll',
      'onScrollIndex',
      'onReachStart',
      'onReachEnd',
    );
    const grid = mountGrid(build(17, cell), { ...(handlers as object), height: 190 });
    expect(calls.splice(0)).toEqual([
      ['onScrollBarUpdate', 0, 0],
      ['onScrollIndex', 0, 11],
      ['onReachStart'],
    ]);
    grid.pointerDown(grid.getById('host')).moveBy({ dy: -110 });
    expect(calls).toEqual([
      ['onScrollStart'],
      ['onScrollFrameBegin', 110, 'Scroll'],
      ['onWillScroll', 110, 'Scroll', 'DRAG'],
      ['onScrollBarUpdate', 6, -10],
      ['onScroll', 110, 'Scroll'],
      ['onDidScroll', 110, 'Scroll'],
      ['onScrollIndex', 6, 16],
      ['onReachEnd'],
    ]);
  });

  test('the offset follows the lines of a new template', () => {
    const items = build(40, (at) => cell(at, 100));
    const grid = mountGrid(items, { columnsTemplate: '1fr 1fr' });
    grid.scrollBy(1000);
    grid.update(items, { columnsTemplate: '1fr 1fr 1fr 1fr' });
    expect([grid.offset(), grid.rect(20).y]).toEqual([500, 0]);
    act(() => grid.scroller.scrollTo({ xOffset: 0, yOffset: 400 }));
    expect([grid.offset(), grid.rect(16).y]).toEqual([400, 0]);
  });

  test('and those of a new width, where their length depends on it', () => {
    const items = build(90, (at) => <GridItem key={at} id={`${at}`} width="100%" aspectRatio={1} />);
    const grid = mountGrid(items);
    grid.scrollBy(1000);
    grid.update(items, { width: 150 });
    expect([grid.offset(), grid.rect(30).y]).toEqual([500, 0]);
  });

  test('scrollPage moves by a viewport, and getItemRect follows', () => {
    const grid = mountGrid(build(90, cell), { padding: 15 });
    act(() => grid.scroller.scrollPage({ next: true }));
    expect(grid.scroller.getItemRect(13)).toEqual({ x: 105, y: 45, width: 90, height: 50 });
    expect(grid.scroller.getItemRect(8).height).toBe(0);
  });
});

describe('an item', () => {
  test('has the width of its track whatever it asks for, and percentages of the viewport', () => {
    const grid = mountGrid(<GridItem id="item" width={20} height="25%" />);
    expect(grid.rect('item')).toEqual({ x: 0, y: 0, width: 100, height: 50 });
  });

  test.each<[GridProps, number[], number]>([
    [{}, [0, 0], 20],
    [{ align: 'Bottom' }, [60, 50], 20],
    [{ align: 'Center' }, [30, 25], 20],
    [{ alignItems: 'STRETCH' }, [0, 0], 80],
  ])('that is shorter than its line follows %j', (props, tops, height) => {
    const wrapping = (
      <GridItem key="wraps" id="wraps">
        <Row height={20} />
      </GridItem>
    );
    const grid = mountGrid([wrapping, cell('sized', 30), cell('tall', 80), cell('next')], props);
    expect(grid.tops('wraps', 'sized', 'next')).toEqual([...tops, 80]);
    expect([grid.rect('wraps').height, grid.rect('sized').height]).toEqual([height, 30]);
  });

  test('that is None keeps its cell', () => {
    expect(mountGrid([<GridItem key="none" visibility="None" />, cell(1)]).rect(1).x).toBe(100);
  });

  test('with a position keeps its cell, and does not scroll', () => {
    const grid = mountGrid([
      <GridItem key="pin" id="pin" height={50} position={{ x: 7, y: 9 }} />,
      ...cells(30),
    ]);
    grid.scrollBy(20);
    expect(grid.rect('pin')).toMatchObject({ x: 7, y: 9 });
    expect(grid.rect(0)).toMatchObject({ x: 100, y: -20 });
  });

  test('in a track of 0fr is not shown', () => {
    const grid = mountGrid(cells(2), { columnsTemplate: '0fr 1fr' });
    expect([grid.rect(0).height, grid.rect(1).width]).toEqual([0, 300]);
  });
});

test('columns run from the right in RTL', () => {
  expect(mountGrid(cells(3), { dir: 'Rtl', columnsTemplate: '1fr 2fr' }).lefts(0, 1, 2)).toEqual([
    200, 0, 200,
  ]);
});

test('the props of a Grid without templates have no effect', () => {
  const grid = mountGrid(cells(6), { layoutDirection: 'Column', maxCount: 1, cellLength: 10 });
  expect(grid.rect(4)).toEqual({ x: 100, y: 50, width: 100, height: 50 });
});

test('an invalid template warns, and gives one track', () => {
  const warnings = logged('warn', () => {
    expect(mountGrid(cells(2), { columnsTemplate: '1fr oops' }).rect(1)).toMatchObject({ y: 50, width: 300 });
  });
  expect(warnings).toEqual([expect.stringContaining('columnsTemplate')]);
});

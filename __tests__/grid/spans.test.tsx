import fc from 'fast-check';
import {
  GridItem,
  LazyForEach,
  type GridItemProps,
  type GridLayoutOptions,
  type GridProps,
} from 'react-arkui';
import { act, cleanup } from 'react-arkui/testing';
import { BUILDS, cell, cells, lazy, logged, mountGrid, range, type Scene } from '../list/support';

/** Draws the Grid as lines of item ids, one for each cell of 100 × 50, with a dot where it is empty. */
function picture(grid: Scene<GridProps>): string {
  const rects = grid.mounted().map((id) => ({ id, ...grid.rect(id) }));
  const idAt = (x: number, y: number): string =>
    rects.find((at) => x > at.x && x < at.x + at.width && y > at.y && y < at.y + at.height)?.id ?? '.';
  return [25, 75, 125, 175].map((y) => [50, 150, 250].map((x) => idAt(x, y)).join(' ')).join(' / ');
}

const sized = (sizes: Record<number, readonly number[]>): GridLayoutOptions => ({
  regularSize: [1, 1],
  irregularIndexes: Object.keys(sizes).map(Number),
  onGetIrregularSizeByIndex: (index) => sizes[index]!,
});

/** An item that fills the cells which `sizes` gives it. */
const filling = (sizes: Record<number, readonly number[]>) => (index: number) => (
  <GridItem key={index} id={`${index}`} width="100%" height={50 * Math.max(1, sizes[index]?.[0] ?? 1)} />
);

describe.each(BUILDS)('spans of %s items', (_, build) => {
  test.each<[string, GridItemProps, string]>([
    ['a column pair in the current line', { columnStart: 1, columnEnd: 2 }, '0 1 1 / 2 3 4 / 5 . . / . . .'],
    ['a column pair ahead of the cursor', { columnStart: 2, columnEnd: 2 }, '0 . 1 / 2 3 4 / 5 . . / . . .'],
    ['a column pair behind the cursor', { columnStart: 0, columnEnd: 1 }, '0 . . / 1 1 2 / 3 4 5 / . . .'],
    ['a row pair, as a span only', { rowStart: 7, rowEnd: 8, height: 100 }, '0 1 2 / 3 1 4 / 5 . . / . . .'],
    ['a lone value', { columnEnd: 2, rowStart: 2 }, '0 1 2 / 3 4 5 / . . . / . . .'],
    ['a column past the last', { columnStart: 1, columnEnd: 3 }, '0 1 2 / 3 4 5 / . . . / . . .'],
  ])('by attribute: %s', (_, props, expected) => {
    const item = (index: number) =>
      index === 1 ? <GridItem key={1} id="1" height={50} {...props} /> : cell(index);
    expect(picture(mountGrid(build(6, item)))).toBe(expected);
  });

  test('an irregular index takes a whole line, and attributes then count for nothing', () => {
    const item = (index: number) => (
      <GridItem key={index} id={`${index}`} height={50} columnStart={1} columnEnd={2} />
    );
    const grid = mountGrid(build(6, item), {
      layoutOptions: { regularSize: [1, 1], irregularIndexes: [2, 99] },
    });
    expect(picture(grid)).toBe('0 1 . / 2 2 2 / 3 4 5 / . . .');
  });

  test.each<[string, Record<number, number[]>, string]>([
    ['starts the next line if it does not fit', { 2: [1, 2] }, '0 1 . / 2 2 3 / 4 5 6 / . . .'],
    [
      'is one cell if it asks for too many or too few',
      { 0: [1, 4], 1: [0, 0] },
      '0 1 2 / 3 4 5 / 6 . . / . . .',
    ],
    ['that spans lines has later ones flow around it', { 1: [2, 2] }, '0 1 1 / 2 1 1 / 3 4 5 / 6 . .'],
    [
      'may fill a gap in the line of the item before',
      { 1: [2, 1], 3: [1, 2] },
      '0 1 2 / . 1 . / 3 3 4 / 5 6 .',
    ],
  ])('an irregular item %s', (_, sizes, expected) => {
    expect(picture(mountGrid(build(7, filling(sizes)), { layoutOptions: sized(sizes) }))).toBe(expected);
  });

  test('an item that spans lines asks each for its share, less the gaps', () => {
    const item = (index: number) => cell(index, index === 0 ? 130 : 20);
    const grid = mountGrid(build(9, item), { rowsGap: 10, layoutOptions: sized({ 0: [2, 1] }) });
    expect(grid.tops(3, 5)).toEqual([70, 140]);
  });

  test('a tall item stays while its first line is far out of view', () => {
    const sizes = { 0: [12, 1] };
    const onScrollIndex = jest.fn();
    const grid = mountGrid(build(90, filling(sizes)), {
      layoutOptions: sized(sizes),
      cachedCount: 0,
      onScrollIndex,
    });
    grid.scrollBy(500);
    expect(picture(grid)).toBe('0 21 22 / 0 23 24 / 25 26 27 / 28 29 30');
    expect(onScrollIndex).toHaveBeenLastCalledWith(0, 30);
  });

  test('scrollToIndex aligns the whole of a tall item', () => {
    const sizes = { 30: [2, 1] };
    const grid = mountGrid(build(90, filling(sizes)), { layoutOptions: sized(sizes) });
    const tops = (['END', 'CENTER', 'START'] as const).map((align) => {
      act(() => grid.scroller.scrollToIndex(30, false, align));
      return grid.rect(30).y;
    });
    expect(tops).toEqual([100, 50, 0]);
  });

  test('a change of spans lays the items out again', () => {
    const item = (columnEnd: number) => (index: number) =>
      index > 0 ? cell(index) : <GridItem key={0} id="0" height={50} columnStart={0} columnEnd={columnEnd} />;
    const grid = mountGrid(build(4, item(2)));
    grid.update(build(4, item(1)));
    expect(picture(grid)).toBe('0 0 1 / 2 3 . / . . . / . . .');
    grid.update(build(4, cell), { layoutOptions: sized({ 3: [1, 3] }) });
    expect(picture(grid)).toBe('0 1 2 / 3 3 3 / . . . / . . .');
  });
});

test('in a horizontal Grid, rows are the span across it', () => {
  const items = range(3).map((id) => <GridItem key={id} id={`${id}`} width={60} />);
  const props = { columnsTemplate: undefined, rowsTemplate: '1fr 1fr', layoutOptions: sized({ 1: [2, 1] }) };
  expect(mountGrid(items, props).rect(1)).toEqual({ x: 60, y: 0, width: 60, height: 200 });
});

describe("a lazy item's span is remembered after it has scrolled away", () => {
  const item = (index: number) =>
    index > 0 ? cell(index) : <GridItem id="0" height={50} columnStart={0} columnEnd={1} />;
  const source = () => ({
    totalCount: () => 90,
    getData: (index: number) => index,
    registerDataChangeListener: jest.fn(),
    unregisterDataChangeListener: jest.fn(),
  });

  test.each([
    ['a fresh array', () => lazy(90, item)],
    ['an inline source', () => <LazyForEach dataSource={source()}>{item}</LazyForEach>],
  ])('with %s on each render', (_, children) => {
    const grid = mountGrid(children());
    grid.scrollBy(500);
    grid.update(children());
    expect(picture(grid)).toBe('29 30 31 / 32 33 34 / 35 36 37 / 38 39 40');
  });
});

test('a size that is not two numbers warns, and takes one cell', () => {
  const warnings = logged('warn', () => {
    const grid = mountGrid(cells(3), { layoutOptions: sized({ 0: [NaN] }) });
    expect(grid.lefts(0, 1, 2)).toEqual([0, 100, 200]);
  });
  expect(warnings).toEqual([expect.stringContaining('onGetIrregularSizeByIndex')]);
});

test('under random spans and scrolling, a lazy Grid shows what a tall plain one has there', () => {
  const size = fc.tuple(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 3 }));
  const property = fc.property(
    fc.dictionary(fc.nat(49).map(String), size, { maxKeys: 25, size: 'max' }),
    fc.array(fc.integer({ min: -12, max: 12 }), { maxLength: 6 }),
    (sizes, moves) => {
      const props = { layoutOptions: sized(sizes), cachedCount: 0 };
      const whole = mountGrid(range(50).map(filling(sizes)), { ...props, height: 9000 });
      const grid = mountGrid(lazy(50, filling(sizes)), props);
      const rects = range(50).map((id) => ({ id, rect: whole.rect(id) }));
      const distance = Math.max(...rects.map(({ rect }) => rect.y + rect.height)) - 200;
      let offset = 0;
      for (const lines of moves) {
        grid.scrollBy(lines * 50);
        offset = Math.max(0, Math.min(offset + lines * 50, distance));
        for (const { id, rect } of rects) {
          const y = rect.y - offset;
          if (y + rect.height > 0 && y < 200) expect(grid.rect(id)).toEqual({ ...rect, y });
        }
      }
    },
  );
  fc.assert(property.afterEach(cleanup), { seed: 4, numRuns: Number(process.env.RUNS ?? 20) });
});

import { Column, Grid, List, Row, type GridProps, type ListProps } from 'react-arkui';
import { render, type Gesture, type View } from 'react-arkui/testing';
import { BUILDS, cell, cells, columns, mountGrid, mountList, recorder, row, rows } from './support';

const onItemDragStart = () => <Row id="preview" width={40} height={20} />;
const dragEvents = () => recorder('onItemDragEnter', 'onItemDragMove', 'onItemDragLeave', 'onItemDrop');

function pickUp(view: View, id: number | string): Gesture {
  const finger = view.pointerDown(view.getById(`${id}`));
  view.advance(500);
  return finger;
}

describe('picking up', () => {
  test('takes a press of half a second, and shows the preview under the finger until it lifts', () => {
    const start = jest.fn(onItemDragStart);
    const list = mountList(rows(4), { onItemDragStart: start });
    const finger = list.pointerDown(list.getById('1'));
    list.advance(499);
    expect(start).not.toHaveBeenCalled();
    list.advance(1);
    expect(start.mock.calls).toEqual([[{ x: 150, y: 75 }, 1]]);
    finger.moveBy({ dx: 10, dy: 200 });
    expect(list.rect('preview')).toEqual({ x: 140, y: 265, width: 40, height: 20 });
    finger.up();
    expect(list.queryById('preview')).toBeNull();
  });

  test('the preview may be a builder', () => {
    const list = mountList(rows(4), { onItemDragStart: () => onItemDragStart });
    pickUp(list, 1);
    expect(list.rect('preview').y).toBe(65);
  });

  test('is refused by returning nothing, and the finger may still scroll', () => {
    const { calls, handlers } = dragEvents();
    const list = mountList(rows(20), { ...handlers, onItemDragStart: () => undefined });
    pickUp(list, 2).moveBy({ dy: -30 });
    expect([calls, list.offset()]).toEqual([[], 30]);
  });

  test.each<[string, (finger: Gesture) => void]>([
    ['scrolls', (finger) => finger.moveBy({ dy: -8 })],
    ['strays', (finger) => finger.moveBy({ dx: 20 })],
    ['lifts', (finger) => finger.up()],
  ])('does not happen if the finger %s first', (_, interrupt) => {
    const list = mountList(rows(20), { onItemDragStart });
    interrupt(list.pointerDown(list.getById('2')));
    list.advance(600);
    expect(list.queryById('preview')).toBeNull();
  });

  test('is no click', () => {
    const onClick = jest.fn();
    pickUp(mountList(rows(4), { onItemDragStart, onClick }), 1).up();
    expect(onClick).not.toHaveBeenCalled();
  });

  test.each([false, true])('in a Grid needs editMode: %p', (editMode) => {
    const grid = mountGrid(cells(6), { onItemDragStart, editMode });
    pickUp(grid, 4);
    expect(grid.queryById('preview') !== null).toBe(editMode);
  });
});

describe('dropping', () => {
  test('reports each stage, leaving and coming back included', () => {
    const { calls, handlers } = dragEvents();
    const finger = pickUp(mountList(rows(4), { ...handlers, onItemDragStart }), 1);
    for (const dy of [200, -100]) finger.moveBy({ dy });
    finger.up();
    const at = (y: number) => ({ x: 150, y });
    expect(calls).toEqual([
      ['onItemDragEnter', at(75)],
      ['onItemDragMove', at(75), 1, 1],
      ['onItemDragLeave', at(275), 1],
      ['onItemDragEnter', at(175)],
      ['onItemDragMove', at(175), 1, 3],
      ['onItemDrop', at(175), 1, 3, true],
    ]);
  });

  test.each([true, undefined, false])('onItemMove may refuse it: %p', (answer) => {
    const [onItemMove, onItemDrop] = [jest.fn(() => answer), jest.fn()];
    const finger = pickUp(mountList(rows(4), { onItemDragStart, onItemMove, onItemDrop }), 0);
    finger.moveBy({ dy: 100 });
    finger.up();
    expect(onItemMove.mock.calls).toEqual([[0, 2]]);
    expect(onItemDrop.mock.calls).toEqual([[expect.anything(), 0, 2, answer !== false]]);
  });

  test.each([
    ['outside', 300, 'up'],
    ['by a cancelled touch', 50, 'cancel'],
  ] as const)('%s fails, and moves nothing', (_, dy, end) => {
    const [onItemMove, onItemDrop] = [jest.fn(), jest.fn()];
    const finger = pickUp(mountList(rows(4), { onItemDragStart, onItemMove, onItemDrop }), 0);
    finger.moveBy({ dy });
    finger[end]();
    expect([onItemMove.mock.calls, onItemDrop.mock.calls]).toEqual([[], [[expect.anything(), 0, -1, false]]]);
  });

  test('names the item by the index that it has now, if the data changed meanwhile', () => {
    const onItemDrop = jest.fn();
    const list = mountList(rows(3), { onItemDragStart, onItemDrop });
    const finger = pickUp(list, 1);
    list.update([row('new'), ...rows(3)]);
    finger.moveTo(list.getById('2'));
    finger.up();
    expect(onItemDrop.mock.calls).toEqual([[expect.anything(), 2, 3, true]]);
  });

  test('a List that unmounts takes the preview with it, and hears no more', () => {
    const onItemDrop = jest.fn();
    const list = mountList(rows(20), { onItemDragStart, onItemDrop });
    const finger = pickUp(list, 3);
    list.rerender(<Row />);
    list.settle();
    finger.moveBy({ dy: 5 });
    finger.up();
    expect([list.queryById('preview'), onItemDrop.mock.calls]).toEqual([null, []]);
  });
});

describe('from a List to a Grid', () => {
  function mountBoth(list: ListProps, grid: GridProps, count = 4): View {
    return render(
      <Column>
        <List height={200} onItemDragStart={onItemDragStart} {...list}>
          {rows(3)}
        </List>
        <Grid height={200} columnsTemplate="1fr 1fr 1fr" {...grid}>
          {cells(count).map((_, index) => cell(`cell${index}`))}
        </Grid>
      </Column>,
      { width: 300 },
    );
  }

  test('each hears of its own side', () => {
    const [from, to] = [dragEvents(), dragEvents()];
    const view = mountBoth(from.handlers, to.handlers);
    const finger = pickUp(view, 1);
    finger.moveTo(view.getById('cell2'));
    finger.up();
    const at = { x: 250, y: 225 };
    expect(from.calls.slice(2)).toEqual([
      ['onItemDragLeave', at, 1],
      ['onItemDrop', at, 1, -1, true],
    ]);
    expect(to.calls).toEqual([
      ['onItemDragEnter', at],
      ['onItemDragMove', at, -1, 2],
      ['onItemDrop', at, -1, 2, true],
    ]);
  });

  test.each([
    ['below the last line', 4, 300],
    ['beside the last item', 4, 200],
    ['in an empty Grid', 0, 200],
  ])('a drop %s goes after all items', (_, count, dy) => {
    const onItemDrop = jest.fn();
    const finger = pickUp(mountBoth({}, { onItemDrop }, count), 1);
    finger.moveBy({ dy });
    finger.up();
    expect(onItemDrop.mock.calls).toEqual([[expect.anything(), -1, count, true]]);
  });

  test('a Grid that does not listen takes no drop', () => {
    const onItemDrop = jest.fn();
    const finger = pickUp(mountBoth({ onItemDrop }, {}), 1);
    finger.moveBy({ dy: 150 });
    finger.up();
    expect(onItemDrop.mock.calls).toEqual([[expect.anything(), 1, -1, false]]);
  });
});

describe.each(BUILDS)('at the edges, among %s items', (_, build) => {
  test('it scrolls while the finger stays there, up to the end', () => {
    const onItemDrop = jest.fn();
    const list = mountList(build(30, row), { onItemDragStart, onItemDrop });
    const finger = pickUp(list, 1);
    finger.moveBy({ dy: 120 });
    list.advance(200);
    const offset = list.offset();
    expect(offset).toBeGreaterThan(100);
    finger.moveBy({ dy: -95 });
    list.advance(200);
    expect(list.offset()).toBe(offset);
    finger.moveBy({ dy: 95 });
    list.settle();
    finger.up();
    expect([list.offset(), onItemDrop.mock.calls]).toEqual([1300, [[expect.anything(), 1, 29, true]]]);
  });

  test('it scrolls back, and stops on the drop', () => {
    const grid = mountGrid(build(300, cell), { onItemDragStart, editMode: true });
    grid.scrollBy(1000);
    const finger = pickUp(grid, 64);
    finger.moveBy({ dy: -70 });
    grid.advance(100);
    finger.up();
    const offset = grid.offset();
    grid.settle();
    expect(offset).toBeLessThan(1000);
    expect(grid.offset()).toBe(offset);
  });
});

test('the left edge leads to the end in RTL', () => {
  const list = mountList(columns(10), { onItemDragStart, listDirection: 'Horizontal', dir: 'Rtl' });
  pickUp(list, 2).moveBy({ dx: -170 });
  list.settle();
  expect(list.offset()).toBe(200);
});

describe('supportAnimation', () => {
  test('slides the other items into the order that a drop would give', () => {
    const onItemDrop = jest.fn();
    const grid = mountGrid(cells(6), { onItemDragStart, onItemDrop, editMode: true, supportAnimation: true });
    const finger = pickUp(grid, 1);
    finger.moveBy({ dy: 50 });
    grid.advance(100);
    expect(grid.rect(2).x).toBeGreaterThan(100);
    expect(grid.rect(2).x).toBeLessThan(200);
    grid.settle();
    expect(grid.lefts(0, 2, 3, 4, 1, 5)).toEqual([0, 100, 200, 0, 100, 200]);
    expect(grid.tops(3, 1)).toEqual([0, 50]);

    // The cells decide where it goes, and not the items that have slid into them.
    finger.moveBy({ dx: 1 });
    finger.up();
    expect(onItemDrop.mock.calls).toEqual([[expect.anything(), 1, 4, true]]);
    expect(grid.lefts(1, 2, 3)).toEqual([100, 200, 0]);
  });

  test('slides them back when the finger leaves', () => {
    const grid = mountGrid(cells(6), { onItemDragStart, editMode: true, supportAnimation: true });
    const finger = pickUp(grid, 1);
    for (const dy of [50, 200]) {
      finger.moveBy({ dy });
      grid.settle();
    }
    expect(grid.lefts(1, 2, 3)).toEqual([100, 200, 0]);
  });

  test('without it they stay', () => {
    const grid = mountGrid(cells(6), { onItemDragStart, editMode: true });
    pickUp(grid, 1).moveBy({ dy: 50 });
    grid.settle();
    expect(grid.lefts(1, 2, 3)).toEqual([100, 200, 0]);
  });
});

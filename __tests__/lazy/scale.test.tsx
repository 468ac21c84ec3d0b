import { Profiler, type ReactElement } from 'react';
import { LazyForEach, StickyStyle } from 'react-arkui';
import { act } from 'react-arkui/testing';
import { cell, group, mountGrid, mountList, range, row, rows } from '../list/support';
import { numbers } from './support';

const MILLION = 1_000_000;

/** Lazy items that note which of them render, and how often React commits them. */
function counted(count: number, item: (index: number) => ReactElement) {
  const cost = { rendered: [] as number[], commits: 0 };
  const element = (
    <Profiler id="items" onRender={() => void cost.commits++}>
      <LazyForEach dataSource={numbers(count)} keyGenerator={String}>
        {(index) => (cost.rendered.push(index), item(index))}
      </LazyForEach>
    </Profiler>
  );
  const costOf = (work: () => void): typeof cost => {
    Object.assign(cost, { rendered: [], commits: 0 });
    work();
    return { commits: cost.commits, rendered: [...cost.rendered].sort((a, b) => a - b) };
  };
  return { element, cost, costOf };
}

describe.each([
  ['List', mountList, row, 1],
  ['Grid', mountGrid, cell, 4],
] as const)('a %s', (_, mount, item, lanes) => {
  const props = lanes > 1 ? { columnsTemplate: `repeat(${lanes}, 1fr)` } : {};

  test('of a million items mounts at the cost of one of a thousand', () => {
    const [small, large] = [1000, MILLION].map((count) => {
      const { element, cost } = counted(count, item);
      return { ...mount(element, props).stats(), ...cost };
    });
    expect(large).toEqual(small);
    expect(large?.rendered).toEqual(range(5 * lanes));
  });

  test('jumps to any index by building only the lines that it shows', () => {
    const { element, costOf } = counted(MILLION, item);
    const scene = mount(element, props);
    for (const index of [765_432, 40, 300_000]) {
      const { measured } = scene.stats();
      const { rendered } = costOf(() => act(() => scene.scroller.scrollToIndex(index, false, 'START')));
      expect(rendered).toEqual(range(6 * lanes, index - lanes));
      expect([scene.rect(index).y, scene.offset()]).toEqual([0, (index / lanes) * 50]);
      expect(scene.stats().measured - measured).toBeLessThanOrEqual(6 * lanes + 4);
    }
  });

  test('jumps to a far offset and to its end in the same way', () => {
    const { element, costOf } = counted(MILLION, item);
    const scene = mount(element, props);
    const far = costOf(() => act(() => scene.scroller.scrollTo({ xOffset: 0, yOffset: 10 * MILLION })));
    expect(scene.rect(200_000 * lanes).y).toBe(0);
    expect(far.rendered.length).toBeLessThanOrEqual(8 * lanes);
    const end = costOf(() => act(() => scene.scroller.scrollEdge('End')));
    expect([scene.rect(MILLION - 1).y, end.rendered.length]).toEqual([150, 5 * lanes]);
  });

  test.each([
    ['within a line renders nothing', 10, 0],
    ['by a line renders that line, in one commit', 50, 1],
    ['by three lines renders those, in one commit', 150, 3],
    ['back by three lines renders those, in one commit', -150, 3],
  ])('a step %s', (_, distance, lines) => {
    const { element, costOf } = counted(MILLION, item);
    const scene = mount(element, props);
    act(() => scene.scroller.scrollToIndex(5000 * lanes, false, 'START', { extraOffset: 20 }));
    expect(costOf(() => scene.scrollBy(distance))).toEqual({
      rendered: range(lines * lanes, (distance > 0 ? 5006 : 4996) * lanes),
      commits: Math.min(1, lines),
    });
  });

  test('a fling renders each item once, and holds no more than it shows', () => {
    const { element, costOf } = counted(MILLION, item);
    const scene = mount(element, props);
    const { rendered } = costOf(() => {
      scene.fling(scene.getById('host'), { vy: -4000 });
      scene.settle();
    });
    expect(rendered).toEqual(range(rendered.length, 5 * lanes));
    expect(scene.mounted().length).toBeLessThanOrEqual(7 * lanes);
  });
});

test('a smooth scroll across a million items builds a bounded number of them', () => {
  const { element, costOf } = counted(MILLION, row);
  const list = mountList(element);
  const { rendered } = costOf(() => {
    act(() => list.scroller.scrollToIndex(900_000, true));
    list.settle();
  });
  expect(list.rect(900_000).y).toBe(0);
  expect(rendered.length).toBeLessThan(2000);
});

test('a Grid of a million with irregular items finds a far cell exactly', () => {
  const { element, costOf } = counted(MILLION, cell);
  const grid = mountGrid(element, { layoutOptions: { regularSize: [1, 1], irregularIndexes: [0, 500_001] } });
  const { rendered } = costOf(() => act(() => grid.scroller.scrollToIndex(800_003, false, 'START')));
  expect([grid.rect(800_003), rendered.length]).toEqual([{ x: 100, y: 0, width: 100, height: 50 }, 18]);
});

test('a thousand lazy groups of a thousand lazy items build one group for a jump', () => {
  const items = counted(1000, row);
  const groups = counted(1000, (at) => group(`g${at}`, 0, { children: items.element }));
  const list = mountList(groups.element, { sticky: StickyStyle.Header });
  const jump = () => act(() => list.scroller.scrollToItemInGroup(700, 500));
  const { rendered } = items.costOf(() => expect(groups.costOf(jump).rendered.length).toBeLessThanOrEqual(2));
  expect(list.tops('g700-header', 500)).toEqual([0, 30]);
  expect(rendered.length).toBeLessThan(12);
});

test('plain items are measured only as they come near the viewport', () => {
  const [few, many] = [50, 3000].map((count) => {
    const list = mountList(rows(count));
    list.scrollBy(100);
    return list.stats().measured;
  });
  expect(many).toBe(few);
});

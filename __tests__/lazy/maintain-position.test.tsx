import type { ReactElement, ReactNode } from 'react';
import { LazyForEach, type ListProps } from 'react-arkui';
import { act } from 'react-arkui/testing';
import { group, mountList, range, row } from '../list/support';
import { Source } from './support';

type Item = (id: number) => ReactElement;

const maintain: ListProps = { maintainVisibleContentPosition: true };
const without = (ids: number[], ...gone: number[]): number[] => ids.filter((id) => !gone.includes(id));

describe.each<[string, (ids: number[], item?: Item) => ReactNode]>([
  ['plain items', (ids, item = row) => ids.map((id) => item(id))],
  [
    'an array',
    (ids, item = row) => (
      <LazyForEach dataSource={ids} keyGenerator={String}>
        {(id) => item(id)}
      </LazyForEach>
    ),
  ],
])('with %s', (_, items) => {
  const IDS = range(40);

  test('by default the index stays, so other items slide under it', () => {
    const list = mountList(items(IDS));
    list.scrollBy(510);
    list.update(items([-1, ...IDS]));
    expect([list.rect(9).y, list.offset()]).toEqual([-10, 510]);
  });

  test.each([
    ['inserts above', [...range(3, -3), ...IDS], 660],
    ['deletes above', without(IDS, 0, 9), 410],
    ['an insert above and a delete below', [-1, ...without(IDS, 39)], 560],
    ['inserts below', [...IDS, 40], 510],
    ['1,500 inserts above', [...range(1500, -1500), ...IDS], 75_510],
  ])('the items stay still through %s, and the offset follows', (_, ids, offset) => {
    const onDidScroll = jest.fn<undefined, [number]>();
    const list = mountList(items(IDS), { ...maintain, onDidScroll });
    list.scrollBy(510);
    const node = list.getById('11');
    list.update(items(ids));
    expect([node.rect.y, list.offset()]).toEqual([40, offset]);
    expect(onDidScroll.mock.calls.reduce((total, [delta]) => total + delta, 0)).toBe(offset);
  });

  test('inserts at the very start leave room to scroll back, and onScrollIndex tells', () => {
    const onScrollIndex = jest.fn();
    const list = mountList(items(IDS), { ...maintain, onScrollIndex, height: 190 });
    list.update(items([-2, -1, ...IDS], (id) => row(id, id < 0 ? 80 : 50)));
    expect(list.rect(0).y).toBe(0);
    expect(onScrollIndex).toHaveBeenLastCalledWith(2, 5, 3);
    list.scrollBy(-1000);
    expect([list.rect(0).y, list.offset()]).toEqual([160, 0]);
  });

  test.each([
    ['is deleted', without(IDS, 10)],
    ['moves to the end', [...without(IDS, 10), 10]],
    ['moves to the start', [10, ...without(IDS, 10)]],
  ])('if the first item in view %s, the others stay', (_, ids) => {
    const list = mountList(items(IDS), maintain);
    list.scrollBy(510);
    list.update(items(ids));
    expect(list.tops(11, 12)).toEqual([40, 90]);
  });

  test('an insert in view pushes only the later items', () => {
    const list = mountList(items(IDS), maintain);
    list.scrollBy(510);
    list.update(items([...range(11), -1, ...range(29, 11)]));
    expect(list.tops(10, -1, 11)).toEqual([-10, 40, 90]);
  });

  test.each([
    ['whole lines', 4, [0, 0]],
    ['part of a line', 3, [0, 50]],
  ])('with lanes the first item keeps its line through inserts of %s', (_, added, tops) => {
    const list = mountList(items(IDS), { ...maintain, lanes: 2 });
    list.scrollBy(250);
    list.update(items([...range(added, -added), ...IDS]));
    expect(list.tops(10, 11)).toEqual(tops);
  });

  test('in groups it holds through inserts of items and of groups', () => {
    const groups = (names: number[], ids: number[]) =>
      items(names, (name) => group(`g${name}:`, 0, { children: items(ids, (id) => row(`g${name}:${id}`)) }));
    const list = mountList(groups(range(5), range(10)), maintain);
    act(() => list.scroller.scrollToItemInGroup(2, 4));
    list.update(groups(range(5), range(13, -3)));
    expect(list.rect('g2:4').y).toBe(0);
    list.update(groups(range(7, -2), range(13, -3)));
    expect(list.rect('g2:4').y).toBe(0);
  });

  test('a fling carries on as if nothing had been inserted', () => {
    const [still, edited] = [false, true].map((inserts) => {
      const list = mountList(items(range(200)), { ...maintain, initialIndex: 100 });
      list.fling(list.getById('host'), { vy: 1500 });
      list.advance(96);
      if (inserts) list.update(items(range(250, -50)));
      list.settle();
      return list.offset();
    });
    expect(edited).toBeCloseTo(still! + 2500);
  });
});

test.each([String, undefined])(
  'a source holds still through its notifications, with the keys %p',
  (keyGenerator) => {
    const source = new Source(range(40));
    const list = mountList(
      <LazyForEach dataSource={source} keyGenerator={keyGenerator}>
        {(id) => row(id)}
      </LazyForEach>,
      { ...maintain, initialIndex: 10 },
    );
    source.change(range(5040, -5000), (to) => to.onDatasetChange([{ type: 'add', index: 0, count: 5000 }]));
    expect(list.rect(10).y).toBe(0);
    source.change(source.items.slice(1), (to) => to.onDataDelete(0));
    expect([list.rect(10).y, list.offset()]).toEqual([0, 5009 * 50]);
  },
);

import { useState } from 'react';
import { List } from 'react-arkui';
import { act, render } from 'react-arkui/testing';
import { BUILDS, mountList, recorder, row, rows } from './support';

const everything = () =>
  recorder(
    'onScrollStart',
    'onScrollFrameBegin',
    'onWillScroll',
    'onScroll',
    'onDidScroll',
    'onScrollIndex',
    'onReachStart',
    'onReachEnd',
    'onScrollStop',
  );

describe.each(BUILDS)('with %s items', (_, build) => {
  test.each([
    ['a long List', 20, 0, [['onScrollIndex', 0, 4, 2], ['onReachStart']]],
    ['a List whose end is in view', 2, 0, [['onScrollIndex', 0, 1, 1], ['onReachStart'], ['onReachEnd']]],
    ['a List that starts further on', 20, 5, [['onScrollIndex', 5, 9, 7]]],
  ])('the first layout of %s', (_, count, initialIndex, expected) => {
    const { calls, handlers } = everything();
    mountList(
      build(count, (index) => row(index, 45)),
      { ...handlers, initialIndex },
    );
    expect(calls).toEqual(expected);
  });

  test('a drag to the end fires in order', () => {
    const { calls, handlers } = everything();
    const list = mountList(build(6, row), { ...handlers, height: 190, edgeEffect: 'None' });
    calls.length = 0;
    list.drag(list.getById('host'), { dy: -110 });
    expect(calls).toEqual([
      ['onScrollStart'],
      ['onScrollFrameBegin', 110, 'Scroll'],
      ['onWillScroll', 110, 'Scroll', 'DRAG'],
      ['onScroll', 110, 'Scroll'],
      ['onDidScroll', 110, 'Scroll'],
      ['onScrollIndex', 2, 5, 4],
      ['onReachEnd'],
      ['onScroll', 0, 'Idle'],
      ['onDidScroll', 0, 'Idle'],
      ['onScrollStop'],
    ]);
  });

  test('a jump to an index is one idle step, without onWillScroll', () => {
    const { calls, handlers } = everything();
    const list = mountList(build(40, row), { ...handlers, height: 190 });
    calls.length = 0;
    act(() => list.scroller.scrollToIndex(20));
    expect(calls).toEqual([
      ['onScroll', 1000, 'Idle'],
      ['onDidScroll', 1000, 'Idle'],
      ['onScrollIndex', 20, 23, 21],
    ]);
  });

  test('onScrollIndex counts partly visible items and whole lines, and fires only on a change', () => {
    const onScrollIndex = jest.fn();
    const list = mountList(build(40, row), { lanes: 2, cachedCount: 3, onScrollIndex });
    for (const distance of [1, 1, 48]) list.scrollBy(distance);
    expect(onScrollIndex.mock.calls.map(([start, end]) => [start, end] as unknown)).toEqual([
      [0, 7],
      [0, 9],
      [2, 9],
    ]);
  });

  test('the deltas of onDidScroll add up to the offset, through jumps among unequal items', () => {
    let total = 0;
    const list = mountList(
      build(400, (index) => row(index, 20 + ((index * 37) % 90))),
      { onDidScroll: (delta) => void (total += delta) },
    );
    const moves = [
      () => list.fling(list.getById('host'), { vy: -3000 }),
      () => act(() => list.scroller.scrollToIndex(300)),
      () => act(() => list.scroller.scrollToIndex(20, true)),
      () => act(() => list.scroller.scrollEdge('End')),
      () => act(() => list.scroller.scrollToIndex(12)),
      () => list.fling(list.getById('host'), { vy: 5000 }),
    ];
    for (const move of moves) {
      move();
      list.settle();
      expect(total).toBeCloseTo(list.offset());
    }
    expect([list.offset(), list.rect(0).y]).toEqual([0, 0]);
  });

  test('a fling to an end that was not laid out bounces once and rests on it', () => {
    const { calls, handlers } = recorder('onScrollStart', 'onReachEnd', 'onScrollStop');
    const list = mountList(build(20, row), { ...handlers, cachedCount: 0 });
    list.fling(list.getById('host'), { vy: -5000 });
    list.settle();
    expect(calls.flat()).toEqual(['onScrollStart', 'onReachEnd', 'onReachEnd', 'onScrollStop']);
    expect([list.rect(19).y, list.scroller.isAtEnd()]).toEqual([150, true]);
  });

  test.each([0, 10])(
    'items with no length after the last do not hide the end, with a space of %i',
    (space) => {
      const onReachEnd = jest.fn();
      const list = mountList(
        build(14, (index) => row(index, index < 10 ? 50 : 0)),
        { space, onReachEnd },
      );
      list.scrollBy(1000);
      expect([list.scroller.isAtEnd(), onReachEnd.mock.calls.length]).toEqual([true, 1]);
    },
  );

  test('onReachEnd can load more until the viewport is full', () => {
    function Feed() {
      const [count, setCount] = useState(1);
      return (
        <List height={190} onReachEnd={() => setCount(count + 1)}>
          {build(count, row)}
        </List>
      );
    }
    expect(render(<Feed />).getAllByType('ListItem')).toHaveLength(4);
  });
});

test.each([
  ['onScrollFrameBegin', (offset: number) => ({ offsetRemain: offset / 2 })],
  ['onWillScroll', (offset: number) => ({ offsetRemain: offset / 2 })],
  ['onScrollBegin', (dx: number, dy: number) => ({ dxRemain: dx, dyRemain: dy / 2 })],
])('%s replaces the step', (name, handler) => {
  const list = mountList(rows(20), { [name]: handler });
  list.drag(list.getById('host'), { dy: -80 });
  expect(list.offset()).toBe(40);
});

test.each([
  ['springs by default', 20, {}, true],
  ['does not with EdgeEffect.None', 20, { edgeEffect: 'None' }, false],
  ['does not when its content fits', 2, {}, false],
  ['does with alwaysEnabled', 2, { edgeEffectOptions: { alwaysEnabled: true } }, true],
  ['does not without scroll interaction', 20, { enableScrollInteraction: false }, false],
] as const)('pulled past its start, a List %s', (_, count, props, stretches) => {
  const list = mountList(rows(count), props);
  list.drag(list.getById('host'), { dy: 60 });
  expect(list.rect(0).y > 0).toBe(stretches);
  list.settle();
  expect(list.rect(0).y).toBe(0);
});

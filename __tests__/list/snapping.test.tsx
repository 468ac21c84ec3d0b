import { BUILDS, columns, mountList, range, row } from './support';

describe.each(BUILDS)('%s items of 60 in a viewport of 200', (_, build) => {
  const items = build(100, (index) => row(index, 60));

  test.each([
    ['START', 80, 1, 0],
    ['START', 100, 2, 0],
    ['END', 80, 4, 140],
    ['END', 60, 3, 140],
    ['CENTER', 80, 1, 70],
    ['CENTER', 100, 2, 70],
    ['NONE', 80, 1, -20],
  ] as const)('%s after a drag of %i rests item %i at %i', (scrollSnapAlign, travel, id, y) => {
    const list = mountList(items, { scrollSnapAlign });
    list.drag(list.getById('host'), { dy: -travel });
    list.settle();
    expect(list.rect(id).y).toBe(y);
  });

  test('START keeps clear of contentStartOffset', () => {
    const list = mountList(items, { scrollSnapAlign: 'START', contentStartOffset: 25 });
    list.drag(list.getById('host'), { dy: -130 });
    list.settle();
    expect(list.rect(2).y).toBe(25);
  });

  test('CENTER pads both ends, and centres initialIndex', () => {
    const list = mountList(items, { scrollSnapAlign: 'CENTER', initialIndex: 5 });
    expect(list.rect(5).y).toBe(70);
    list.scrollBy(-9000);
    expect(list.rect(0).y).toBe(70);
    list.scrollBy(9000);
    expect(list.rect(99).y).toBe(70);
  });

  test('CENTER makes a short List scroll', () => {
    const list = mountList(build(2, row), { scrollSnapAlign: 'CENTER' });
    list.drag(list.getById('host'), { dy: -40 });
    list.settle();
    expect(list.rect(1).y).toBe(75);
  });

  test('a key goes to the next item', () => {
    const list = mountList(items, { scrollSnapAlign: 'START' });
    list.press('ArrowDown');
    list.press('ArrowDown');
    list.settle();
    expect(list.offset()).toBe(120);
  });

  test.each([-1500, -4000])('a fling at %i rests on an item of any size, in one run', (vy) => {
    const [onScrollStop, onScrollIndex] = [jest.fn(), jest.fn<undefined, [number]>()];
    const list = mountList(
      build(200, (index) => row(index, 30 + ((index * 37) % 70))),
      { scrollSnapAlign: 'START', onScrollStop, onScrollIndex },
    );
    list.fling(list.getById('host'), { vy });
    list.settle();
    const [first] = onScrollIndex.mock.lastCall!;
    expect(first).toBeGreaterThan(3);
    expect([list.rect(first).y, onScrollStop.mock.calls.length]).toEqual([0, 1]);
  });
});

test('in RTL, START is the right edge', () => {
  const list = mountList(columns(30), { listDirection: 'Horizontal', dir: 'Rtl', scrollSnapAlign: 'START' });
  list.drag(list.getById('host'), { dx: 110 });
  list.settle();
  expect(list.lefts(...range(2, 2))).toEqual([250, 200]);
});

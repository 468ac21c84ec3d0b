import { ListItem } from 'react-arkui';
import { act } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { BUILDS, group, mountList, range, row } from './support';

watchConsole();

const CHAT = { stackFromEnd: true };

// The List is 200 high, and a row 50.
describe.each(BUILDS)('a chat of %s rows', (_, build) => {
  const withTall = (count: number, tall: number) => build(count, (at) => row(at, at === tall ? 80 : 50));

  test('starts at its end', () => {
    const list = mountList(build(1000, row), CHAT);
    expect([list.tops(996, 999), list.offset(), list.scroller.isAtEnd()]).toEqual([[0, 150], 49_800, true]);
  });

  test.each([
    [0, 0],
    [5, 250],
    [99, 800],
  ])('or at an initialIndex of %p', (initialIndex, offset) => {
    expect(mountList(build(20, row), { ...CHAT, initialIndex }).offset()).toBe(offset);
  });

  test('lies at the end while it is short, from its first row on', () => {
    const list = mountList(build(0, row), { ...CHAT, contentEndOffset: 10 });
    for (const count of range(8, 1)) {
      list.update(build(count, row));
      expect(list.rect(count - 1).y).toBe(140);
    }
  });

  test('stays at the end as the last row grows, rows come and go, and it shrinks', () => {
    const list = mountList(build(20, row), CHAT);
    list.update(withTall(20, 19));
    expect([list.rect(19).y, list.offset()]).toEqual([120, 830]);
    list.update(build(50, row));
    expect(list.rect(49).y).toBe(150);
    list.update(build(10, row));
    expect(list.rect(9).y).toBe(150);
    list.update(build(10, row), { height: 120 });
    expect(list.rect(9).y).toBe(70);
  });

  test.each([10, 120])('holds still once it is dragged %p away, and follows again from the end', (dy) => {
    const list = mountList(build(20, row), CHAT);
    list.drag(list.getById('host'), { dy });
    list.update(withTall(20, 19));
    list.update(withTall(25, 19));
    expect([list.rect(16).y, list.offset()]).toEqual([dy, 800 - dy]);
    list.drag(list.getById('host'), { dy: -600 });
    list.settle();
    list.update(withTall(26, 19));
    expect(list.rect(25).y).toBe(150);
  });

  test('a row that grows in view pushes those before it away', () => {
    const list = mountList(build(20, row), CHAT);
    list.scrollBy(-300);
    list.update(withTall(20, 12));
    expect([list.tops(11, 12, 13), list.offset()]).toEqual([[20, 70, 150], 530]);
  });

  test('can be scrolled to its start', () => {
    const list = mountList(build(20, row), CHAT);
    act(() => list.scroller.scrollEdge('Top'));
    list.update(build(21, row));
    expect([list.rect(0).y, list.offset()]).toEqual([0, 0]);
  });

  test('with no height of its own it still wraps a few rows, and ends with the last of many', () => {
    const list = mountList(build(2, row), { ...CHAT, height: undefined });
    expect([list.rect('host').height, list.rect(0).y]).toEqual([100, 0]);
    list.update(build(30, row));
    expect(list.rect(29).y).toBe(350);
  });
});

test('older rows that arrive before the viewport move nothing', () => {
  const from = (first: number) => range(30 - first, first).map((at) => row(at));
  const list = mountList(from(10), CHAT);
  list.scrollBy(-790);
  list.update(from(0));
  expect([list.rect(10).y, list.offset()]).toEqual([-10, 510]);
});

test('a short group lies at the end with its header and footer', () => {
  const list = mountList(group('a', 1), { ...CHAT, sticky: 3 });
  expect(list.tops('a', 'a-header', 'a0', 'a-footer')).toEqual([100, 100, 130, 180]);
});

test.each([
  ['Ltr', 250],
  ['Rtl', 0],
] as const)('across, in %s, the end is at %p', (dir, x) => {
  const item = <ListItem id="0" width={50} height="100%" />;
  expect(mountList(item, { ...CHAT, listDirection: 'Horizontal' }, { dir }).rect(0).x).toBe(x);
});

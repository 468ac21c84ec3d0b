import { createRef, StrictMode, useState, type ReactElement } from 'react';
import { Column, LazyForEach, List, ListItem, Row, Text, type Scroller } from 'react-arkui';
import { act, render } from 'react-arkui/testing';
import { cell, group, lazy, logged, mountGrid, mountList, range, row } from '../list/support';
import { starred, texts } from './support';

const keyed = (names: Iterable<string>): ReactElement => (
  <LazyForEach dataSource={[...names]} keyGenerator={String}>
    {starred}
  </LazyForEach>
);

describe('what is mounted', () => {
  test.each([
    [0, range(4, 10)],
    [1, range(6, 9)],
    [3, range(10, 7)],
  ])('is the items in view and %i more on each side', (cachedCount, expected) => {
    const list = mountList(lazy(100, row), { cachedCount });
    list.scrollBy(500);
    expect(list.mounted()).toEqual(expected.map(String));
  });

  test('follows the size of the viewport', () => {
    const list = mountList(lazy(100, row), { height: '100%' });
    expect(list.mounted()).toHaveLength(9);
    list.resize({ height: 100 });
    expect(list.mounted()).toHaveLength(3);
  });

  test('beside plain children and another LazyForEach, indexes run on', () => {
    const named = (prefix: string) => lazy(50, (index) => row(`${prefix}${index}`));
    const list = mountList(
      <>
        {row('first')}
        {named('a')}
        {lazy(0, row)}
        {row('between')}
        {named('b')}
      </>,
    );
    act(() => list.scroller.scrollToIndex(50));
    expect(list.tops('a49', 'between', 'b0')).toEqual([0, 50, 100]);
    expect(list.mounted()).toEqual(['first', 'a48', 'a49', 'between', 'b0', 'b1', 'b2']);
  });

  test('in a group that has scrolled away is nothing', () => {
    const groups = ['a', 'b'].map((name) =>
      group(name, 0, { children: lazy(20, (at) => row(`${name}${at}`)) }),
    );
    const list = mountList(groups);
    act(() => list.scroller.scrollToItemInGroup(1, 10));
    expect(list.mounted()).toEqual(range(6, 9).map((index) => `b${index}`));
  });

  test('outside a lazy container is everything, also as the data grows and shrinks', () => {
    const column = (count: number) => (
      <Column>
        {lazy(count, (index) => (
          <Row id={`${index}`} height={50} />
        ))}
      </Column>
    );
    const view = render(column(30));
    expect(view.getById('29').rect.y).toBe(1450);
    for (const count of [40, 2]) {
      view.rerender(column(count));
      expect(view.getAllByType(Row)).toHaveLength(count);
    }
  });

  test("in a group's header is everything, as that is not among the items", () => {
    const list = mountList(group('a', 1, { header: lazy(1, () => <Row id="title" height={30} />) }));
    expect(list.rect('a0').y).toBe(30);
  });
});

describe('state', () => {
  test.each([
    ['an insert', 'xabcde', 'x a b* c d'],
    ['a delete', 'bcde', 'b* c d e'],
    ['a reversal', 'edcba', 'e d c b* a'],
    ['a new item in its place', 'axcde', 'a x c d e'],
  ])('follows the key through %s', (_, names, expected) => {
    const list = mountList(keyed('abcde'));
    list.click(list.getById('b'));
    list.update(keyed(names));
    expect(texts(list)).toBe(expected);
  });

  test('follows the index without a keyGenerator', () => {
    const unkeyed = (names: string[]) => <LazyForEach dataSource={names}>{starred}</LazyForEach>;
    const list = mountList(unkeyed(['a', 'b']));
    list.click(list.getById('b'));
    list.update(unkeyed(['x', 'a', 'b']));
    expect(texts(list)).toBe('x a* b');
  });

  test('of the last item in view survives the insert of a smaller item than the rest', () => {
    const items = (names: string) => (
      <LazyForEach dataSource={names.split('')} keyGenerator={String}>
        {(name) => (name === 'x' ? row(name, 5) : starred(name))}
      </LazyForEach>
    );
    const list = mountList(items('abcdef'), { cachedCount: 0 });
    list.click(list.getById('d'));
    list.update(items('axbcdef'));
    expect(texts(list)).toBe('a b c d*');
  });

  test('lasts in the cache range, and ends beyond it', () => {
    const list = mountList(keyed('abcdefghij'));
    list.click(list.getById('a'));
    const after = (distance: number): string => (
      list.scrollBy(distance),
      list.scrollBy(-distance),
      texts(list)
    );
    expect([after(60), after(110)]).toEqual(['a* b c d e', 'a b c d e']);
  });

  test('survives a fresh array on each scroll frame, in StrictMode', () => {
    const ref = createRef<Scroller>();
    function App(): ReactElement {
      const [, setFirst] = useState(0);
      return (
        <List ref={ref} height={200} onScrollIndex={setFirst}>
          {keyed('abcdefghij')}
        </List>
      );
    }
    const view = render(<StrictMode children={<App />} />);
    view.click(view.getById('d'));
    for (const distance of [60, 60]) act(() => ref.current!.scrollBy(0, distance));
    expect(texts(view)).toBe('b c d* e f g h');
  });

  test('duplicate keys warn, and every item still shows', () => {
    const warnings = logged('warn', () => expect(texts(mountList(keyed('abab')))).toBe('a b a b'));
    expect(warnings).toEqual([expect.stringContaining('key "a"'), expect.stringContaining('key "b"')]);
  });

  test('items with duplicate keys stay mounted when the data changes around them', () => {
    logged('warn', () => {
      const list = mountList(keyed('aab'));
      list.update(keyed('xaab'));
      expect(texts(list)).toBe('x a a b');
    });
  });
});

describe('an item that renders nothing', () => {
  test('keeps its index and has no length', () => {
    const list = mountList(lazy(1000, (index) => (index % 10 === 0 ? row(index) : <></>)));
    expect(list.tops(0, 10, 30)).toEqual([0, 50, 150]);
    act(() => list.scroller.scrollToIndex(500));
    expect(list.tops(500, 530)).toEqual([0, 150]);
  });

  test('keeps its cell in a Grid', () => {
    expect(mountGrid(lazy(3, (index) => (index === 1 ? <></> : cell(index)))).rect(2).x).toBe(200);
  });

  test('does not hang a List that has only such items', () => {
    const item = jest.fn(() => <></>);
    const list = mountList(lazy(100_000, item));
    list.scrollBy(100);
    expect(item.mock.calls.length).toBeLessThan(10_000);
  });
});

test('a second component for one item is left out, with a warning', () => {
  const warnings = logged('warn', () => {
    const list = mountList(lazy(2, (index) => <>{[row(index), row(`extra${index}`)]}</>));
    expect([list.rect(1).y, list.rect('extra0').height]).toEqual([50, 0]);
  });
  expect(warnings).toEqual([expect.stringContaining('one component for each item')]);
});

test.each([
  [
    'no dataSource',
    <LazyForEach dataSource={undefined as any} children={() => null} />,
    /array or an IDataSource/,
  ],
  ['an element as its child', <LazyForEach dataSource={[]} children={(<ListItem />) as any} />, /a function/],
  ['items that a List cannot hold', lazy(1, () => <Text>a</Text>), /<Text> cannot be a child of <List>/],
])('%s is an error', (_, element, message) => {
  expect(() => mountList(element)).toThrow(message);
});

test('keys still scroll after the focused item has been unmounted', () => {
  const list = mountList(keyed(range(100).map(String)));
  list.click(list.getById('1'));
  for (const key of ['PageDown', 'PageDown', 'ArrowDown']) list.press(key);
  expect([list.queryById('1'), list.offset()]).toEqual([null, 440]);
  list.press('End');
  expect(list.rect(99).y).toBe(150);
});

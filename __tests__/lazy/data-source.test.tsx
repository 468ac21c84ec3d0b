import { Activity, Component, StrictMode, type ReactElement, type ReactNode } from 'react';
import { LazyForEach, type DataChangeListener, type DataOperation, type IDataSource } from 'react-arkui';
import { logged, mountList, range, row } from '../list/support';
import { numbers, Source, starred, texts } from './support';

type Notify = (listener: DataChangeListener) => void;

const batch =
  (...operations: DataOperation[]): Notify =>
  (listener) =>
    listener.onDatasetChange(operations);

const items = (source: IDataSource<string>, keyGenerator?: (name: string) => string): ReactElement => (
  <LazyForEach dataSource={source} keyGenerator={keyGenerator}>
    {starred}
  </LazyForEach>
);

const NOTIFICATIONS: [name: string, after: string, notify: Notify][] = [
  ['onDataAdd', 'xabcd', (listener) => listener.onDataAdd(0)],
  ['onDataAdded', 'axbcd', (listener) => listener.onDataAdded(1)],
  ['onDataDelete', 'bcd', (listener) => listener.onDataDelete(0)],
  ['onDataDeleted', 'acd', (listener) => listener.onDataDeleted(1)],
  ['onDataChange', 'xbcd', (listener) => listener.onDataChange(0)],
  ['onDataChanged', 'abxd', (listener) => listener.onDataChanged(2)],
  ['onDataMove', 'adcb', (listener) => listener.onDataMove(1, 3)],
  ['onDataMoved', 'bacd', (listener) => listener.onDataMoved(0, 1)],
  ['onDataReloaded', 'xb', (listener) => listener.onDataReloaded()],
  ['a batch that adds', 'xyabcd', batch({ type: 'add', index: 0, count: 2 })],
  ['a batch that deletes', 'ab', batch({ type: 'delete', index: 2, count: 2 })],
  ['a batch that changes', 'abcx', batch({ type: 'change', index: 3 })],
  ['a batch that moves it', 'acdb', batch({ type: 'move', index: { from: 1, to: 3 } })],
  ['a batch that moves another', 'dabc', batch({ type: 'move', index: { from: 3, to: 0 } })],
  ['a batch that exchanges', 'acbd', batch({ type: 'exchange', index: { start: 1, end: 2 } })],
  [
    'a batch by the old indexes',
    'xbd',
    batch(...[0, 2].map((index) => ({ type: 'delete', index }) as const), { type: 'add', index: 1 }),
  ],
  ['a batch that reloads', 'xbc', batch({ type: 'delete', index: 1 }, { type: 'reload' })],
];

describe.each([
  ['with keys', String],
  ['without keys', undefined],
])('%s, the items follow the data and keep their state', (_, keyGenerator) => {
  test.each(NOTIFICATIONS)('%s', (_, after, notify) => {
    const source = new Source('abcd'.split(''));
    const list = mountList(items(source, keyGenerator), { height: 400 });
    list.click(list.getById('b'));
    source.change(after.split(''), notify);
    expect(texts(list)).toBe(after.split('').join(' ').replace('b', 'b*'));
  });

  test('several notifications in one turn', () => {
    const source = new Source('abcd'.split(''));
    const list = mountList(items(source, keyGenerator));
    list.click(list.getById('b'));
    source.change('xyb'.split(''), (listener) => {
      for (const index of [3, 2, 0]) listener.onDataDelete(index);
      for (const index of [0, 1]) listener.onDataAdd(index);
    });
    expect(texts(list)).toBe('x y b*');
  });

  test('a source that is emptied far from its start, and filled again', () => {
    const source = new Source(range(100).map(String));
    const list = mountList(items(source, keyGenerator), { initialIndex: 80 });
    source.change([], (listener) => listener.onDataReloaded());
    expect(texts(list)).toBe('');
    source.change(['a'], (listener) => listener.onDataAdd(0));
    expect([texts(list), list.rect('a').y]).toEqual(['a', 0]);
  });

  test('a source that is written inline', () => {
    const inline = () => items(new Source('abc'.split('')), keyGenerator);
    const list = mountList(inline());
    list.click(list.getById('b'));
    list.update(inline());
    expect(texts(list)).toBe('a b* c');
  });
});

test('an item that has changed in place is rendered again', () => {
  const item = { height: 50 };
  const source = new Source([item]);
  const list = mountList(<LazyForEach dataSource={source}>{({ height }) => row(0, height)}</LazyForEach>);
  item.height = 80;
  source.change([item], (listener) => listener.onDataChange(0));
  expect(list.rect(0).height).toBe(80);
});

test('a change that gives an item a new key reads only the items near the viewport', () => {
  const source = new Source(range(5000).map(String));
  const list = mountList(items(source, String));
  const getData = jest.spyOn(source, 'getData');
  source.change(['x', ...source.items.slice(1)], (listener) => listener.onDataChange(0));
  expect(texts(list)).toBe('x 1 2 3 4');
  expect(Math.max(...getData.mock.calls.flat())).toBe(4);
});

describe('the listener', () => {
  test('is registered once in StrictMode, moves to a new source, and leaves on unmount', () => {
    const [first, second] = [new Source(['a']), new Source(['b'])];
    const counts = (): number[] => [first.listeners.size, second.listeners.size];
    const list = mountList(<StrictMode>{items(first)}</StrictMode>);
    expect(counts()).toEqual([1, 0]);
    list.update(<StrictMode>{items(second)}</StrictMode>);
    expect([counts(), texts(list)]).toEqual([[0, 1], 'b']);
    list.unmount();
    expect(counts()).toEqual([0, 0]);
  });

  test('catches up with what changed while Activity hid it', () => {
    const source = new Source(['a']);
    const element = items(source, String);
    const list = mountList(<Activity mode="visible">{element}</Activity>);
    list.update(<Activity mode="hidden">{element}</Activity>);
    source.items = ['x', 'a'];
    list.update(<Activity mode="visible">{element}</Activity>);
    expect(texts(list)).toBe('x a');
  });

  test.each(
    [undefined, [null], [{ type: 'move', index: 1 }], [{ type: 'add', index: 'first' }]].map((each) => [
      each,
    ]),
  )('takes the malformed batch %j for a reload, with a warning', (operations) => {
    const source = new Source(['a']);
    const list = mountList(items(source));
    const warnings = logged('warn', () =>
      source.change(['x', 'y'], (to) => to.onDatasetChange(operations as any)),
    );
    expect([texts(list), warnings]).toEqual(['x y', [expect.stringContaining('invalid notification')]]);
  });
});

describe('a faulty source', () => {
  class Boundary extends Component<{ children: ReactNode }, { error?: Error }> {
    override state: { error?: Error } = {};
    static getDerivedStateFromError = (error: Error) => ({ error });
    override render = () => (this.state.error ? starred(this.state.error.message) : this.props.children);
  }

  const failing: IDataSource<number> = {
    ...numbers(100),
    getData(index) {
      if (index === 20) throw new Error('unreadable');
      return index;
    },
  };
  const element = <LazyForEach dataSource={failing}>{(index) => row(index)}</LazyForEach>;

  test('that throws while scrolling reaches an error boundary', () => {
    const list = mountList(<Boundary>{element}</Boundary>);
    logged('error', () => list.scrollBy(900));
    expect(texts(list)).toBe('unreadable');
  });

  test('that throws with no boundary is reported, and the next render works', () => {
    const list = mountList(element);
    expect(() => list.scrollBy(900)).toThrow('unreadable');
    list.update(element);
    expect(list.rect(1).y).toBe(50);
  });

  test.each([NaN, -1, undefined])('with a totalCount of %p warns, and is empty', (count) => {
    const warnings = logged('warn', () => {
      const list = mountList(<LazyForEach dataSource={numbers(count!)}>{(index) => row(index)}</LazyForEach>);
      expect(list.mounted()).toEqual([]);
    });
    expect(warnings).toEqual([expect.stringContaining('invalid totalCount()')]);
  });
});

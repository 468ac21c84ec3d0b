import { Activity, memo, StrictMode, Suspense, use, useState } from 'react';
import { LazyForEach, Row, TabContent, Tabs, Text } from 'react-arkui';
import { act, render } from 'react-arkui/testing';
import { labels, page, pages, places, setUp } from './support';

const Wrapped = memo(function Wrapped({ name }: { name: string }) {
  return page(name);
});

function Counter({ id }: { id: string }) {
  const [count, setCount] = useState(0);
  return (
    <Text id={id} onClick={() => setCount(count + 1)}>
      {count}
    </Text>
  );
}

describe.each([
  ['plain', pages],
  ['wrapped', (names: string) => Array.from(names, (name) => <Wrapped key={name} name={name} />)],
  [
    'lazy',
    (names: string) => (
      <LazyForEach dataSource={Array.from(names)} keyGenerator={String}>
        {page}
      </LazyForEach>
    ),
  ],
])('%s pages', (_, childrenFor) => {
  test('each have a tab that turns to them', () => {
    const { view, choose } = setUp({ children: childrenFor('ABCDE') });
    expect(labels(view)).toBe('ABCDE');
    choose('E');
    expect(places(view)).toEqual({ E: 0 });
  });

  test.each([
    ['CBA', 'B', []],
    ['BCA', 'C', []],
    ['ABCD', 'B', []],
    ['XABC', 'A', []],
    ['AC', 'C', []],
    ['A', 'A', [0]],
  ])('becoming %s on the second tab show %s', (names, shown, expected) => {
    const { view, update, changes } = setUp({ index: 1, children: childrenFor('ABC') });
    update({ children: childrenFor(names) });
    expect([labels(view), places(view), changes()]).toEqual([names, { [shown]: 0 }, expected]);
  });

  test('may all go and come back', () => {
    const { view, update } = setUp({ children: childrenFor('AB') });
    update({ children: childrenFor('') });
    expect(labels(view)).toBe('');
    update({ children: childrenFor('XY') });
    expect([labels(view), places(view)]).toEqual(['XY', { X: 0 }]);
  });

  test('may change in mid-turn', () => {
    const { view, update } = setUp({ children: childrenFor('ABC') });
    view.click(view.getByText('C'));
    view.advance(100);
    update({ children: childrenFor('ABCD') });
    view.settle();
    expect(places(view)).toEqual({ C: 0 });
  });
});

test('a lazy item that renders nothing has no tab, and shifts no other', () => {
  const children = (
    <LazyForEach dataSource={['A', '', 'C']}>{(name) => (name ? page(name) : null)}</LazyForEach>
  );
  const { view, choose } = setUp({ children });
  choose('C');
  expect([labels(view), places(view)]).toEqual(['AC', { C: 0 }]);
});

test('a page that its own component adds or renames shows in the bar', () => {
  let rename: (name: string) => void;
  function Optional() {
    const [name, setName] = useState('');
    rename = setName;
    return name ? <TabContent tabBar={name} /> : null;
  }
  const { view } = setUp({ children: [...pages('A'), <Optional key="optional" />] });
  const seen = ['X', 'Y', ''].map((name) => (act(() => rename(name)), labels(view)));
  expect(seen).toEqual(['AX', 'AY', 'A']);
});

test('a page that Activity hides loses its tab', () => {
  const childrenFor = (mode: 'visible' | 'hidden') => [
    page('A'),
    <Activity key="B" mode={mode}>
      {page('B')}
    </Activity>,
  ];
  const { view, update } = setUp({ children: childrenFor('visible') });
  update({ children: childrenFor('hidden') });
  expect(labels(view)).toBe('A');
  update({ children: childrenFor('visible') });
  expect(labels(view)).toBe('AB');
});

test('a page that suspends gets its tab when it arrives', async () => {
  let arrive: (name: string) => void;
  const name = new Promise<string>((resolve) => (arrive = resolve));
  const Late = () => page(use(name));
  const { view, update } = setUp();
  const late = (
    <Suspense key="late" fallback={page('W')}>
      <Late />
    </Suspense>
  );
  await act(async () => update({ children: [page('A'), late] }));
  expect(labels(view)).toBe('AW');
  await act(async () => arrive('B'));
  expect(labels(view)).toBe('AB');
});

test('a page keeps its state while another shows', () => {
  const first = (
    <TabContent key="A" tabBar="A">
      <Counter id="counter" />
    </TabContent>
  );
  const { view, choose } = setUp({ children: [first, ...pages('BCD')] });
  view.click(view.getById('counter'));
  choose('D');
  choose('A');
  expect(view.getById('counter').text).toBe('1');
});

describe('an element in the bar', () => {
  test('is centred in its tab, all of which takes the click', () => {
    const second = <TabContent key="B" tabBar={<Row id="icon" width={20} height={20} />} />;
    const { view, tabs, changes } = setUp({ children: [page('A'), second] });
    expect(view.getById('icon').rect).toEqual({ x: 260, y: 18, width: 20, height: 20 });
    view.pointerDown(tabs, { at: { x: 185, y: 2 } }).up();
    view.settle();
    expect(changes()).toEqual([1]);
  });

  test('keeps its state when its page moves', () => {
    const childrenFor = (names: string) =>
      Array.from(names, (name) => <TabContent key={name} tabBar={<Counter id={name} />} />);
    const { view, update } = setUp({ children: childrenFor('AB') });
    view.click(view.getById('A'));
    update({ children: childrenFor('BA') });
    expect([view.getById('A').text, view.getById('B').text]).toEqual(['1', '0']);
  });

  test('can show the selection as a turn begins, also in StrictMode', () => {
    function App() {
      const [selected, setSelected] = useState(0);
      return (
        <Tabs onSelected={setSelected}>
          {[0, 1].map((at) => (
            <TabContent key={at} tabBar={<Text id={`tab${at}`}>{at === selected ? 'on' : 'off'}</Text>} />
          ))}
        </Tabs>
      );
    }
    const view = render(
      <StrictMode>
        <App />
      </StrictMode>,
    );
    view.click(view.getById('tab1'));
    expect(view.getAllById(/tab/).map(({ text }) => text)).toEqual(['off', 'on']);
  });

  test('is not rendered again by the frames of a turn', () => {
    const Icon = jest.fn(() => <Row width={20} height={20} />);
    const { choose } = setUp({ children: [<TabContent key="A" tabBar={<Icon />} />, page('B')] });
    choose('B');
    expect(Icon).toHaveBeenCalledTimes(1);
  });
});

test('a number is a label, even 0', () => {
  const { view } = setUp({ children: [<TabContent key="zero" tabBar={0} />, <TabContent key="blank" />] });
  expect(view.getByText('0').parent?.rect.width).toBe(180);
});

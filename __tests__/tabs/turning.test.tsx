import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import { Column, TabContent, Tabs, Text, type TabsController, type TabsProps } from 'react-arkui';
import { act, render } from 'react-arkui/testing';
import { pages, places, setUp } from './support';

test('a click tells of itself, of the selection, and after 300 ms of the change', () => {
  const log: string[] = [];
  const note = (name: string) => (index: number) => log.push(`${name} ${index}`);
  const { view } = setUp({
    onTabBarClick: note('click'),
    onSelected: note('selected'),
    onChange: note('change'),
  });
  view.click(view.getByText('B'));
  view.advance(299);
  expect(log).toEqual(['click 1', 'selected 1']);
  view.advance(1);
  expect(places(view)).toEqual({ B: 0 });
  view.click(view.getByText('B'));
  view.settle();
  expect(log.slice(2)).toEqual(['change 1', 'click 1']);
});

test.each([
  [{ animationDuration: 0 }, {}, 0],
  [{}, { reducedMotion: true }, 0],
  [{ animationDuration: 800 }, {}, 800],
])('with %j and %j a turn takes %d ms', (props, options, duration) => {
  const { view, changes } = setUp(props, options);
  view.click(view.getByText('C'));
  view.advance(Math.max(0, duration - 1));
  expect(changes()).toEqual(duration > 0 ? [] : [2]);
  view.advance(1);
  expect([places(view), changes()]).toEqual([{ C: 0 }, [2]]);
});

test('a second click takes over from the first', () => {
  const { view, choose, changes } = setUp();
  view.click(view.getByText('C'));
  view.advance(100);
  choose('B');
  expect([places(view), changes()]).toEqual([{ B: 0 }, [1]]);
});

test.each<[TabsProps, { dx?: number; dy?: number }, number[]]>([
  [{}, { dx: -181 }, [1]],
  [{}, { dx: -179 }, []],
  [{}, { dx: 200 }, []],
  [{ index: 2 }, { dx: -200 }, []],
  [{ dir: 'Rtl' }, { dx: 200 }, [1]],
  [{ vertical: true }, { dy: -301 }, [1]],
  [{ scrollable: false }, { dx: -200 }, []],
])('with %j a swipe of %j changes to %j', (props, travel, expected) => {
  const { view, tabs, changes } = setUp(props);
  view.drag(tabs, travel);
  view.settle();
  expect(changes()).toEqual(expected);
});

test('clicks work without swiping, but not when it is disabled', () => {
  const { choose, update, changes } = setUp({ scrollable: false });
  choose('B');
  update({ enabled: false });
  choose('C');
  expect(changes()).toEqual([1]);
});

test.each([
  [undefined, true],
  ['None', false],
] as const)('with edgeEffect %s the first page gives: %p', (edgeEffect, gives) => {
  const { view, tabs } = setUp({ edgeEffect });
  view.pointerDown(tabs).moveBy({ dx: 100 });
  expect(view.getById('A').rect.x > 0).toBe(gives);
});

test.each([
  [2, [2]],
  [1, []],
  [3, []],
  [-1, []],
  [NaN, []],
])('changeIndex(%d) from the second tab changes to %j', (index, expected) => {
  const { view, controller, changes } = setUp({ index: 1 });
  act(() => controller.changeIndex(index));
  expect(changes()).toEqual([]);
  view.settle();
  expect(changes()).toEqual(expected);
});

test('changeIndex does nothing after an unmount', () => {
  const { view, controller, changes } = setUp();
  view.rerender(null);
  act(() => controller.changeIndex(1));
  view.settle();
  expect(changes()).toEqual([]);
});

test.each([
  ['useEffect', useEffect],
  ['useLayoutEffect', useLayoutEffect],
])('changeIndex works in a first %s', (_, useFirst) => {
  const onChange = jest.fn();
  function App() {
    const ref = useRef<TabsController>(null);
    useFirst(() => ref.current?.changeIndex(2), []);
    return (
      <Tabs ref={ref} onChange={onChange}>
        {pages('ABC')}
      </Tabs>
    );
  }
  const view = render(<App />);
  view.settle();
  expect([places(view), onChange.mock.calls]).toEqual([{ C: 0 }, [[2]]]);
});

test('changeIndex reaches a tab that the same handler adds', () => {
  function App() {
    const ref = useRef<TabsController>(null);
    const [names, setNames] = useState('AB');
    return (
      <Column>
        <Text onClick={() => (setNames('ABC'), ref.current?.changeIndex(2))}>Add</Text>
        <Tabs ref={ref}>{pages(names)}</Tabs>
      </Column>
    );
  }
  const view = render(<App />);
  view.click(view.getByText('Add'));
  view.settle();
  expect(places(view)).toEqual({ C: 0 });
});

test('a new index shows at once, and one out of range means the first', () => {
  const { view, update, changes } = setUp();
  update({ index: 2 });
  expect(places(view)).toEqual({ C: 0 });
  update({ index: 3 });
  expect([places(view), changes()]).toEqual([{ A: 0 }, [2, 0]]);
});

test.each(['onChange', 'onSelected', 'onTabBarClick'])('index may be set from %s', (handler) => {
  function App() {
    const [index, setIndex] = useState(0);
    return (
      <Tabs id="tabs" index={index} {...{ [handler]: setIndex }}>
        {pages('ABC')}
      </Tabs>
    );
  }
  const view = render(<App />);
  view.click(view.getByText('B'));
  view.advance(100);
  expect(Object.keys(places(view))).toEqual(['A', 'B']);
  view.settle();
  expect([places(view), view.getById('tabs').props.index]).toEqual([{ B: 0 }, 1]);
});

test.each([
  [undefined, []],
  ['SELF_FIRST', [1]],
] as const)(
  'inner Tabs with nestedScroll %s hand a swipe past their end on: %j',
  (nestedScroll, expected) => {
    const inner = (
      <TabContent key="inner" tabBar="A">
        <Tabs nestedScroll={nestedScroll}>{pages('XY')}</Tabs>
      </TabContent>
    );
    const { view, tabs, choose, changes } = setUp({ children: [inner, ...pages('B')] });
    choose('Y');
    expect(changes()).toEqual([]);
    view.drag(tabs, { dx: -200 });
    view.settle();
    expect(changes()).toEqual(expected);
  },
);

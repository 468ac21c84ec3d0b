import { useEffect } from 'react';
import { TabContent, type TabsProps } from 'react-arkui';
import { act } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { places, setUp } from './support';

watchConsole();

describe('onContentWillChange', () => {
  type Scene = ReturnType<typeof setUp>;
  const WAYS: [string, (scene: Scene) => void][] = [
    ['a click', ({ choose }) => choose('B')],
    ['a swipe', ({ view, tabs }) => view.drag(tabs, { dx: -300 })],
    ['a flick', ({ view, tabs }) => view.fling(tabs, { vx: -2000 })],
    ['the wheel', ({ view, tabs }) => view.wheel(tabs, { dx: 100 })],
    ['a key', ({ view }) => ['Tab', 'ArrowRight'].forEach((key) => view.press(key))],
    ['the controller', ({ controller }) => act(() => controller.changeIndex(1))],
    ['the index prop', ({ update }) => update({ index: 1 })],
  ];

  describe.each([true, false])('that returns %s', (answer) => {
    test.each(WAYS)('is asked once about %s', (_, go) => {
      const onContentWillChange = jest.fn(() => answer);
      const scene = setUp({ onContentWillChange });
      go(scene);
      scene.view.settle();
      expect(onContentWillChange.mock.calls).toEqual([[0, 1]]);
      expect([places(scene.view), scene.changes()]).toEqual(answer ? [{ B: 0 }, [1]] : [{ A: 0 }, []]);
    });
  });

  test('keeps a refused page from showing under the finger, and is asked again by the next drag', () => {
    let open = false;
    const { view, tabs } = setUp({ index: 1, onContentWillChange: (_, coming) => open || coming === 0 });
    const finger = view.pointerDown(tabs);
    finger.moveBy({ dx: 50 });
    expect(places(view)).toEqual({ A: -310, B: 50 });
    finger.moveBy({ dx: -200 });
    expect(places(view)).toEqual({ B: 0 });
    finger.up();
    view.settle();
    open = true;
    view.drag(tabs, { dx: -200 });
    view.settle();
    expect(places(view)).toEqual({ C: 0 });
  });

  test('is not asked about the pages that a turn passes', () => {
    const { view, choose } = setUp({ onContentWillChange: (_, coming) => coming !== 1 });
    choose('C');
    expect(places(view)).toEqual({ C: 0 });
  });
});

test('a Tabs tells of its animations', () => {
  const log: unknown[] = [];
  const { view, tabs, choose } = setUp({
    onGestureSwipe: (index, { currentOffset }) => log.push(['swipe', index, currentOffset]),
    onAnimationStart: (index, target) => log.push(['start', index, target]),
    onAnimationEnd: (index) => log.push(['end', index]),
  });
  choose('C');
  view.pointerDown(tabs).moveBy({ dx: 40 });
  expect(log).toEqual([
    ['start', 0, 2],
    ['end', 2],
    ['swipe', 2, 40],
  ]);
});

describe('lazy', () => {
  function mounting(props: TabsProps) {
    const mounted: string[] = [];
    function Page({ name }: { name: string }) {
      useEffect(() => void mounted.push(name), [name]);
      return null;
    }
    const children = Array.from('ABCD', (name) => (
      <TabContent key={name} tabBar={name}>
        <Page name={name} />
      </TabContent>
    ));
    return { ...setUp({ ...props, children }), mounted: () => mounted.join('') };
  }

  test('is off by default', () => {
    expect(mounting({}).mounted()).toBe('ABCD');
  });

  test('mounts a page when it is chosen or a finger shows it, once, and not when a turn passes it', () => {
    const { view, tabs, choose, mounted } = mounting({ lazy: true });
    expect(mounted()).toBe('A');
    view.click(view.getByText('D'));
    expect(mounted()).toBe('AD');
    view.settle();
    view.drag(tabs, { dx: 10 });
    expect(mounted()).toBe('ADC');
    choose('A');
    expect(mounted()).toBe('ADC');
  });

  test('starts at its index, and mounts the rest when it is turned off', () => {
    const { update, mounted } = mounting({ lazy: true, index: 2 });
    expect(mounted()).toBe('C');
    update({ lazy: false });
    update({ lazy: true });
    expect(mounted()).toBe('CABD');
  });
});

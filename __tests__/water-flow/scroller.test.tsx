import { useEffect, useLayoutEffect, useRef } from 'react';
import { WaterFlow, type Scroller } from 'react-arkui';
import { act, render } from 'react-arkui/testing';
import { counted, frame, item, items, range, setUp } from './support';

type Call = (scroller: Scroller) => void;

const to =
  (yOffset: number, animation?: boolean): Call =>
  (scroller) =>
    scroller.scrollTo({ xOffset: 0, yOffset, animation });

describe.each([
  ['plain', range(40).map((index) => item(index))],
  ['lazy', counted(40).children],
])('with %s items', (_, children) => {
  // Item n starts at 100 × floor(n / 2).
  const CALLS: [string, Call, number][] = [
    ['scrollTo', to(1234), 1234],
    ['scrollTo past the end', to(5000), 1700],
    ['an animated scrollTo', to(1234, true), 1234],
    ['an animated scrollTo past the end', to(5000, true), 1700],
    ['scrollBy', (scroller) => scroller.scrollBy(0, 450), 450],
    ['scrollEdge', (scroller) => scroller.scrollEdge('Bottom'), 1700],
    ['scrollEdge at a speed', (scroller) => scroller.scrollEdge('End', { velocity: 5000 }), 1700],
    ['scrollPage', (scroller) => scroller.scrollPage({ next: true }), 300],
    ['an animated scrollPage', (scroller) => scroller.scrollPage({ next: true, animation: true }), 300],
    ['scrollToIndex', (scroller) => scroller.scrollToIndex(21), 1000],
    ['a smooth scrollToIndex', (scroller) => scroller.scrollToIndex(21, true), 1000],
    ['CENTER', (scroller) => scroller.scrollToIndex(21, false, 'CENTER'), 900],
    ['END', (scroller) => scroller.scrollToIndex(21, true, 'END'), 800],
    ['AUTO', (scroller) => scroller.scrollToIndex(21, false, 'AUTO'), 800],
    ['AUTO in view', (scroller) => scroller.scrollToIndex(3, false, 'AUTO'), 0],
    ['extraOffset', (scroller) => scroller.scrollToIndex(21, false, 'START', { extraOffset: 15 }), 1015],
    ['the last index', (scroller) => scroller.scrollToIndex(39), 1700],
    ['an index out of range', (scroller) => scroller.scrollToIndex(40), 0],
    // (1380 − 120) / (4.2 × 0.6)
    ['fling', (scroller) => scroller.fling(-1380), 500],
  ];

  test.each(CALLS)('%s lands', (__, call, expected) => {
    const { scroll, offset } = setUp({ children });
    scroll(call);
    expect(offset()).toBeCloseTo(expected, 1);
  });

  describe.each([
    ['useEffect', useEffect],
    ['useLayoutEffect', useLayoutEffect],
  ])('in a first %s', (__, useFirst) => {
    test.each(CALLS)('%s lands', (___, call, expected) => {
      let scroller: Scroller | undefined;
      function App() {
        const ref = useRef<Scroller>(null);
        useFirst(() => call((scroller = ref.current as Scroller)), []);
        return (
          <WaterFlow ref={ref} width={200} height={300} columnsTemplate="1fr 1fr">
            {children}
          </WaterFlow>
        );
      }
      render(<App />).settle();
      expect(scroller?.currentOffset().yOffset).toBeCloseTo(expected, 1);
    });
  });

  test('goes back by AUTO, by page and to the top', () => {
    const { scroller, scroll, offset } = setUp({ children });
    scroll(to(5000));
    expect(scroller.isAtEnd()).toBe(true);
    scroll(() => scroller.scrollToIndex(20, false, 'AUTO'));
    expect([offset(), scroller.isAtEnd()]).toEqual([1000, false]);
    scroll(() => scroller.scrollPage({ next: false }));
    expect(offset()).toBe(700);
    scroll(() => scroller.scrollEdge('Top'));
    expect(offset()).toBe(0);
  });

  test('getItemRect answers for the items in view', () => {
    const { scroller, scroll } = setUp({ children, padding: 10 });
    scroll(to(150));
    expect(scroller.getItemRect(3)).toEqual({ x: 100, y: -40, width: 90, height: 100 });
    for (const index of [1, 30, -1])
      expect(scroller.getItemRect(index)).toEqual({ x: 0, y: 0, width: 0, height: 0 });
  });
});

test.each([false, true])(
  'scrollToIndex (smooth: %p) is exact among unequal items that were never built',
  (smooth) => {
    const heightOf = (index: number): number => (index < 20 ? 300 : 20 + ((index * 37) % 90));
    const { view, scroll } = setUp({ children: counted(600, heightOf).children });
    scroll((scroller) => scroller.scrollToIndex(500, smooth, 'END'));
    expect(frame(view, 500)[1]).toBe(300 - heightOf(500));
  },
);

test('scrollEdge counts the items that arrive with it', () => {
  const { over, children } = counted(10);
  const { scroller, update, offset } = setUp({ children });
  act(() => {
    update({ children: over(range(20)) });
    scroller.scrollEdge('Bottom');
  });
  expect(offset()).toBe(700);
});

test('content that fits is at its end, and content that shrinks pulls the offset back', () => {
  const { scroller, scroll, update, offset } = setUp();
  scroll(to(1000));
  update({ children: items(100, 400) });
  expect(offset()).toBe(100);
  update({ children: items(100) });
  expect([offset(), scroller.isAtEnd()]).toEqual([0, true]);
});

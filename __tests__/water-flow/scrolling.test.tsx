import { createRef } from 'react';
import { Column, FlowItem, Row, Scroll, WaterFlow, type Scroller, type WaterFlowProps } from 'react-arkui';
import { render } from 'react-arkui/testing';
import { counted, frame, item, items, range, setUp } from './support';

const SQUARES = range(40).map((index) => <FlowItem key={index} id={`${index}`} width={100} height={100} />);

describe('input', () => {
  test.each<[WaterFlowProps, { dx?: number; dy?: number }, string, number[]]>([
    [{}, { dy: -40 }, 'ArrowDown', [0, -40]],
    [{ layoutDirection: 'ColumnReverse' }, { dy: 40 }, 'ArrowUp', [0, 240]],
    [{ layoutDirection: 'Row' }, { dx: -40 }, 'ArrowRight', [-40, 0]],
    [{ layoutDirection: 'RowReverse' }, { dx: 40 }, 'ArrowLeft', [140, 0]],
    [{ layoutDirection: 'Row', dir: 'Rtl' }, { dx: 40 }, 'ArrowLeft', [140, 0]],
  ])('with %j, a drag of %j, the wheel and %s each scroll by 40', (props, travel, key, corner) => {
    const { view, flow, offset } = setUp({ ...props, children: SQUARES });
    view.drag(flow, travel);
    expect(frame(view, 0).slice(0, 2)).toEqual(corner);
    view.wheel(flow, { dx: -(travel.dx ?? 0), dy: -(travel.dy ?? 0) });
    view.press(key);
    view.settle();
    expect(offset()).toBe(120);
  });

  test('the paging keys reach the ends of lazy items', () => {
    const { view, offset } = setUp({ children: counted(400).children });
    const offsets = ['PageDown', 'End', 'PageUp', 'Home'].map(
      (key) => (view.press(key), view.settle(), offset()),
    );
    expect(offsets).toEqual([300, 19_700, 19_400, 0]);
  });

  test('enableScrollInteraction leaves only the Scroller', () => {
    const { view, flow, scroll, offset } = setUp({ enableScrollInteraction: false });
    view.drag(flow, { dy: -100 });
    view.wheel(flow, { dy: 100 });
    view.press('PageDown');
    scroll((scroller) => scroller.scrollBy(0, 7));
    expect(offset()).toBe(7);
  });

  test.each<[WaterFlowProps, number]>([
    [{}, (6000 - 120) / (4.2 * 0.6)],
    [{ friction: 2 }, (6000 - 120) / (4.2 * 2)],
    [{ flingSpeedLimit: 1380 }, (1380 - 120) / (4.2 * 0.6)],
  ])('with %j a fling of 4000 travels %d', (props, travel) => {
    const { view, flow, offset } = setUp({ ...props, children: counted(400).children });
    view.fling(flow, { vy: -4000 });
    view.settle();
    expect(offset()).toBeCloseTo(5 + travel, 0);
  });

  test('the thumb of a scroll bar drags it, where there is one', () => {
    const offsets = [undefined, 'On' as const].map((scrollBar) => {
      const { view, flow, offset } = setUp({ scrollBar, scrollBarWidth: 10, scrollBarColor: '#ff0000' });
      // The thumb is 48 long, and so has 252 to travel.
      view.pointerDown(flow, { type: 'mouse', at: { x: 192, y: 20 } }).moveBy({ dy: 126 });
      return Math.round(offset());
    });
    expect(offsets).toEqual([0, 850]);
  });
});

test.each<[WaterFlowProps, number]>([
  [{}, 0],
  [{ edgeEffect: 'Fade' }, 0],
  // A pull of 100 across 300 shows as 300 · ln(1 + 1.848 / 3) / 1.848.
  [{ edgeEffect: 'Spring' }, 78],
  [{ edgeEffect: 'Spring', children: items(50) }, 0],
  [{ edgeEffect: 'Spring', children: items(50), edgeEffectOptions: { alwaysEnabled: true } }, 78],
])('a pull past the start shows as its edge effect says (%#)', (props, shift) => {
  const { view, flow } = setUp(props);
  const finger = view.pointerDown(flow);
  finger.moveBy({ dy: 100 });
  expect(frame(view, 0)[1]).toBe(shift);
  finger.up();
  view.settle();
  expect(frame(view, 0)[1]).toBe(0);
});

test.each([
  ['SELF_ONLY', [0, 200]],
  ['SELF_FIRST', [50, 200]],
  ['PARENT_FIRST', [100, 150]],
  ['PARALLEL', [100, 200]],
] as const)('%s shares a drag of 250 with a Scroll as %j', (mode, expected) => {
  const [outer, inner] = [createRef<Scroller>(), createRef<Scroller>()];
  const view = render(
    <Scroll ref={outer} width={200} height={300}>
      <Column>
        <WaterFlow
          id="flow"
          ref={inner}
          height={300}
          cachedCount={0}
          nestedScroll={{ scrollForward: mode, scrollBackward: mode }}
        >
          {counted(5).children}
        </WaterFlow>
        <Row height={100} />
      </Column>
    </Scroll>,
  );
  view.drag(view.getById('flow'), { dy: -250 });
  view.settle();
  expect([outer, inner].map((ref) => ref.current?.currentOffset().yOffset)).toEqual(expected);
});

describe('events', () => {
  const NAMES = [
    'ScrollStart',
    'ScrollFrameBegin',
    'WillScroll',
    'Scroll',
    'DidScroll',
    'ScrollIndex',
    'ReachStart',
    'ReachEnd',
    'ScrollStop',
  ];

  function logged(props?: WaterFlowProps) {
    const log: string[] = [];
    const handlers = NAMES.map((name) => [
      `on${name}`,
      (...args: unknown[]) => void log.push([name, ...args].join(' ')),
    ]);
    return {
      ...setUp({ ...(Object.fromEntries(handlers) as WaterFlowProps), ...props }),
      take: () => log.splice(0),
    };
  }

  test.each([
    ['plain', undefined, ['ScrollIndex 0 5', 'ReachStart']],
    ['lazy', counted(1000).children, ['ScrollIndex 0 5', 'ReachStart']],
    ['few', items(50), ['ScrollIndex 0 0', 'ReachStart', 'ReachEnd']],
    ['no', [], ['ReachStart']],
  ])('on first layout with %s items', (_, children, expected) => {
    expect(logged({ children }).take()).toEqual(expected);
  });

  test('of a drag come in order', () => {
    const { view, flow, take } = logged({ children: counted(1000).children });
    take();
    view.drag(flow, { dy: -150 });
    view.settle();
    expect(take()).toEqual([
      'ScrollStart',
      'ScrollFrameBegin 150 Scroll',
      'WillScroll 150 Scroll DRAG',
      'Scroll 150 Scroll',
      'DidScroll 150 Scroll',
      'ScrollIndex 2 9',
      'Scroll 0 Idle',
      'DidScroll 0 Idle',
      'ScrollStop',
    ]);
  });

  test('of a jump tell nothing of the walk', () => {
    const { scroll, take } = logged({ children: counted(1200).children });
    take();
    scroll((scroller) => scroller.scrollEdge('Bottom'));
    expect(take()).toEqual([
      'Scroll 59700 Idle',
      'DidScroll 59700 Idle',
      'ScrollIndex 1194 1199',
      'ReachEnd',
    ]);
  });

  test('onScrollIndex names a long item for as long as it shows', () => {
    const onScrollIndex = jest.fn();
    const { scroll } = setUp({
      onScrollIndex,
      children: [item(0, 1000), ...range(20, 1).map((at) => item(at))],
    });
    scroll((scroller) => scroller.scrollBy(0, 550));
    scroll((scroller) => scroller.scrollBy(0, 10));
    expect(onScrollIndex.mock.calls).toEqual([
      [0, 3],
      [0, 9],
    ]);
  });

  test.each(['onScrollFrameBegin', 'onWillScroll'])('%s may replace a step', (name) => {
    const { view, flow, offset } = setUp({ [name]: (step: number) => ({ offsetRemain: step / 2 }) });
    view.drag(flow, { dy: -100 });
    expect(offset()).toBe(50);
  });
});
